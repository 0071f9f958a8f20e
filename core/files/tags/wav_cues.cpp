#include "core/files/tags/tag_list.h"
#include "core/files/tags/wav_chunks.h"

#include <array>
#include <cmath>

namespace selebi {
namespace {

constexpr Position largestWavPosition = 0xFFFFFFFF;
constexpr std::array wavLoopTypes{SamplerLoop::Direction::Forward,
                                  SamplerLoop::Direction::Alternating,
                                  SamplerLoop::Direction::Backward};

/// Names, notes and lengths, which refer to the cue points by their ids.
void readCueTexts(const ChunkedFile& file, const std::map<Position, std::size_t>& places,
                  std::vector<Cue>& cues) {
    for (const Chunk& list : file.chunks) {
        if (list.id != "LIST" || !list.body.starts_with("adtl")) {
            continue;
        }
        for (const Chunk& chunk : listedChunks(list.body.substr(4), file.bigEndian)) {
            FieldReader fields(chunk.body, file.bigEndian);
            const auto place = places.find(fields.number(4));
            if (place == places.end()) {
                continue;
            }
            Cue& cue = cues[place->second];
            if (chunk.id == "labl") {
                cue.name = fieldText(fields.rest());
            } else if (chunk.id == "note") {
                cue.note = fieldText(fields.rest());
            } else if (chunk.id == "ltxt") {
                cue.length = fields.number(4);
                fields.bytes(12); // purpose, country, language, dialect and code page
                cue.regionText = fieldText(fields.rest());
            }
        }
    }
    for (Cue& cue : cues) {
        cue.name = cue.name.empty() ? cue.regionText : cue.name;
    }
}

void readSamplerChunk(FieldReader fields, AudioMetadata& metadata) {
    Instrument instrument = metadata.instrument.value_or(Instrument());
    fields.bytes(12); // maker, model and sample period
    metadata.rootNote = static_cast<int>(fields.number(4) & 0x7F);
    if (const Position fraction = fields.number(4); fraction != 0) {
        instrument.cents = 100 * std::ldexp(static_cast<double>(fraction), -32);
    }
    metadata.instrument = instrument;
    fields.bytes(4);
    if (fields.number(4) != 0) {
        metadata.leftOut.unsupported.insert("smpl SMPTE offset");
    }
    Position count = fields.number(4);
    for (fields.bytes(4); count > 0 && fields.rest().size() >= 24; --count) {
        fields.bytes(4);
        const Position type = fields.number(4);
        SamplerLoop loop{{fields.number(4), fields.number(4) + 1},
                         wavLoopTypes[type < std::ssize(wavLoopTypes) ? type : 0]};
        fields.bytes(4);
        loop.repeatCount = static_cast<unsigned>(fields.number(4));
        if (loop.range.length() > 1) {
            metadata.loops.push_back(loop);
        }
    }
    if (fields.rest().find_first_not_of('\0') != std::string::npos) {
        metadata.leftOut.unsupported.insert("smpl sampler data");
    }
}

void readInstrumentChunk(FieldReader fields, AudioMetadata& metadata) {
    const auto next = [&] { return static_cast<int>(fields.number(1) ^ 0x80) - 0x80; };
    metadata.rootNote = next() & 0x7F;
    const int correctionCents = next();
    const int gainDb = next();
    metadata.instrument = {-1.0 * correctionCents, next(), next(), next(), next(), gainDb};
}

std::string cuePointChunks(const std::vector<Cue>& cues) {
    const ChunkBuilder riff;
    std::string points;
    std::string names; // which come first, as ffmpeg reads no further than the first other text
    std::string texts;
    Position count = 0;
    for (const Cue& cue : cues) {
        if (cue.position + cue.length > largestWavPosition) {
            continue;
        }
        const std::string id = riff.numbers(4, {++count});
        points +=
            id + riff.numbers(4, {cue.position}) + "data" + riff.numbers(4, {0, 0, cue.position});
        names += cue.name.empty() ? "" : riff.chunk("labl", id + cue.name + '\0');
        texts += cue.note.empty() ? "" : riff.chunk("note", id + cue.note + '\0');
        if (cue.length > 0 || !cue.regionText.empty()) {
            const std::string head =
                id + riff.numbers(4, {cue.length}) + "rgn " + riff.numbers(4, {0, 0});
            texts +=
                riff.chunk("ltxt", head + (cue.regionText.empty() ? "" : cue.regionText + '\0'));
        }
    }
    texts = names + texts;
    return (count == 0 ? "" : riff.chunk("cue ", riff.numbers(4, {count}) + points)) +
           (texts.empty() ? "" : riff.chunk("LIST", "adtl" + texts));
}

std::string samplerChunk(const AudioMetadata& metadata) {
    const ChunkBuilder riff;
    std::string loops;
    Position count = 0;
    for (const SamplerLoop& loop : metadata.loops) {
        if (loop.range.end <= largestWavPosition) {
            const Position type =
                std::ranges::find(wavLoopTypes, loop.direction) - wavLoopTypes.begin();
            loops += riff.numbers(4, {std::ssize(metadata.cues) + ++count, type, loop.range.begin,
                                      loop.range.end - 1, 0, loop.repeatCount});
        }
    }
    // The note at or below the pitch, and the rest in 32 bits.
    const Position pitch = std::llround(std::ldexp(std::max(0.0, statedPitch(metadata)), 32));
    return riff.chunk("smpl", riff.numbers(4, {0, 0, 1000000000 / metadata.sampleRateHz,
                                               pitch >> 32, pitch, 0, 0, count, 0}) +
                                  loops);
}

} // namespace

void readWavCues(const ChunkedFile& file, AudioMetadata& metadata) {
    std::map<Position, std::size_t> places;
    FieldReader points(file.bodyOf("cue "), file.bigEndian);
    for (Position count = points.number(4); count > 0 && points.rest().size() >= 24; --count) {
        places[points.number(4)] = metadata.cues.size();
        points.bytes(16);
        metadata.cues.push_back({points.number(4)});
    }
    readCueTexts(file, places, metadata.cues);
    if (const auto body = file.bodyOf("inst"); body.size() >= 7) {
        readInstrumentChunk({body, file.bigEndian}, metadata);
        metadata.spellings[{"chunk", "instrument"}] = "inst";
    }
    if (const auto body = file.bodyOf("smpl"); body.size() >= 36) {
        readSamplerChunk({body, file.bigEndian}, metadata);
    }
}

std::string wavCueChunks(const AudioMetadata& metadata) {
    const ChunkBuilder riff;
    std::string chunks = cuePointChunks(metadata.cues);
    if (metadata.instrument || !metadata.loops.empty()) {
        chunks += samplerChunk(metadata);
    }
    const Instrument zone = metadata.instrument.value_or(Instrument());
    if (zone != Instrument{zone.cents} || metadata.spellings.contains({"chunk", "instrument"})) {
        const auto [note, correctionCents] = noteAndCorrection(metadata);
        chunks += riff.chunk(
            "inst", riff.numbers(1, {note, correctionCents, zone.gainDb, zone.lowestNote,
                                     zone.highestNote, zone.lowestVelocity, zone.highestVelocity}));
    }
    return chunks;
}

} // namespace selebi
