#include "core/files/pcm_header.h"

#include "core/files/channel_layout.h"
#include "core/files/tags/aiff_chunks.h"
#include "core/files/tags/caf_chunks.h"
#include "core/files/tags/wav_chunks.h"

#include <bit>

namespace selebi {
namespace {

using namespace std::string_literals;

int storedBits(Encoding encoding) {
    switch (encoding) {
    case Encoding::Float32:
        return 32;
    case Encoding::Float64:
        return 64;
    case Encoding::MuLaw:
    case Encoding::ALaw:
        return 8;
    default:
        return integerBits(encoding);
    }
}

bool isFloat(Encoding encoding) {
    return encoding == Encoding::Float32 || encoding == Encoding::Float64;
}

/// The chunks of WAV and Wave64 that describe the samples.
std::string waveFormatChunks(const WriteOptions& options, Position frameCount) {
    const ChunkBuilder builder{options.format.container};
    const Encoding encoding = options.format.encoding;
    const Position tag = isFloat(encoding)             ? 3
                         : encoding == Encoding::ALaw  ? 6
                         : encoding == Encoding::MuLaw ? 7
                                                       : 1;
    const bool isWave64 = builder.container == Container::Wave64;
    // Programs that use libsndfile read every extensible Wave64 file as integers.
    const auto mask =
        isWave64 && tag != 1 ? std::nullopt : maskToState(options.metadata, options.channelCount);
    const Position frameBytes = bytesPerFrame(options);
    std::string format =
        builder.numbers(2, {mask ? 0xFFFE : tag, options.channelCount}) +
        builder.numbers(4, {options.sampleRateHz, options.sampleRateHz * frameBytes}) +
        builder.numbers(2, {frameBytes, storedBits(encoding)});
    if (mask) {
        format += builder.numbers(2, {22, storedBits(encoding)}) + builder.numbers(4, {*mask, tag});
        format += options.metadata.channelKind == ChannelKind::BFormat
                      ? std::string(bFormatGuidEnd)
                      : "\0\0\x10\0\x80\0\0\xAA\0\x38\x9B\x71"s;
    } else if (tag != 1 && !isWave64) {
        format += builder.numbers(2, {0});
    }
    const std::string count =
        isWave64 ? builder.numbers(8, {frameCount})
                 : builder.numbers(4, {std::min<Position>(frameCount, 0xFFFFFFFF)});
    return builder.chunk("fmt ", format) + (tag == 1 ? "" : builder.chunk("fact", count));
}

SurroundingChunks wavSurroundings(const WriteOptions& options, Position frameCount) {
    const ChunkBuilder riff;
    const Position dataBytes = frameCount * bytesPerFrame(options);
    auto [before, after] = wavChunks(options.metadata);
    before = waveFormatChunks(options, frameCount) + before;
    after = riff.padding(dataBytes) + after;
    const Position size = 4 + std::ssize(before) + 8 + dataBytes + std::ssize(after);
    if (!passesFourGibibytes(options)) {
        return {riff.head("RIFF", size) + "WAVE" + before + riff.head("data", dataBytes), after};
    }
    constexpr Position seeSizesChunk = 0xFFFFFFFF;
    constexpr Position sizesChunkBytes = 36;
    const std::string sizes =
        riff.numbers(8, {size + sizesChunkBytes, dataBytes, frameCount}) + riff.numbers(4, {0});
    return {riff.head("RF64", seeSizesChunk) + "WAVE" + riff.chunk("ds64", sizes) + before +
                riff.head("data", seeSizesChunk),
            after};
}

SurroundingChunks wave64Surroundings(const WriteOptions& options, Position frameCount) {
    const ChunkBuilder wave64{Container::Wave64};
    const Position dataBytes = frameCount * bytesPerFrame(options);
    const std::string body = wave64Guid("wave") + waveFormatChunks(options, frameCount) +
                             wave64Chunks(options.metadata).before + wave64.head("data", dataBytes);
    return {wave64.head("riff", std::ssize(body) + dataBytes) + body};
}

SurroundingChunks aiffSurroundings(const WriteOptions& options, Position frameCount) {
    const ChunkBuilder aiff{Container::Aiff};
    const Encoding encoding = options.format.encoding;
    const std::string compression = encoding == Encoding::Float32   ? "fl32"
                                    : encoding == Encoding::Float64 ? "fl64"
                                    : encoding == Encoding::MuLaw   ? "ulaw"
                                    : encoding == Encoding::ALaw    ? "alaw"
                                                                    : "";
    // The rate is a float of 80 bits: a biased exponent, and the digits from the first 1 on.
    const int digits =
        static_cast<int>(std::bit_width(static_cast<unsigned>(options.sampleRateHz)));
    const std::string rate = aiff.numbers(2, {16382 + digits}) +
                             aiff.numbers(4, {Position{options.sampleRateHz} << (32 - digits), 0});
    const std::string common = aiff.numbers(2, {options.channelCount}) +
                               aiff.numbers(4, {frameCount}) +
                               aiff.numbers(2, {storedBits(encoding)}) + rate +
                               (compression.empty() ? "" : compression + "\0\0"s);
    constexpr Position aifcVersion = 0xA2805140;
    const Position dataBytes = frameCount * bytesPerFrame(options);
    auto [before, after] = aiffChunks(options.metadata, options.channelCount);
    before = (compression.empty() ? "AIFF"
                                  : "AIFC" + aiff.chunk("FVER", aiff.numbers(4, {aifcVersion}))) +
             aiff.chunk("COMM", common) + before + aiff.head("SSND", 8 + dataBytes) +
             aiff.numbers(4, {0, 0});
    after = aiff.padding(dataBytes) + after;
    return {aiff.head("FORM", std::ssize(before) + dataBytes + std::ssize(after)) + before, after};
}

SurroundingChunks cafSurroundings(const WriteOptions& options, Position frameCount) {
    const ChunkBuilder caf{Container::Caf};
    const Encoding encoding = options.format.encoding;
    const std::string description =
        caf.numbers(8, {std::bit_cast<Position>(static_cast<double>(options.sampleRateHz))}) +
        (encoding == Encoding::MuLaw  ? "ulaw"
         : encoding == Encoding::ALaw ? "alaw"
                                      : "lpcm") +
        caf.numbers(4, {isFloat(encoding) ? 1 : 0, bytesPerFrame(options), 1, options.channelCount,
                        storedBits(encoding)});
    const auto [before, after] = cafChunks(options.metadata, options.channelCount);
    // All goes first, as some readers take whatever follows the start of the samples for sound.
    return {"caff" + caf.numbers(2, {1, 0}) + caf.chunk("desc", description) + before + after +
            caf.head("data", 4 + frameCount * bytesPerFrame(options)) + caf.numbers(4, {0})};
}

} // namespace

bool hasPcmHeader(Container container) {
    return container == Container::Wav || container == Container::Wave64 ||
           container == Container::Aiff || container == Container::Caf;
}

Position bytesPerFrame(const WriteOptions& options) {
    return options.channelCount * storedBits(options.format.encoding) / 8;
}

bool passesFourGibibytes(const WriteOptions& options) {
    constexpr Position headerRoomBytes = 1 << 21;
    const Position dataBytes = options.frameCount * bytesPerFrame(options);
    const auto isWithin = [&](Position bytes) {
        return bytes + headerRoomBytes <= Position{1} << 32;
    };
    if (isWithin(2 * dataBytes)) {
        return false;
    }
    AudioMetadata metadata = options.metadata;
    metadata.sampleRateHz = options.sampleRateHz;
    return !isWithin(dataBytes + std::ssize(wavChunks(metadata).after));
}

SurroundingChunks pcmSurroundings(const WriteOptions& options, Position frameCount) {
    switch (options.format.container) {
    case Container::Wave64:
        return wave64Surroundings(options, frameCount);
    case Container::Aiff:
        return aiffSurroundings(options, frameCount);
    case Container::Caf:
        return cafSurroundings(options, frameCount);
    default:
        return wavSurroundings(options, frameCount);
    }
}

} // namespace selebi
