#include "core/files/tags/caf_chunks.h"

#include "core/base/limits.h"
#include "core/files/tags/apple_layout.h"
#include "core/files/tags/timed_tags.h"
#include "core/files/tags/wav_chunks.h"
#include "core/files/text.h"

#include <array>
#include <bit>
#include <cmath>

namespace selebi {
namespace {

constexpr const char* cafScheme = "caf";
constexpr std::size_t cafMarkerBytes = 28;
// The flags of a region.
constexpr Position regionLoops = 1;
constexpr Position regionForward = 2;
constexpr Position regionBackward = 4;

std::string usualCafName(const std::string& key) {
    return key == "bpm" ? "tempo" : key == "initialkey" ? "key signature" : lowerCase(tagName(key));
}

void readCafInfo(FieldReader fields, AudioMetadata& metadata) {
    static const std::map<std::string, std::string> keys{{"tempo", "bpm"},
                                                         {"key signature", "initialkey"},
                                                         {"comments", "comment"},
                                                         {"track number", "track"},
                                                         {"year", "date"}};
    TagList tags;
    for (fields.bytes(4); !fields.rest().empty();) {
        const std::string name = fieldText(fields.terminated());
        const std::string key = keys.contains(name) ? keys.at(name) : tagKey(name);
        tags[key].push_back(fieldText(fields.terminated()));
        if (name != usualCafName(key) && !name.empty()) {
            metadata.spellings[{cafScheme, key}] = name;
        }
    }
    addTags(metadata, tags);
}

std::map<Position, std::string> readCafStrings(FieldReader fields) {
    const auto count = static_cast<std::size_t>(fields.number(4));
    FieldReader entries(fields.bytes(count * 12), true);
    std::map<Position, std::string> strings;
    while (!entries.rest().empty()) {
        const Position id = entries.number(4);
        const auto offset = static_cast<std::size_t>(entries.number(8));
        strings[id] = fieldText(
            fields.rest().substr(std::min(offset, fields.rest().size()), maxChunkTextBytes));
    }
    return strings;
}

Cue readCafMarker(FieldReader& fields, std::map<Position, std::string>& strings) {
    fields.bytes(4); // its type
    const auto frame = std::bit_cast<double>(fields.number(8));
    Cue cue{frame >= 0 && frame <= limits::maxFrames ? std::llround(frame) : 0,
            strings[fields.number(4)]};
    fields.bytes(12); // a timecode and a channel
    return cue;
}

void readCafRegions(FieldReader fields, std::map<Position, std::string>& strings,
                    AudioMetadata& metadata) {
    for (fields.bytes(8); fields.rest().size() >= 12 + cafMarkerBytes;) {
        fields.bytes(4);
        const Position flags = fields.number(4);
        FieldReader markers(fields.bytes(fields.number(4) * cafMarkerBytes), true);
        Cue region = readCafMarker(markers, strings);
        while (!markers.rest().empty()) {
            region.length =
                std::max(region.length, readCafMarker(markers, strings).position - region.position);
        }
        const bool loops = (flags & regionLoops) != 0 && region.length > 0;
        if (loops) {
            using enum SamplerLoop::Direction;
            metadata.loops.push_back({{region.position, region.position + region.length},
                                      (flags & regionBackward) == 0  ? Forward
                                      : (flags & regionForward) == 0 ? Backward
                                                                     : Alternating});
        }
        if (!loops || !region.name.empty()) {
            metadata.cues.push_back(std::move(region));
        }
    }
}

void readCafInstrument(FieldReader fields, AudioMetadata& metadata) {
    const auto real = [&] {
        const auto value = std::bit_cast<float>(static_cast<std::uint32_t>(fields.number(4)));
        return std::abs(value) < 128 ? value : 0;
    };
    const auto next = [&] { return static_cast<int>(fields.number(1)); };
    const float note = real();
    metadata.instrument = {0,      next(), next(),
                           next(), next(), static_cast<int>(std::lround(real()))};
    setStatedPitch(metadata, note);
}

std::string cafInfoChunk(const AudioMetadata& metadata) {
    constexpr std::size_t maxInfoBytes = 50000; // libsndfile cannot open a file with much more
    const ChunkBuilder caf{Container::Caf};
    TagList tags = allTags(metadata);
    tags.merge(loopTags(metadata, false, metadata.sampleRateHz));
    tags.merge(chapterTags(metadata));
    std::string entries;
    Position count = 0;
    for (const auto& [key, values] : tags) {
        const std::string name = spellingOf(metadata, cafScheme, key, usualCafName(key));
        for (const std::string& value : values) {
            if (entries.size() + name.size() + value.size() < maxInfoBytes) {
                entries.append(name).append(1, '\0').append(value).append(1, '\0');
                ++count;
            }
        }
    }
    return count == 0 ? "" : caf.chunk("info", caf.numbers(4, {count}) + entries);
}

/// Markers and regions, and the table of their names.
class CafMarks {
public:
    void addMarker(const Cue& cue) {
        markers_ += marker(std::string(4, '\0'), cue.position, cue.name);
    }

