#include "core/files/wav_header.h"

#include "core/files/binary.h"
#include "core/files/tags/chunks.h"

#include <array>
#include <sndfile.h>

namespace selebi {
namespace {

void readFormatChunk(std::string_view chunk, WavHeader& header) {
    const auto shortAt = [&](std::size_t at) {
        return static_cast<int>(numberAt(chunk, at, 2, header.bigEndian));
    };
    header.formatTag = shortAt(0);
    header.channelCount = shortAt(2);
    header.sampleRateHz = numberAt(chunk, 4, 4, header.bigEndian);
    header.bytesPerFrame = shortAt(12);
    header.bitsPerSample = shortAt(14);
    if (header.formatTag == 0xFFFE) { // extensible
        header.bitsPerSample = shortAt(18) > 0 ? shortAt(18) : header.bitsPerSample;
        header.formatTag = shortAt(24) | shortAt(26); // big-endian files have it in either half
    }
}

bool isChunkAt(const File& file, Position offset, bool bigEndian) {
    const std::string head = bytesAt(file, offset, 8);
    return head.size() == 8 && offset + 8 + numberAt(head, 4, 4, bigEndian) <= file.size() &&
           std::all_of(head.begin(), head.begin() + 4,
                       [](char letter) { return letter >= ' ' && letter <= '~'; });
}

/// A program that cannot go back to its header leaves 0 there, or about the largest number.
void placeData(const File& file, Position begin, Position claimed, WavHeader& header) {
    const Position present = file.size() - begin;
    const bool isPlaceholder =
        header.isWave64 ? claimed < 0 || claimed >= Position{1} << 62
                        : claimed == 0xFFFFFFFF || (claimed >= 0x7FFE0000 && claimed <= 1LL << 31);
    const bool endsThere = claimed >= 0 && claimed <= present &&
                           (present - claimed <= 1 ||
                            isChunkAt(file, begin + claimed + claimed % 2, header.bigEndian));
    header.lengthUnknown = (claimed == 0 || isPlaceholder) && !endsThere;
    header.cutShort = !header.lengthUnknown && claimed > present;
    header.data = {begin, begin + (header.lengthUnknown ? present : std::min(claimed, present))};
}

} // namespace

int WavHeader::rawFormat() const {
    constexpr std::array<int, 5> integers{0, SF_FORMAT_PCM_U8, SF_FORMAT_PCM_16, SF_FORMAT_PCM_24,
                                          SF_FORMAT_PCM_32};
    const int width = bytesPerSample();
    int encoding = 0;
    if (formatTag == integerTag && width <= 4) {
        encoding = integers[width];
    } else if (formatTag == floatTag && (width == 4 || width == 8)) {
        encoding = width == 4 ? SF_FORMAT_FLOAT : SF_FORMAT_DOUBLE;
    }
    return encoding == 0
               ? 0
               : SF_FORMAT_RAW | encoding | (bigEndian ? SF_ENDIAN_BIG : SF_ENDIAN_LITTLE);
}

std::string WavHeader::encodingName() const {
    if (formatTag == integerTag || formatTag == floatTag) {
        return std::to_string(bitsPerSample) +
               (formatTag == integerTag ? "-bit integer PCM" : "-bit float");
    }
    return "WAVE format " + std::to_string(formatTag);
}

std::optional<WavHeader> readWavHeader(const File& file) {
    const auto chunked = readChunks(file);
    if (!chunked ||
        (chunked->container != Container::Wav && chunked->container != Container::Wave64)) {
        return std::nullopt;
    }
    WavHeader header{.bigEndian = chunked->bigEndian,
                     .isWave64 = chunked->container == Container::Wave64};
    readFormatChunk(chunked->bodyOf("fmt "), header);
    const auto data = std::ranges::find(chunked->chunks, "data", &Chunk::id);
    if (data == chunked->chunks.end() || header.channelCount == 0) {
        return std::nullopt;
    }
    placeData(file, data->begin, data->size, header);
    return header;
}

bool isPaddedAtTop(const File& file, const WavHeader& header) {
    if (header.formatTag != WavHeader::integerTag || header.bitsPerSample != 24 ||
        header.bytesPerSample() != 4 || header.bigEndian) {
        return false;
    }
    // The standard puts the padding in the lowest byte. Look at a few places, for some are silent.
    constexpr int places = 16;
    bool lowByteUsed = false;
    for (int place = 0; place < places; ++place) {
        const Position offset = header.data.length() / 4 * place / places * 4;
        const std::string bytes = bytesAt(file, header.data.begin + offset,
                                          std::min<Position>(4096, header.data.length() - offset));
        for (std::size_t at = 0; at + 4 <= bytes.size(); at += 4) {
            if (bytes[at + 3] != '\0' && bytes[at + 3] != '\xFF') {
                return false;
            }
            lowByteUsed = lowByteUsed || bytes[at] != '\0';
        }
    }
    return lowByteUsed;
}

bool holdsBitstream(const File& file, const WavHeader& header) {
    using namespace std::string_view_literals;
    if (header.formatTag != WavHeader::integerTag || header.bytesPerFrame != 4) {
        return false;
    }
    // What starts a burst of IEC 61937, and a frame of DTS in words of 14 and of 16 bits.
    constexpr std::array marks{"\0\0\x72\xF8\x1F\x4E"sv, "\xFF\x1F\x00\xE8"sv,
                               "\xFE\x7F\x01\x80"sv};
    const std::string start =
        bytesAt(file, header.data.begin, std::min<Position>(1 << 16, header.data.length()));
    return std::ranges::any_of(marks, [&](std::string_view mark) {
        const std::size_t first = start.find(mark);
        const std::size_t second = first == std::string::npos ? first : start.find(mark, first + 1);
        constexpr std::size_t shortestFrameBytes = 512;
        return second != std::string::npos && second - first >= shortestFrameBytes &&
               std::string_view(start)
                   .substr(std::min(start.size(), 2 * second - first))
                   .starts_with(mark);
    });
}

} // namespace selebi
