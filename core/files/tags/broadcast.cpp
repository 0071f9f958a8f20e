#include "core/files/tags/broadcast.h"

#include "core/files/binary.h"
#include "core/files/number_text.h"
#include "core/files/tags/tag_list.h"

#include <array>
#include <cmath>
#include <cstring>
#include <sndfile.h>

namespace selebi {
namespace {

// Places in the chunk.
constexpr std::size_t timeReferenceAt = 338;
constexpr std::size_t bextVersionAt = 346;
constexpr std::size_t loudnessAt = 412;
constexpr std::size_t loudnessCount = 5;
constexpr std::size_t codingHistoryAt = 602;
constexpr const char* timeReferenceKey = "time_reference";

struct BroadcastText {
    const char* key;
    std::size_t at;
    std::size_t size;
};
constexpr std::array<BroadcastText, 5> broadcastTexts{{{"description", 0, 256},
                                                       {"originator", 256, 32},
                                                       {"originator_reference", 288, 32},
                                                       {"origination_date", 320, 10},
                                                       {"origination_time", 330, 8}}};

/// libsndfile's structure is the chunk with a gap before the time reference.
constexpr std::size_t referenceInStructure = offsetof(SF_BROADCAST_INFO, time_reference_low);

std::optional<Position> wholeNumber(std::string_view text) {
    const auto number = parseNumber(text);
    return number && *number >= 0 && *number < 0x1p53 ? std::optional(std::llround(*number))
                                                      : std::nullopt;
}

/// Where the text of an XML element is.
std::optional<Range> elementText(const std::string& xml, const std::string& name) {
    const std::size_t open = xml.find("<" + name + ">");
    const std::size_t close = xml.find("</" + name + ">", open);
    return close == std::string::npos
               ? std::nullopt
               : std::optional(Range{static_cast<Position>(open + name.size() + 2),
                                     static_cast<Position>(close)});
}

/// iXML has the reference in two halves of 32 bits.
template <typename Move>
void moveIxmlReference(std::string& xml, const std::string& high, const std::string& low,
                       Move move) {
    const auto half = [&](const std::string& name) {
        const Range text = elementText(xml, name).value_or(Range());
        return wholeNumber(xml.substr(text.begin, text.length())).value_or(0) & 0xFFFFFFFF;
    };
    const Position moved = move((half(high) & 0xFFFFF) << 32 | half(low));
    for (const auto& [name, value] : {std::pair(high, moved >> 32), {low, moved & 0xFFFFFFFF}}) {
        if (const auto text = elementText(xml, name)) {
            xml.replace(text->begin, text->length(), std::to_string(value));
        }
    }
}

} // namespace

void readBroadcastChunk(std::string_view body, AudioMetadata& metadata) {
    if (body.size() < bextVersionAt) {
        return;
    }
    std::string chunk(body);
    chunk.resize(std::max(chunk.size(), codingHistoryAt));
    const std::string history = chunk.c_str() + codingHistoryAt;
    SF_BROADCAST_INFO info;
    std::memset(&info, 0, sizeof info);
    info.coding_history_size = static_cast<std::uint32_t>(
        history.copy(info.coding_history, sizeof info.coding_history - 1));
    metadata.furtherCodingHistory = history.substr(info.coding_history_size);
    metadata.broadcastInfo.assign(reinterpret_cast<char*>(&info), sizeof info);
    metadata.broadcastInfo.replace(0, timeReferenceAt, chunk, 0, timeReferenceAt);
    constexpr std::size_t restBytes = codingHistoryAt - timeReferenceAt;
    metadata.broadcastInfo.replace(referenceInStructure, restBytes, chunk, timeReferenceAt,
                                   restBytes);
}

std::string broadcastChunk(const AudioMetadata& metadata) {
    const std::string& info = metadata.broadcastInfo;
    if (info.size() != sizeof(SF_BROADCAST_INFO)) {
        return {};
    }
    return info.substr(0, timeReferenceAt) +
           info.substr(referenceInStructure, codingHistoryAt - timeReferenceAt) +
           (info.c_str() + offsetof(SF_BROADCAST_INFO, coding_history)) +
           metadata.furtherCodingHistory;
}

void broadcastToTags(AudioMetadata& metadata) {
    const std::string chunk = broadcastChunk(metadata);
    if (chunk.empty()) {
        return;
    }
    TagList tags{{"coding_history", {fieldText(chunk.substr(codingHistoryAt))}},
                 {timeReferenceKey, {std::to_string(numberAt(chunk, timeReferenceAt, 7, false))}}};
    for (const auto& [key, at, size] : broadcastTexts) {
        tags[key] = {fieldText(chunk.substr(at, size))};
    }
    if (!metadata.tags.contains("comment")) {
        tags["comment"] = std::move(tags.extract("description").mapped());
    }
    addTags(metadata, tags);
    if (chunk.find_first_not_of('\0', bextVersionAt + 2) < loudnessAt) {
        metadata.leftOut.unsupported.insert("UMID");
    }
    if (forgetLoudness(metadata)) {
        metadata.leftOut.unsupported.insert("bext loudness");
    }
    metadata.broadcastInfo.clear();
    metadata.furtherCodingHistory.clear();
}

void broadcastFromTags(AudioMetadata& metadata) {
    const auto tag = metadata.tags.find(timeReferenceKey);
    const auto reference = tag == metadata.tags.end() ? std::nullopt : wholeNumber(tag->second);
    if (!reference || !metadata.broadcastInfo.empty()) {
        return;
    }
    takeTag(metadata, timeReferenceKey);
    std::string chunk(codingHistoryAt, '\0');
    for (const auto& [key, at, size] : broadcastTexts) {
        if (metadata.tags.contains(key) && metadata.tags.at(key).size() <= size) {
            takeTag(metadata, key).value_or("").copy(&chunk[at], size);
        }
    }
    chunk.replace(timeReferenceAt, 8, bytesOfNumber(*reference, 8, false));
    readBroadcastChunk(chunk + takeTag(metadata, "coding_history").value_or(""), metadata);
}

void moveTimeReference(AudioMetadata& metadata, double scale, Position offset) {
    if (scale == 1 && offset == 0) {
        return;
    }
    const auto move = [&](Position reference) -> Position {
        return std::max<Position>(0, std::llround(static_cast<double>(reference) * scale) + offset);
    };
    if (std::string chunk = broadcastChunk(metadata); !chunk.empty()) {
        const Position moved = move(numberAt(chunk, timeReferenceAt, 7, false));
        readBroadcastChunk(chunk.replace(timeReferenceAt, 8, bytesOfNumber(moved, 8, false)),
                           metadata);
    }
    if (const auto tag = metadata.tags.find(timeReferenceKey); tag != metadata.tags.end()) {
        const auto reference = wholeNumber(tag->second);
        tag->second = reference ? std::to_string(move(*reference)) : tag->second;
    }
    for (ForeignPart& part : metadata.foreignParts) {
        if (part.id == "iXML") {
            moveIxmlReference(part.body, "BWF_TIME_REFERENCE_HIGH", "BWF_TIME_REFERENCE_LOW", move);
            moveIxmlReference(part.body, "TIMESTAMP_SAMPLES_SINCE_MIDNIGHT_HI",
                              "TIMESTAMP_SAMPLES_SINCE_MIDNIGHT_LO", move);
        }
    }
}

bool forgetLoudness(AudioMetadata& metadata) {
    constexpr Position notMeasured = 0x7FFF;
    std::string chunk = broadcastChunk(metadata);
    if (numberAt(chunk, bextVersionAt, 2, false) < 2) {
        return false;
    }
    bool hadAny = false;
    for (std::size_t at = loudnessAt; at < loudnessAt + 2 * loudnessCount; at += 2) {
        const Position figure = numberAt(chunk, at, 2, false);
        hadAny = hadAny || (figure != notMeasured && figure != 0);
        chunk.replace(at, 2, bytesOfNumber(notMeasured, 2, false));
    }
    readBroadcastChunk(chunk, metadata);
    return hadAny;
}

} // namespace selebi
