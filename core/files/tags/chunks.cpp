#include "core/files/tags/chunks.h"

#include "core/files/binary.h"

namespace selebi {
namespace {

using namespace std::string_view_literals;

constexpr Position wave64HeadBytes = 24;

bool isChunkId(std::string_view id) {
    return std::ranges::all_of(id, [](char letter) { return letter >= ' ' && letter <= '~'; });
}

std::string idOfWave64Guid(std::string_view guid) {
    for (const char* id : {wave64SummaryId, wave64MarkersId}) {
        if (guid == wave64Guid(id)) {
            return id;
        }
    }
    return std::string(isChunkId(guid.substr(0, 4)) ? guid.substr(0, 4) : "????");
}

std::optional<ChunkedFile> kindOfChunkedFile(std::string_view start) {
    const std::string_view mark = start.substr(0, 4);
    const std::string_view form = start.size() < 12 ? "" : start.substr(8, 4);
    if (form == "WAVE" && (mark == "RIFF" || mark == "RIFX" || mark == "RF64" || mark == "BW64")) {
        return ChunkedFile{Container::Wav, mark == "RIFX"};
    }
    if (mark == "FORM" && (form == "AIFF" || form == "AIFC")) {
        return ChunkedFile{Container::Aiff, true};
    }
    if (mark == "caff") {
        return ChunkedFile{Container::Caf, true};
    }
    if (start.starts_with(wave64Guid("riff"))) {
        return ChunkedFile{Container::Wave64, false};
    }
    return std::nullopt;
}

std::optional<Chunk> chunkHeadAt(const File& file, Position at, const ChunkedFile& kind) {
    const bool isWave64 = kind.container == Container::Wave64;
    const std::size_t idBytes = isWave64 ? 16 : 4;
    const std::size_t sizeBytes = isWave64 || kind.container == Container::Caf ? 8 : 4;
    const std::string head = bytesAt(file, at, idBytes + sizeBytes);
    if (head.size() < idBytes + sizeBytes) {
        return std::nullopt;
    }
    Chunk chunk{isWave64 ? idOfWave64Guid(head.substr(0, idBytes)) : head.substr(0, idBytes),
                at + std::ssize(head), numberAt(head, idBytes, sizeBytes, kind.bigEndian)};
    if (isWave64 && chunk.size >= wave64HeadBytes) {
        chunk.size -= wave64HeadBytes;
    }
    return isChunkId(chunk.id) ? std::optional(chunk) : std::nullopt;
}

} // namespace

std::string_view ChunkedFile::bodyOf(std::string_view id) const {
    const auto found = std::ranges::find(chunks, id, &Chunk::id);
    return found == chunks.end() ? std::string_view() : found->body;
}

std::optional<ChunkedFile> readChunks(const File& file) {
    auto result = kindOfChunkedFile(bytesAt(file, 0, 16));
    if (!result) {
        return std::nullopt;
    }
    constexpr std::size_t maxChunks = 1000;
    const ChunkBuilder builder{result->container};
    Position roomBytes = Position{64} << 20;
    Position at = builder.container == Container::Wave64 ? 40
                  : builder.container == Container::Caf  ? 8
                                                         : 12;
    for (auto chunk = chunkHeadAt(file, at, *result); chunk && result->chunks.size() < maxChunks;) {
        const bool isSound = chunk->id == "data" || chunk->id == "SSND";
        if (const auto sizes = result->bodyOf("ds64");
            isSound && chunk->size == 0xFFFFFFFF && !sizes.empty()) {
            chunk->size = numberAt(sizes, 8, 7, false);
        }
        const bool isWhole = chunk->size >= 0 && chunk->size <= file.size() - chunk->begin;
        if (isWhole && !isSound && chunk->size <= roomBytes) {
            chunk->body = bytesAt(file, chunk->begin, chunk->size);
            roomBytes -= chunk->size;
        }
        result->chunks.push_back(*chunk);
        if (!isWhole) {
            break;
        }
        // Some programs leave out the padding.
        const Position end = chunk->begin + chunk->size;
        const Position padded = end + std::ssize(builder.padding(chunk->size));
        chunk = chunkHeadAt(file, padded, *result);
        if (padded > end && (!chunk || chunk->size > file.size())) {
            const auto unpadded = chunkHeadAt(file, end, *result);
            chunk = unpadded && unpadded->size <= file.size() ? unpadded : chunk;
        }
    }
    return result;
}

std::vector<Chunk> listedChunks(std::string_view bytes, bool bigEndian) {
    std::vector<Chunk> chunks;
    for (FieldReader fields(bytes, bigEndian); fields.rest().size() >= 8;) {
        Chunk& chunk = chunks.emplace_back(Chunk{std::string(fields.bytes(4))});
        chunk.size = fields.number(4);
        chunk.body = fields.bytes(chunk.size);
        fields.bytes(fields.rest().starts_with('\0') ? chunk.size % 2 : 0);
    }
    std::erase_if(chunks, [](const Chunk& chunk) { return !isChunkId(chunk.id); });
    return chunks;
}

Position FieldReader::number(std::size_t width) {
    return numberAt(bytes(width), 0, width, bigEndian_);
}

std::string_view FieldReader::bytes(std::size_t count) {
    const std::string_view taken = rest_.substr(0, count);
    rest_.remove_prefix(taken.size());
    return taken;
}

std::string_view FieldReader::terminated() {
    const std::string_view text = bytes(rest_.find('\0'));
    bytes(1);
    return text;
}

std::string ChunkBuilder::numbers(int width, std::initializer_list<Position> values) const {
    const bool bigEndian = container == Container::Aiff || container == Container::Caf;
    std::string bytes;
    for (const Position value : values) {
        bytes += bytesOfNumber(value, width, bigEndian);
    }
    return bytes;
}

std::string ChunkBuilder::head(std::string_view id, Position size) const {
    if (container == Container::Wave64) {
        return wave64Guid(id) + numbers(8, {size + wave64HeadBytes});
    }
    return std::string(id) + numbers(container == Container::Caf ? 8 : 4, {size});
}

std::string ChunkBuilder::padding(Position size) const {
    const Position unit = container == Container::Wave64 ? 8 : container == Container::Caf ? 1 : 2;
    std::string zeros((unit - size % unit) % unit, '\0');
    return zeros;
}

std::string ChunkBuilder::chunk(std::string_view id, const std::string& body) const {
    return head(id, std::ssize(body)) + body + padding(std::ssize(body));
}

std::string wave64Guid(std::string_view id) {
    if (id == wave64SummaryId) {
        return std::string("\xBC\x94\x5F\x92\x5A\x52\xD2\x11\x86\xDC\x00\xC0\x4F\x8E\xDB\x8A"sv);
    }
    if (id == wave64MarkersId) {
        return std::string("\x56\x62\xF7\xAB\x2D\x39\xD2\x11\x86\xC7\x00\xC0\x4F\x8E\xDB\x8A"sv);
    }
    return std::string(id).append(id == "riff"
                                      ? "\x2E\x91\xCF\x11\xA5\xD6\x28\xDB\x04\xC1\x00\x00"sv
                                      : "\xF3\xAC\xD3\x11\x8C\xD1\x00\xC0\x4F\x8E\xDB\x8A"sv);
}

} // namespace selebi
