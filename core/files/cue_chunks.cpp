#include "core/files/binary.h"
#include "core/files/metadata.h"

namespace selebi {
namespace {

/// Builds the chunks of a RIFF (little-endian) or an AIFF (big-endian) file.
struct ChunkBuilder {
    bool bigEndian = false;

    [[nodiscard]] std::string numbers(int width, std::initializer_list<Position> values) const {
        std::string bytes;
        for (const Position value : values) {
            bytes += bytesOfNumber(value, width, bigEndian);
        }
        return bytes;
    }

    [[nodiscard]] std::string chunk(const char* id, const std::string& body) const {
        return id + numbers(4, {std::ssize(body)}) + body + std::string(body.size() % 2, '\0');
    }
};

std::string wavChunks(const AudioMetadata& metadata, int sampleRateHz) {
    const ChunkBuilder riff;
    std::string chunks;
    if (!metadata.cues.empty()) {
        std::string points = riff.numbers(4, {std::ssize(metadata.cues)});
        std::string names;
        for (Position id = 1; const Cue& cue : metadata.cues) {
            points += riff.numbers(4, {id, cue.position}) + "data" +
                      riff.numbers(4, {0, 0, cue.position});
            names +=
                cue.name.empty() ? "" : riff.chunk("labl", riff.numbers(4, {id}) + cue.name + '\0');
            ++id;
        }
        chunks =
            riff.chunk("cue ", points) + (names.empty() ? "" : riff.chunk("LIST", "adtl" + names));
    }
    if (!metadata.loops.empty()) {
        std::string body = riff.numbers(4, {0, 0, 1000000000 / sampleRateHz, metadata.rootNote, 0,
                                            0, 0, std::ssize(metadata.loops), 0});
        for (Position id = std::ssize(metadata.cues) + 1;
             const SamplerLoop& loop : metadata.loops) {
            const int type = loop.direction == SamplerLoop::Direction::Forward       ? 0
                             : loop.direction == SamplerLoop::Direction::Alternating ? 1
                                                                                     : 2;
            body += riff.numbers(
                4, {id++, type, loop.range.begin, loop.range.end - 1, 0, loop.repeatCount});
        }
        chunks += riff.chunk("smpl", body);
    }
    return chunks;
}

/// AIFF has room for two loops, each between two of its markers.
std::string aiffChunks(const AudioMetadata& metadata) {
    const ChunkBuilder aiff{.bigEndian = true};
    std::vector<Cue> markers;
    std::string loops;
    for (std::size_t index = 0; index < 2; ++index) {
        if (index >= metadata.loops.size()) {
            loops += aiff.numbers(2, {0, 0, 0});
            continue;
        }
        const SamplerLoop& loop = metadata.loops[index];
        markers.push_back({loop.range.begin, "beg loop"});
        markers.push_back({loop.range.end, "end loop"});
        const int mode = loop.direction == SamplerLoop::Direction::Alternating ? 2 : 1;
        loops += aiff.numbers(2, {mode, std::ssize(markers) - 1, std::ssize(markers)});
    }
    // libsndfile takes the first markers for the loops'.
    markers.insert(markers.end(), metadata.cues.begin(), metadata.cues.end());
    std::string body = aiff.numbers(2, {std::ssize(markers)});
    for (Position id = 1; const Cue& marker : markers) {
        const std::string name = marker.name.substr(0, 255);
        body += aiff.numbers(2, {id++}) + aiff.numbers(4, {marker.position}) +
                aiff.numbers(1, {std::ssize(name)}) + name +
                (name.size() % 2 == 0 ? std::string(1, '\0') : "");
    }
    // The root note, no detuning, every key and velocity, and no gain.
    const std::string voice = aiff.numbers(1, {metadata.rootNote, 0, 0, 127, 1, 127, 0, 0});
    return aiff.chunk("MARK", body) +
           (metadata.loops.empty() ? "" : aiff.chunk("INST", voice + loops));
}

} // namespace

void appendCues(File& file, int majorFormat, int sampleRateHz, const AudioMetadata& metadata) {
    const bool isAiff = majorFormat == SF_FORMAT_AIFF;
    if ((metadata.cues.empty() && metadata.loops.empty()) ||
        !(isAiff || majorFormat == SF_FORMAT_WAV || majorFormat == SF_FORMAT_WAVEX)) {
        return;
    }
    const std::string chunks = isAiff ? aiffChunks(metadata) : wavChunks(metadata, sampleRateHz);
    file.writeAt(file.size() + file.size() % 2, std::as_bytes(std::span(chunks)));
    const std::string size = ChunkBuilder{isAiff}.numbers(4, {file.size() - 8});
    file.writeAt(4, std::as_bytes(std::span(size)));
}

} // namespace selebi
