#pragma once

#include "core/base/range.h"

#include <map>
#include <optional>
#include <set>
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

/// A named place in a recording, or with a length a region.
struct Cue {
    Position position = 0;
    std::string name;
    Position length = 0;
    std::string note;
    std::string regionText; ///< which a WAV file may have besides the name

    bool operator==(const Cue&) const = default;
};

/// A span that a sampler repeats.
struct SamplerLoop {
    enum class Direction { Forward, Backward, Alternating };

    Range range;
    Direction direction = Direction::Forward;
    unsigned repeatCount = 0;   ///< 0 is for ever
    bool isInTags = false;      ///< stated by LOOPSTART and its like, as in the music of games
    bool isReleaseOnly = false; ///< an AIFF file's release loop, where it has no sustain loop

    bool operator==(const SamplerLoop&) const = default;
};

/// How a sampler is to play a recording, besides its root note.
struct Instrument {
    double cents = 0; ///< by which the sound is above the root note
    int lowestNote = 0;
    int highestNote = 127;
    int lowestVelocity = 1;
    int highestVelocity = 127;
    int gainDb = 0;

    bool operator==(const Instrument&) const = default;
};

struct CoverArt {
    std::string bytes; ///< of a picture file
    std::string mimeType;
    std::string description;
    int kind = 3; ///< as in ID3: 3 is the front cover and 4 the back

    bool operator==(const CoverArt&) const = default;
};

struct Chapter {
    Range range;
    std::string title;
    std::string link;
    std::vector<CoverArt> pictures;

    bool operator==(const Chapter&) const = default;
};

/// A chunk or an ID3 frame that is carried as bytes, and so only into its own kind of file.
struct ForeignPart {
    Container home = Container::Wav; ///< Mp3 stands for ID3, which WAV and AIFF hold too
    std::string id;
    std::string body;

    bool operator==(const ForeignPart&) const = default;
};

/// What a source had and the metadata no longer has, for the writer to report.
struct LeftOut {
    std::set<std::string> unsupported; ///< the names of what is never carried over
    std::set<std::string> outdated;    ///< the names of what an edit made false
    int outsideCount = 0;              ///< cues, loops and chapters outside the exported part

    bool operator==(const LeftOut&) const = default;
};

/// Whether channels are speakers. Ambisonic is in ACN order, and BFormat in the older FuMa.
enum class ChannelKind { Speakers, Discrete, Ambisonic, BFormat };

/// What a file says besides its samples.
struct AudioMetadata {
    /// UTF-8, by key: title, artist, album, date, genre, track, comment, copyright, license, and
    /// any other by its name in a Vorbis comment, in lower case.
    std::map<std::string, std::string> tags;
    std::vector<int> channelLayout; ///< libsndfile's SF_CHANNEL_MAP values; empty if not given
    std::vector<Cue> cues;
    std::vector<SamplerLoop> loops;
    int rootNote = 60;         ///< MIDI, for the loops and the instrument
    std::string broadcastInfo; ///< of a BWF file: the bytes of libsndfile's SF_BROADCAST_INFO

    /// The rate at which positions count. With 0 it is that of the file that is written.
    int sampleRateHz = 0;
    std::multimap<std::string, std::string> furtherTags; ///< the values after a tag's first
    std::string furtherCodingHistory;                    ///< for which broadcastInfo has no room
    std::optional<Instrument> instrument;                ///< if a root note is stated
    std::vector<Chapter> chapters;
    std::vector<CoverArt> pictures;
    std::vector<ForeignPart> foreignParts;
    ChannelKind channelKind = ChannelKind::Speakers;
    /// The source's own words, by scheme and key, where a scheme has several for one thing. A file
    /// of the same kind gets them back, since a game or a player may know only those.
    std::map<std::pair<std::string, std::string>, std::string> spellings;
    /// Float or lossy samples, which even a plain copy may turn down.
    bool mayPassFullScale = false;
    LeftOut leftOut;

    bool operator==(const AudioMetadata&) const = default;
};

} // namespace selebi
