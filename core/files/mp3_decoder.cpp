#include "core/files/mp3_decoder.h"

#include "core/files/binary.h"
#include "core/files/metadata.h"
#include "core/files/tags/id3.h"

#include <array>
#include <memory>
#include <mpg123.h>

namespace selebi {
namespace {

/// Whether a frame header follows any ID3v2 tags and padding.
bool startsLikeMp3(const File& file) {
    std::array<unsigned char, 4096> bytes{};
    static_cast<void>(file.readAt(endOfId3Tags(file), std::as_writable_bytes(std::span(bytes))));
    const auto* first =
        std::find_if(bytes.begin(), bytes.end() - 2, [](int byte) { return byte != 0; });
    const int layer = first[1] >> 1 & 3; // 0 is AAC; 3 is what UTF-16's byte-order mark would be
    return first[0] == 0xFF && first[1] >= 0xE0 && (layer == 1 || layer == 2);
}

/// Files that were joined end to end have their tags between them.
bool isTagAt(const File& file, Position at) {
    const std::string bytes = bytesAt(file, at, 8);
    return bytes.starts_with("ID3") || bytes.starts_with("TAG") || bytes == "APETAGEX";
}

/// Writes the samples of all frames, and returns mpg123's last status. Damage may look like a
/// frame, so one that follows a gap counts only if the next comes straight after it.
int decodeFrames(mpg123_handle* decoder, const File& file, DecodedMp3& result,
                 const Progress& progress) {
    constexpr std::size_t batchBytes = 1 << 16;
    std::string samples;
    std::size_t trustedBytes = 0;
    Position expectedAt = -1;
    Position gapAt = -1;
    int status = MPG123_OK;
    while (status == MPG123_OK || status == MPG123_NEW_FORMAT) {
        unsigned char* bytes = nullptr;
        std::size_t count = 0;
        status = mpg123_decode_frame(decoder, nullptr, &bytes, &count);
        if (status != MPG123_OK || count == 0) {
            expectedAt = status == MPG123_NEW_FORMAT ? expectedAt : -1;
            continue;
        }
        const Position at = mpg123_framepos(decoder);
        const bool followsGap = expectedAt >= 0 && at != expectedAt;
        result.damaged = result.damaged || (!followsGap && gapAt >= 0 && !isTagAt(file, gapAt));
        gapAt = !followsGap ? -1 : gapAt < 0 ? expectedAt : gapAt;
        samples.resize(followsGap ? trustedBytes : samples.size());
        samples.append(reinterpret_cast<const char*>(bytes), count);
        expectedAt = mpg123_tell_stream(decoder);
        trustedBytes = followsGap ? trustedBytes : samples.size();
        if (trustedBytes >= batchBytes) {
            result.samples.write(std::as_bytes(std::span(samples)));
            samples.clear();
            trustedBytes = 0;
            if (progress) {
                progress(static_cast<double>(at) / static_cast<double>(file.size()));
            }
        }
    }
    result.samples.write(std::as_bytes(std::span(samples).first(trustedBytes)));
    return status;
}

} // namespace

std::optional<DecodedMp3> decodeMp3(const File& file, const Progress& progress) {
    if (!startsLikeMp3(file)) {
        return std::nullopt;
    }
    const std::unique_ptr<mpg123_handle, void (*)(mpg123_handle*)> owner(
        mpg123_new(nullptr, nullptr), mpg123_delete);
    mpg123_handle* decoder = owner.get();
    mpg123_param(decoder, MPG123_ADD_FLAGS,
                 MPG123_QUIET | MPG123_FORCE_FLOAT | MPG123_GAPLESS | MPG123_SKIP_ID3V2, 0);
    constexpr long noLimit = -1; // on the bytes that are searched for the next frame
    mpg123_param(decoder, MPG123_RESYNC_LIMIT, noLimit, 0);
    long rate = 0;
    DecodedMp3 result;
    int encoding = 0;
    if (mpg123_open_fd(decoder, file.descriptor()) != MPG123_OK ||
        mpg123_getformat(decoder, &rate, &result.channelCount, &encoding) != MPG123_OK) {
        return std::nullopt;
    }
    // Files that were joined end to end are converted to the first one's format.
    mpg123_format_none(decoder);
    mpg123_format(decoder, rate, result.channelCount, MPG123_ENC_FLOAT_32);
    result.sampleRateHz = static_cast<int>(rate);
    result.samples = File::scratch();

    long delay = -1; // only a LAME header gives this, and with it the true length
    mpg123_getstate(decoder, MPG123_ENC_DELAY, &delay, nullptr);
    const Position expected = mpg123_length(decoder);
    const int status = decodeFrames(decoder, file, result, progress);
    const Position frames = result.samples.size() / Position{sizeof(float)} / result.channelCount;
    result.cutShort = delay >= 0 ? frames < expected : status != MPG123_DONE;
    result.tags = readMetadata(file, {result.sampleRateHz, result.channelCount, frames}).tags;
    return result;
}

} // namespace selebi
