#include "core/files/encoder.h"

#include "core/files/binary.h"
#include "core/files/channel_layout.h"
#include "core/files/metadata.h"

namespace selebi {
namespace {

int bytesPerSample(Encoding encoding) {
    switch (encoding) {
    case Encoding::Float32:
        return 4;
    case Encoding::Float64:
        return 8;
    case Encoding::MuLaw:
    case Encoding::ALaw:
        return 1;
    default:
        return integerBits(encoding) / 8;
    }
}

/// libsndfile counts the byte that pads an AIFF file's samples as one of them. Where a frame is
/// one byte, that makes the sound longer.
void uncountAiffPadding(File& file) {
    for (Position at = 12; at + 8 <= file.size();) {
        const std::string chunk = bytesAt(file, at, 14);
        const auto lessen = [&](std::size_t offset) {
            const std::string count = bytesOfNumber(numberAt(chunk, offset, 4, true) - 1, 4, true);
            file.writeAt(at + static_cast<Position>(offset), std::as_bytes(std::span(count)));
        };
        if (chunk.starts_with("COMM")) {
            lessen(10);
        } else if (chunk.starts_with("SSND")) {
            lessen(4);
        }
        at += 8 + (numberAt(chunk, 4, 4, true) + 1) / 2 * 2;
    }
}

} // namespace

int chooseSoundFileFormat(const std::string& path, const WriteOptions& options) {
    const Container container = options.format.container;
    const int maxChannels = container == Container::Mp3    ? 2
                            : container == Container::Flac ? 8
                                                           : options.channelCount;
    if (options.channelCount > maxChannels) {
        throw Error(
            translatable("Core", "Cannot write \"%1\": %2 holds at most %3 channels, not %4."),
            {path, infoOf(container).name, std::to_string(maxChannels),
             std::to_string(options.channelCount)});
    }
    // libsndfile would let the 32-bit sizes wrap. Leave room for the other chunks.
    constexpr Position largestChunk = (Position{1} << 32) - (1 << 21);
    const bool huge =
        options.frameCount * options.channelCount * bytesPerSample(options.format.encoding) >
        largestChunk;
    if (huge && container == Container::Aiff) {
        throw Error(
            translatable("Core",
                         "Cannot write \"%1\": AIFF holds at most 4 GiB. Choose WAV or FLAC."),
            {path});
    }
    const int format = soundFileFormat(options.format);
    if (container != Container::Wav) {
        return format;
    }
    const bool extensible = !keepsLayout(options.metadata.channelLayout, {});
    return (format & SF_FORMAT_SUBMASK) | (huge         ? SF_FORMAT_RF64
                                           : extensible ? SF_FORMAT_WAVEX
                                                        : SF_FORMAT_WAV);
}

Encoder::Encoder(File& file, std::string path, const WriteOptions& options)
    : file_(file), path_(std::move(path)), options_(options),
      sound_(file, chooseSoundFileFormat(path_, options), options.sampleRateHz,
             options.channelCount) {
    if (sound_.handle() == nullptr) {
        checkWritten(0, 1);
    }
    // The peak chunk holds the time of day, and would make equal renders differ.
    if (sound_.majorFormat() != SF_FORMAT_RF64) { // where this request would add one
        sf_command(sound_.handle(), SFC_SET_ADD_PEAK_CHUNK, nullptr, SF_FALSE);
    }
    sf_command(sound_.handle(), SFC_SET_NORM_DOUBLE, nullptr, SF_FALSE);
    writeMetadata(sound_, options.metadata);
    if (options.format.container == Container::Vorbis ||
        options.format.container == Container::Mp3) {
        // Their defaults are coarse enough to smear the attacks again.
        double quality = 0.8;
        sf_command(sound_.handle(), SFC_SET_VBR_ENCODING_QUALITY, &quality, sizeof quality);
    }
    if (const int bits = integerBits(options.format.encoding); bits > 0) {
        quantiser_.emplace(bits);
    }
}

std::optional<float> Encoder::ceiling() const {
    if (quantiser_) {
        return quantiser_->ceiling();
    }
    return options_.format.encoding == Encoding::Lossy ? std::optional(1.0F) : std::nullopt;
}

void Encoder::write(std::span<const float> samples) {
    const auto count = std::ssize(samples);
    if (!quantiser_) {
        checkWritten(sf_write_float(sound_.handle(), samples.data(), count), samples.size());
        return;
    }
    quantiser_->convert(samples, words_);
    if (integerBits(options_.format.encoding) > 16) {
        checkWritten(sf_write_int(sound_.handle(), words_.data(), count), samples.size());
        return;
    }
    // Shorts go to a 16-bit file in one piece.
    shorts_.resize(words_.size());
    std::ranges::transform(words_, shorts_.begin(),
                           [](int word) { return static_cast<short>(word >> 16); });
    checkWritten(sf_write_short(sound_.handle(), shorts_.data(), count), samples.size());
}

void Encoder::writeExactly(std::span<double> samples) {
    if (options_.format.encoding == Encoding::Int32) {
        for (double& sample : samples) {
            sample *= 0x1p31;
        }
    }
    checkWritten(sf_write_double(sound_.handle(), samples.data(), std::ssize(samples)),
                 samples.size());
}

void Encoder::checkWritten(Position count, std::size_t wanted) const {
    sound_.checkAccess();
    if (count != static_cast<Position>(wanted)) {
        throw Error(translatable("Core", "Cannot write \"%1\": %2."), {path_, sound_.reason()});
    }
}

std::vector<Message> Encoder::finish() {
    if (options_.frameCount == 0) { // some headers wait for the first sample
        sf_command(sound_.handle(), SFC_UPDATE_HEADER_NOW, nullptr, 0);
    }
    sound_.close();
    if (sound_.majorFormat() == SF_FORMAT_AIFF &&
        SoundFile(file_).info().frames == options_.frameCount + 1) {
        uncountAiffPadding(file_);
    }
    appendCues(file_, sound_.majorFormat(), options_.sampleRateHz, options_.metadata);
    return lostMetadata(file_, options_.format.container, options_.metadata);
}

} // namespace selebi
