#pragma once

#include "core/base/range.h"

#include <map>
#include <optional>
#include <span>
#include <string>
#include <vector>

namespace selebi {

enum class Container { Wav, Flac, Aiff, Vorbis, Opus, Mp3, Wave64, Caf };
enum class Encoding { Int8, Int16, Int24, Int32, Float32, Float64, MuLaw, ALaw, Lossy };

struct AudioFormat {
    Container container = Container::Wav;
    Encoding encoding = Encoding::Float32;

    bool operator==(const AudioFormat&) const = default;
};

struct ContainerInfo {
    Container container;
    const char* name;                         ///< "Ogg Vorbis"
    std::vector<std::string_view> extensions; ///< without the dot; the usual one first
    std::vector<Encoding> encodings;          ///< those it can hold, from coarse to fine
};

/// The containers that can be written, in the order in which they are offered.
[[nodiscard]] std::span<const ContainerInfo> allContainers();
[[nodiscard]] const ContainerInfo& infoOf(Container container);
/// By the extension, in either case.
[[nodiscard]] std::optional<Container> containerForPath(const std::string& path);

/// "24-bit"; translatable().
[[nodiscard]] const char* encodingLabel(Encoding encoding);
/// 0 unless the encoding is an integer one.
[[nodiscard]] int integerBits(Encoding encoding);
/// The container with this encoding, or else with the nearest that it can hold.
[[nodiscard]] AudioFormat nearestFormat(Container container, Encoding encoding);

/// A named place in a recording.
struct Cue {
    Position position = 0;
    std::string name;

    bool operator==(const Cue&) const = default;
};

/// A span that a sampler repeats.
struct SamplerLoop {
    enum class Direction { Forward, Backward, Alternating };

    Range range;
    Direction direction = Direction::Forward;
    unsigned repeatCount = 0; ///< 0 is for ever

    bool operator==(const SamplerLoop&) const = default;
};

/// What a file says besides its samples.
struct AudioMetadata {
    /// UTF-8, by key: title, artist, album, date, genre, track, comment, copyright, license.
    std::map<std::string, std::string> tags;
    std::vector<int> channelLayout; ///< libsndfile's SF_CHANNEL_MAP values; empty if not given
    std::vector<Cue> cues;
    std::vector<SamplerLoop> loops;
    int rootNote = 60;         ///< MIDI, for the loops
    std::string broadcastInfo; ///< of a BWF file: the bytes of libsndfile's SF_BROADCAST_INFO

    bool operator==(const AudioMetadata&) const = default;
};

} // namespace selebi
