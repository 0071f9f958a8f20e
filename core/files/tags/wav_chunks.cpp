#include "core/files/tags/wav_chunks.h"

#include "core/files/binary.h"
#include "core/files/channel_layout.h"
#include "core/files/tags/broadcast.h"
#include "core/files/tags/id3.h"
#include "core/files/tags/taglib_values.h"
#include "core/files/text.h"

#include <array>
#include <taglib/tstring.h>

namespace selebi {
namespace {

constexpr const char* infoScheme = "info";

/// Where several ids share a key, the first is written unless the source had another.
constexpr std::array<std::pair<std::string_view, std::string_view>, 21> infoKeys{
    {{"INAM", "title"},     {"IART", "artist"},   {"IPRD", "album"},    {"ICRD", "date"},
     {"IGNR", "genre"},     {"ITRK", "track"},    {"IPRT", "track"},    {"ICMT", "comment"},
     {"ICOP", "copyright"}, {"ISFT", "encoder"},  {"IENG", "engineer"}, {"ITCH", "encodedby"},
     {"IKEY", "keywords"},  {"ISBJ", "subject"},  {"ISRC", "source"},   {"IMED", "media"},
     {"ILNG", "language"},  {"IMUS", "composer"}, {"IWRI", "lyricist"}, {"IBPM", "bpm"},
     {"ISMP", "timecode"}}};

std::string usualInfoId(std::string_view key) {
    const auto row = std::ranges::find(infoKeys, key, &decltype(infoKeys)::value_type::second);
    return std::string(row == infoKeys.end() ? "" : row->first);
}

void addInfo(std::span<const Chunk> fields, AudioMetadata& metadata) {
    TagList tags;
    for (const Chunk& field : fields) {
        const auto row =
            std::ranges::find(infoKeys, field.id, &decltype(infoKeys)::value_type::first);
        const std::string key =
            row == infoKeys.end() ? lowerCase(field.id) : std::string(row->second);
        tags[key].push_back(fieldText(field.body));
        if (usualInfoId(key) != field.id) {
            metadata.spellings[{infoScheme, key}] = field.id;
        }
    }
    addTags(metadata, tags);
}

std::vector<Chunk> infoFields(const AudioMetadata& metadata) {
    std::vector<Chunk> fields;
    for (const auto& [key, values] : allTags(metadata)) {
        Chunk field{spellingOf(metadata, infoScheme, key, usualInfoId(key))};
        for (const std::string& value : values) {
            field.body += (field.body.empty() ? "" : "; ") + value;
        }
        if (field.id.size() == 4) {
            fields.push_back(std::move(field));
        }
    }
    return fields;
}

/// Wave64 has a count, and then the fields of INFO in UTF-16.
std::vector<Chunk> summaryFields(std::string_view body) {
    std::vector<Chunk> fields =
        listedChunks(body.substr(std::min<std::size_t>(4, body.size())), false);
    for (Chunk& field : fields) {
        field.body = decodeText("\xFF\xFE" + field.body);
    }
    return fields;
}

void readWavLayout(std::string_view format, bool bigEndian, int channelCount,
                   AudioMetadata& metadata) {
    if (format.size() < 40 || numberAt(format, 0, 2, bigEndian) != 0xFFFE) { // not extensible
        return;
    }
    if (format.substr(28, 12) == bFormatGuidEnd) {
        metadata.channelKind = ChannelKind::BFormat;
    } else if (const Position mask = numberAt(format, 20, 4, bigEndian); mask != 0) {
        setLayoutByMask(metadata, mask, channelCount); // many programs leave 0 for "as usual"
    }
}

std::string broadcastChunkOf(const AudioMetadata& metadata, const ChunkBuilder& builder) {
    std::string body = broadcastChunk(metadata);
    body.resize(body.size() + body.size() % 2);
    return body.empty() ? "" : builder.chunk("bext", body);
}

} // namespace

void readWavChunks(const ChunkedFile& file, int channelCount, AudioMetadata& metadata) {
    for (const char* id : {"id3 ", "ID3 "}) { // first, since it is sure of its encoding
        readId3(file.bodyOf(id), metadata);
    }
    readWavLayout(file.bodyOf("fmt "), file.bigEndian, channelCount, metadata);
    readWavCues(file, metadata);
    constexpr std::array readElsewhere{"id3 ", "ID3 ", "cue ", "smpl", "inst"};
    for (const Chunk& chunk : file.chunks) {
        const bool isList = chunk.id == "LIST";
        if (isList && chunk.body.starts_with("INFO")) {
            addInfo(listedChunks(chunk.body.substr(4), file.bigEndian), metadata);
        } else if (chunk.id == wave64SummaryId) {
            addInfo(summaryFields(chunk.body), metadata);
        } else if (chunk.id == "bext") {
            readBroadcastChunk(chunk.body, metadata);
        } else if (chunk.id == wave64MarkersId) {
            metadata.leftOut.unsupported.insert("Wave64 markers");
        } else if (std::ranges::count(readElsewhere, chunk.id) == 0 &&
                   !(isList && chunk.body.starts_with("adtl"))) {
            addForeignPart(metadata, {Container::Wav, chunk.id, chunk.body});
        }
    }
    // Their numbers would be the wrong way round in the files that are written.
    std::erase_if(metadata.foreignParts, [&](const ForeignPart& part) {
        const bool isReversed = file.bigEndian && part.home == Container::Wav;
        if (isReversed) {
            metadata.leftOut.unsupported.insert(part.id);
        }
        return isReversed;
    });
}

SurroundingChunks wavChunks(const AudioMetadata& metadata) {
    const ChunkBuilder riff;
    std::string info;
    for (const Chunk& field : infoFields(metadata)) {
        if (field.body.size() <= maxChunkTextBytes) {
            info += riff.chunk(field.id, field.body + std::string(2 - field.body.size() % 2, '\0'));
        }
    }
    const std::string id3 = id3Bytes(metadata, false);
    return {broadcastChunkOf(metadata, riff) +
                (info.empty() ? "" : riff.chunk("LIST", "INFO" + info)),
            wavCueChunks(metadata) + foreignChunks(metadata, Container::Wav) +
                (id3.empty() ? "" : riff.chunk("id3 ", id3))};
}

SurroundingChunks wave64Chunks(const AudioMetadata& metadata) {
    const ChunkBuilder wave64{Container::Wave64};
    const std::vector<Chunk> fields = infoFields(metadata);
    std::string summary = wave64.numbers(4, {std::ssize(fields)});
    for (const Chunk& field : fields) {
        std::string text = plainBytes(taglibText(field.body).data(TagLib::String::UTF16LE));
        // ffmpeg allows the text no more bytes in UTF-8 than it has here.
        text.resize(std::max(text.size(), field.body.size()) / 2 * 2 + 2);
        summary += ChunkBuilder().chunk(field.id, text);
    }
    return {broadcastChunkOf(metadata, wave64) +
            (fields.empty() ? "" : wave64.chunk(wave64SummaryId, summary))};
}

std::string foreignChunks(const AudioMetadata& metadata, Container container) {
    std::string chunks;
    for (const ForeignPart& part : metadata.foreignParts) {
        chunks += part.home == container ? ChunkBuilder{container}.chunk(part.id, part.body) : "";
    }
    return chunks;
}

} // namespace selebi
