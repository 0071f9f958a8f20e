#include "core/files/encoder.h"

#include "core/files/channel_layout.h"
#include "core/files/metadata.h"
#include "core/files/pcm_header.h"

namespace selebi {
namespace {

WriteOptions withFittedMetadata(WriteOptions options) {
    options.metadata =
        fittedMetadata(std::move(options.metadata), options.format.container, options.sampleRateHz);
    return options;
}

/// Sorts the layout where the container has one order of speakers, and returns Encoder::places_.
std::vector<int> arrangeChannels(WriteOptions& options) {
    const Container container = options.format.container;
    const int count = options.channelCount;
    if (container == Container::Aiff || container == Container::Caf) {
        return {};
    }
    const std::vector<int> sorted = sortLayout(options.metadata, count);
    const std::vector<int> given = channelOrder(container, count);
    const bool isPlainOpus = opusFamilyWithoutSpeakers(options).has_value();
    std::vector<int> places(count);
    for (int channel = 0; channel < count; ++channel) {
        const int wanted = sorted[isPlainOpus ? channel : given[channel]];
        places[channel] = static_cast<int>(std::ranges::find(given, wanted) - given.begin());
    }
    // libsndfile takes up to eight channels of Opus for surround, and keeps only the bass of one.
    constexpr int fewestPlainChannels = 9;
    if (isPlainOpus && count < fewestPlainChannels) {
        places.resize(fewestPlainChannels, -1);
    }
    return std::ranges::is_sorted(places) ? std::vector<int>() : places;
}

template <typename Sample>
void rearrange(std::span<const Sample> samples, std::size_t channelCount,
               const std::vector<int>& places, std::vector<Sample>& result) {
    result.clear();
    for (std::size_t at = 0; at + channelCount <= samples.size(); at += channelCount) {
        for (const int place : places) {
            result.push_back(place < 0 ? 0 : samples[at + place]);
        }
    }
}

/// Uncompressed samples come bare from libsndfile.
int formatToEncode(const std::string& path, const WriteOptions& options) {
    const int format = chooseSoundFileFormat(path, options);
    const Container container = options.format.container;
    if (!hasPcmHeader(container)) {
        return format;
    }
    const bool bigEndian = container == Container::Aiff || container == Container::Caf;
    return SF_FORMAT_RAW | (format & SF_FORMAT_SUBMASK) |
           (bigEndian ? SF_ENDIAN_BIG : SF_ENDIAN_LITTLE);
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
    const bool huge = hasPcmHeader(container) && passesFourGibibytes(options);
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
    : file_(file), path_(std::move(path)), options_(withFittedMetadata(options)),
      places_(arrangeChannels(options_)), framing_(startFraming(file, options_)),
      sound_(file, formatToEncode(path_, options_), options.sampleRateHz,
             places_.empty() ? options.channelCount : static_cast<int>(places_.size()),
             [this](Position at, std::string_view bytes) { framing_->take(at, bytes); }) {
    if (sound_.handle() == nullptr) {
        checkWritten(0, 1);
    }
    sf_command(sound_.handle(), SFC_SET_NORM_DOUBLE, nullptr, SF_FALSE);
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

Encoder::~Encoder() {
    framing_->abandon(); // or libsndfile would end a pipe's stream as if it were whole
}

std::optional<float> Encoder::ceiling() const {
    if (quantiser_) {
        return quantiser_->ceiling();
    }
    return options_.format.encoding == Encoding::Lossy ? std::optional(1.0F) : std::nullopt;
}

void Encoder::write(std::span<const float> samples) {
    if (!places_.empty()) {
        rearrange(samples, options_.channelCount, places_, rearranged_);
        samples = rearranged_;
    }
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
    std::vector<double> rearranged;
    if (!places_.empty()) {
        rearrange<double>(samples, options_.channelCount, places_, rearranged);
        samples = rearranged;
    }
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
    framing_->finish();
    File headers;
    if (framing_->isPiped()) { // which cannot be read again
        headers = File::scratch();
        const std::string bytes = framing_->withoutSound();
        headers.write(std::as_bytes(std::span(bytes)));
    }
    const SoundSize size{options_.sampleRateHz, options_.channelCount, options_.frameCount};
    return lossesOf(options_.metadata, readMetadata(framing_->isPiped() ? headers : file_, size),
                    options_.format.container);
}

} // namespace selebi
