#pragma once

#include "core/project/project.h"
#include "tests/support/test_files.h"

namespace selebi::test {

[[nodiscard]] bool hasFfmpeg();

/// Bytes of numbers, and of a chunk with its padding. WAV is little-endian; AIFF is not.
[[nodiscard]] std::string little(int width, std::initializer_list<Position> values);
[[nodiscard]] std::string big(int width, std::initializer_list<Position> values);
[[nodiscard]] std::string wavChunk(const std::string& id, const std::string& body);
[[nodiscard]] std::string aiffChunk(const std::string& id, const std::string& body);
/// A mono file of 16 bits at the test rate, built byte by byte around these chunks.
[[nodiscard]] std::string silentWav(Position frameCount, const std::string& chunks);
[[nodiscard]] std::string silentAiff(Position frameCount, const std::string& chunks);

/// A folder in which other programs make files for Selebi, and judge what it makes of them.
class FileBench {
public:
    /// These take arguments as a shell would, and return the standard output.
    std::string ffmpeg(const std::string& arguments) const;
    [[nodiscard]] std::string ffprobe(const std::string& arguments) const;

    /// The samples of a file according to ffmpeg.
    [[nodiscard]] AudioBuffer decoded(const std::string& name, int channelCount) const;
    /// What ffprobe finds, with names in capitals: each tag, and CHAPTERS as "0.000000 Title;...".
    [[nodiscard]] std::map<std::string, std::string> probed(const std::string& name) const;
    /// The body of a chunk of a WAV or AIFF file, or nothing.
    [[nodiscard]] std::string chunk(const std::string& name, const std::string& id) const;

    void write(const std::string& name, const std::string& bytes) const;
    [[nodiscard]] std::string bytes(const std::string& name) const {
        return bytesOf(folder.path(name));
    }
    [[nodiscard]] AudioFile open(const std::string& name) const {
        return openAudioFile(folder.path(name));
    }

    /// Exports a file with this timing to the format that the name ends in, and returns the notes.
    std::string convert(const std::string& from, const std::string& to, const Timing& timing = {},
                        std::optional<Range> selection = {}) const;

    TestFolder folder;

private:
    [[nodiscard]] std::string outputOf(const std::string& command) const;
};

} // namespace selebi::test

#define SKIP_WITHOUT_FFMPEG()                                                                      \
    do {                                                                                           \
        if (!hasFfmpeg()) {                                                                        \
            QSKIP("Needs ffmpeg");                                                                 \
        }                                                                                          \
    } while (false)
