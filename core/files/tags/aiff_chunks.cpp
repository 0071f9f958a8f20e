#include "core/files/tags/aiff_chunks.h"

#include "core/files/tags/apple_layout.h"
#include "core/files/tags/id3.h"
#include "core/files/tags/tag_list.h"
#include "core/files/tags/wav_chunks.h"
#include "core/files/text.h"

#include <array>
#include <set>

namespace selebi {
namespace {

constexpr std::array<std::pair<const char*, const char*>, 4> aiffTextKeys{
    {{"NAME", "title"}, {"AUTH", "artist"}, {"(c) ", "copyright"}, {"ANNO", "comment"}}};

using AiffMarkers = std::vector<std::pair<Position, Cue>>; // with their ids

Cue* markerWithId(AiffMarkers& markers, Position id) {
    const auto found = std::ranges::find(markers, id, &AiffMarkers::value_type::first);
    return found == markers.end() ? nullptr : &found->second;
}

AiffMarkers readAiffMarkers(const ChunkedFile& file, TagList& tags) {
    AiffMarkers markers;
    FieldReader fields(file.bodyOf("MARK"), true);
    for (Position count = fields.number(2); count > 0 && fields.rest().size() >= 7; --count) {
        const Position id = fields.number(2);
        const Position position = fields.number(4);
        const Position size = fields.number(1);
        markers.emplace_back(id, Cue{position, fieldText(fields.bytes(size))});
        fields.bytes(1 - size % 2);
    }
    FieldReader comments(file.bodyOf("COMT"), true);
    for (Position count = comments.number(2); count > 0 && !comments.rest().empty(); --count) {
        comments.bytes(4); // when it was written
        Cue* marker = markerWithId(markers, comments.number(2));
        const Position size = comments.number(2);
        (marker != nullptr ? marker->note : tags["comment"].emplace_back()) =
            fieldText(comments.bytes(size));
        comments.bytes(size % 2);
    }
    return markers;
}

/// Takes the loops' markers out, unless they have names of their own.
void readAiffInstrument(FieldReader fields, AiffMarkers& markers, AudioMetadata& metadata) {
    const auto next = [&] { return static_cast<int>(fields.number(1) ^ 0x80) - 0x80; };
    metadata.rootNote = next() & 0x7F;
    metadata.instrument = {-1.0 * next(), next(), next(),
                           next(),        next(), static_cast<std::int16_t>(fields.number(2))};
    std::set<Position> used;
    for (const bool isRelease : {false, true}) {
        const Position mode = fields.number(2);
        const std::array ids{fields.number(2), fields.number(2)};
        const Cue* begin = markerWithId(markers, ids[0]);
        const Cue* end = markerWithId(markers, ids[1]);
        if (mode != 0 && begin != nullptr && end != nullptr && begin->position < end->position) {
            metadata.loops.push_back({.range = {begin->position, end->position},
                                      .direction = mode == 2 ? SamplerLoop::Direction::Alternating
                                                             : SamplerLoop::Direction::Forward,
                                      .isReleaseOnly = isRelease && metadata.loops.empty()});
            used.insert(ids.begin(), ids.end());
        }
    }
    std::erase_if(markers, [&](const auto& marker) {
        const Cue& cue = marker.second;
        return used.contains(marker.first) && cue.note.empty() &&
               (cue.name.empty() || cue.name == "beg loop" || cue.name == "end loop");
    });
}

std::string aiffMarkerChunks(std::vector<Cue> markers) {
    constexpr std::size_t maxMarkers = 2500; // libsndfile passes over the chunk if it has more
    const ChunkBuilder aiff{Container::Aiff};
    markers.resize(std::min(markers.size(), maxMarkers));
    std::string body = aiff.numbers(2, {std::ssize(markers)});
    std::string notes;
    Position noteCount = 0;
    for (Position id = 1; const Cue& marker : markers) {
        const std::string name(firstBytes(marker.name, 255));
        body += aiff.numbers(2, {id}) + aiff.numbers(4, {marker.position}) +
                aiff.numbers(1, {std::ssize(name)}) + name + aiff.padding(1 + std::ssize(name));
        if (const std::string note(firstBytes(marker.note, maxChunkTextBytes)); !note.empty()) {
            // Padded within its count, as libsndfile skips no byte after it.
            const std::string padded = note + aiff.padding(std::ssize(note));
            notes += aiff.numbers(2, {0, 0, id, std::ssize(padded)}) + padded;
            ++noteCount;
        }
        ++id;
    }
    return (markers.empty() ? "" : aiff.chunk("MARK", body)) +
           (notes.empty() ? "" : aiff.chunk("COMT", aiff.numbers(2, {noteCount}) + notes));
}

} // namespace

void readAiffChunks(const ChunkedFile& file, int channelCount, AudioMetadata& metadata) {
    constexpr std::array readElsewhere{"id3 ", "ID3 ", "MARK", "COMT", "INST"};
    TagList tags;
    for (const Chunk& chunk : file.chunks) {
        const auto text =
            std::ranges::find(aiffTextKeys, chunk.id, &decltype(aiffTextKeys)::value_type::first);
        if (text != aiffTextKeys.end()) {
            tags[text->second].push_back(fieldText(chunk.body));
        } else if (lowerCase(chunk.id) == "id3 ") {
            readId3(chunk.body, metadata);
        } else if (std::ranges::count(readElsewhere, chunk.id) == 0) {
            addForeignPart(metadata, {Container::Aiff, chunk.id, chunk.body});
        }
    }
    AiffMarkers markers = readAiffMarkers(file, tags);
    if (const auto body = file.bodyOf("INST"); body.size() == 20) {
        readAiffInstrument({body, true}, markers, metadata);
    }
    for (auto& [id, cue] : markers) {
        metadata.cues.push_back(std::move(cue));
    }
    addTags(metadata, tags);
    readAppleLayout(file.bodyOf("CHAN"), channelCount, metadata);
}

std::string aiffCueChunks(const AudioMetadata& metadata) {
    const ChunkBuilder aiff{Container::Aiff};
    // libsndfile takes the first markers for the loops'.
    std::vector<Cue> markers;
    std::vector<Cue> cues = metadata.cues;
    const auto markerAt = [&](Position position, const char* name) {
        const auto cue = std::ranges::find_if(
            cues, [&](const Cue& each) { return each.position == position && !each.name.empty(); });
        markers.push_back(cue == cues.end() ? Cue{position, name} : *cue);
        cues.erase(cue, cue == cues.end() ? cue : cue + 1);
        return std::ssize(markers);
    };
    constexpr std::size_t loopBytes = 6;
    const bool lacksSustain = metadata.loops.size() == 1 && metadata.loops.front().isReleaseOnly;
    std::string loops(lacksSustain ? loopBytes : 0, '\0');
    for (const SamplerLoop& loop : metadata.loops) {
        if (loops.size() < 2 * loopBytes) {
            loops += aiff.numbers(2, {loop.direction == SamplerLoop::Direction::Alternating ? 2 : 1,
                                      markerAt(loop.range.begin, "beg loop"),
                                      markerAt(loop.range.end, "end loop")});
        }
    }
    loops.resize(2 * loopBytes);
    markers.insert(markers.end(), cues.begin(), cues.end());
    const Instrument zone = metadata.instrument.value_or(Instrument());
    const auto [note, correctionCents] = noteAndCorrection(metadata);
    const std::string voice =
        aiff.numbers(1, {note, correctionCents, zone.lowestNote, zone.highestNote,
                         zone.lowestVelocity, zone.highestVelocity}) +
        aiff.numbers(2, {zone.gainDb});
    return aiffMarkerChunks(std::move(markers)) + (metadata.instrument || !metadata.loops.empty()
                                                       ? aiff.chunk("INST", voice + loops)
                                                       : "");
}

SurroundingChunks aiffChunks(const AudioMetadata& metadata, int channelCount) {
    const ChunkBuilder aiff{Container::Aiff};
    const std::string layout = appleLayout(metadata, channelCount);
    std::string before = layout.empty() ? "" : aiff.chunk("CHAN", layout);
    for (const auto& [id, key] : aiffTextKeys) {
        const auto tag = metadata.tags.find(key);
        if (tag != metadata.tags.end() && tag->second.size() <= maxChunkTextBytes) {
            before += aiff.chunk(id, tag->second);
        }
    }
    const std::string id3 = id3Bytes(metadata, false);
    return {before, aiffCueChunks(metadata) + foreignChunks(metadata, Container::Aiff) +
                        (id3.empty() ? "" : aiff.chunk("ID3 ", id3))};
}

} // namespace selebi
