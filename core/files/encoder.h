#pragma once

#include "core/files/audio_writer.h"
#include "core/files/framing.h"
#include "core/files/quantiser.h"
#include "core/files/sound_file.h"

namespace selebi {

/// Turns interleaved samples into the content of an audio file. If the file stands in for a pipe,
/// all formats but MP3 go to that pipe as the samples come.
class Encoder {
public:
    /// Throws Error, naming `path`, if the format cannot hold so many channels or frames.
    Encoder(File& file, std::string path, const WriteOptions& options);
    ~Encoder();
    Encoder(const Encoder&) = delete;
    Encoder& operator=(const Encoder&) = delete;

    /// The largest sample that it holds; the lowest is -1. Nothing for float encodings.
    [[nodiscard]] std::optional<float> ceiling() const;

    /// Samples must be within that range.
    void write(std::span<const float> samples);
    /// For 32-bit integers and doubles, with no rounding to float on the way.
    void writeExactly(std::span<double> samples);

    /// Completes the file, and tells what it could not hold.
    [[nodiscard]] std::vector<Message> finish();

private:
    void checkWritten(Position count, std::size_t wanted) const;

    File& file_;
    std::string path_;
    WriteOptions options_; ///< with the metadata as the file is to have it
    /// For each channel that libsndfile gets, its place in a frame that write() gets, or -1 for
    /// silence. Empty if they are the same.
    std::vector<int> places_;
    std::unique_ptr<Framing> framing_;
    SoundFile sound_;
    std::optional<Quantiser> quantiser_;
    std::vector<float> rearranged_;
    std::vector<int> words_;
    std::vector<short> shorts_;
};

/// libsndfile's format for these options: past 4 GiB a WAV becomes RF64. Throws as Encoder does.
[[nodiscard]] int chooseSoundFileFormat(const std::string& path, const WriteOptions& options);

} // namespace selebi