    /// Returns its id.
    Position addRegion(Range range, const std::string& name, Position flags) {
        regions_ += caf_.numbers(4, {++regionCount_, flags, 2}) + marker("rbeg", range.begin, name);
        regions_ += marker("rend", range.end, "");
        return regionCount_;
    }

    [[nodiscard]] std::string chunks() const {
        const auto markerCount = static_cast<Position>(markers_.size() / cafMarkerBytes);
        return (nameCount_ == 0
                    ? ""
                    : caf_.chunk("strg", caf_.numbers(4, {nameCount_}) + places_ + names_)) +
               (markerCount == 0
                    ? ""
                    : caf_.chunk("mark", caf_.numbers(4, {0, markerCount}) + markers_)) +
               (regionCount_ == 0
                    ? ""
                    : caf_.chunk("regn", caf_.numbers(4, {0, regionCount_}) + regions_));
    }

private:
    std::string marker(const std::string& type, Position position, const std::string& name) {
        if (!name.empty()) {
            places_ += caf_.numbers(4, {++nameCount_}) + caf_.numbers(8, {std::ssize(names_)});
            names_ += name + '\0';
        }
        constexpr Position noTimecode = -1;
        return type + caf_.numbers(8, {std::bit_cast<Position>(static_cast<double>(position))}) +
               caf_.numbers(4, {name.empty() ? 0 : nameCount_, noTimecode, noTimecode, 0});
    }

    ChunkBuilder caf_{Container::Caf};
    std::string markers_;
    std::string regions_;
    std::string places_;
    std::string names_;
    Position regionCount_ = 0;
    Position nameCount_ = 0;
};

std::string cafCueChunks(const AudioMetadata& metadata) {
    const ChunkBuilder caf{Container::Caf};
    CafMarks marks;
    for (const Cue& cue : metadata.cues) {
        if (cue.length > 0) {
            marks.addRegion({cue.position, cue.position + cue.length}, cue.name, 0);
        } else {
            marks.addMarker(cue);
        }
    }
    std::vector<Position> loopIds;
    for (const SamplerLoop& loop : metadata.loops) {
        using enum SamplerLoop::Direction;
        loopIds.push_back(marks.addRegion(loop.range, "",
                                          regionLoops |
                                              (loop.direction == Backward ? 0 : regionForward) |
                                              (loop.direction == Forward ? 0 : regionBackward)));
    }
    if (!statesRootNote(metadata)) {
        return marks.chunks();
    }
    loopIds.resize(2); // sustain and release
    const auto real = [](double value) {
        return std::bit_cast<std::uint32_t>(static_cast<float>(value));
    };
    const Instrument zone = metadata.instrument.value_or(Instrument());
    return marks.chunks() +
           caf.chunk("inst", caf.numbers(4, {real(statedPitch(metadata))}) +
                                 caf.numbers(1, {zone.lowestNote, zone.highestNote,
                                                 zone.lowestVelocity, zone.highestVelocity}) +
                                 caf.numbers(4, {real(zone.gainDb), 0, loopIds[0], loopIds[1], 0}));
}

} // namespace

void readCafChunks(const ChunkedFile& file, int channelCount, AudioMetadata& metadata) {
    readCafInfo({file.bodyOf("info"), true}, metadata);
    readAppleLayout(file.bodyOf("chan"), channelCount, metadata);
    auto strings = readCafStrings({file.bodyOf("strg"), true});
    FieldReader markers(file.bodyOf("mark"), true);
    for (markers.bytes(8); markers.rest().size() >= cafMarkerBytes;) {
        metadata.cues.push_back(readCafMarker(markers, strings));
    }
    readCafRegions({file.bodyOf("regn"), true}, strings, metadata);
    if (const auto body = file.bodyOf("inst"); body.size() >= 12) {
        readCafInstrument({body, true}, metadata);
    }
    constexpr std::array readAbove{"info", "strg", "mark", "regn", "inst"};
    for (const Chunk& chunk : file.chunks) {
        if (std::ranges::count(readAbove, chunk.id) == 0) {
            addForeignPart(metadata, {Container::Caf, chunk.id, chunk.body});
        }
    }
}

SurroundingChunks cafChunks(const AudioMetadata& metadata, int channelCount) {
    const std::string layout = appleLayout(metadata, channelCount);
    return {(layout.empty() ? "" : ChunkBuilder{Container::Caf}.chunk("chan", layout)) +
                cafInfoChunk(metadata),
            cafCueChunks(metadata) + foreignChunks(metadata, Container::Caf)};
}

} // namespace selebi
