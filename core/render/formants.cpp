#include "core/render/formants.h"

#include "core/audio/streams.h"
#include "core/transform/fft.h"
#include "core/transform/window.h"

#include <cmath>

namespace selebi {
namespace {

constexpr double formantWindowSeconds = 0.046;
constexpr int formantOverlap = 4;
/// Shorter than the period of a high voice, so the envelope does not follow single harmonics.
constexpr double envelopeQuefrencySeconds = 0.0016;
constexpr int envelopeRounds = 6;
constexpr float envelopeFloor = 1e-7F; // of the strongest bin's power
constexpr float largestLogGain = 3.5F; // 30 dB

class FormantStream final : public PiecewiseStream {
public:
    FormantStream(std::unique_ptr<AudioStream> input, int channelCount, int sampleRateHz,
                  double pitchRatio)
        : input_(std::move(input)), pitchRatio_(pitchRatio),
          fft_(windowLengthFor(formantWindowSeconds, sampleRateHz)),
          hop_(fft_.size() / formantOverlap),
          order_(std::max(2, static_cast<int>(envelopeQuefrencySeconds * sampleRateHz))),
          window_(hannWindow(fft_.size())), fresh_(channelCount, hop_),
          recent_(channelCount, fft_.size()), sums_(channelCount, fft_.size()),
          spectra_(channelCount), samples_(fft_.size()), power_(fft_.binCount()),
          envelope_(fft_.binCount()), gains_(fft_.binCount()) {}

private:
    void makePiece(AudioBuffer& piece) override {
        input_->pull(fresh_);
        advance(recent_);
        recent_.copy(fresh_, {0, hop_}, fft_.size() - hop_);
        analyse();
        findEnvelope();
        findGains();
        advance(sums_);
        synthesise();
        // The first frames only reach back before the start.
        piece.reset(fresh_.channelCount(), framesToSkip_ > 0 ? 0 : hop_);
        piece.copy(sums_, {0, piece.frameCount()}, 0);
        framesToSkip_ = std::max(0, framesToSkip_ - 1);
    }

    void advance(AudioBuffer& audio) const {
        for (int channel = 0; channel < audio.channelCount(); ++channel) {
            const auto samples = audio.channel(channel);
            std::fill(std::shift_left(samples.begin(), samples.end(), hop_), samples.end(), 0.0F);
        }
    }

    void analyse() {
        std::ranges::fill(power_, 0.0F);
        for (int channel = 0; channel < recent_.channelCount(); ++channel) {
            std::ranges::transform(recent_.channel(channel), window_, samples_.begin(),
                                   std::multiplies());
            fft_.forward(samples_, spectra_[channel]);
            for (std::size_t bin = 0; bin < power_.size(); ++bin) {
                power_[bin] += std::norm(spectra_[channel][bin]);
            }
        }
    }

    /// The true envelope (Röbel and Rodet, 2005): cepstral smoothing, repeated on the larger of
    /// spectrum and envelope, so that it rests on the harmonics and not between them.
    void findEnvelope() {
        const float floor = std::ranges::max(power_) * envelopeFloor + 1e-30F;
        std::ranges::transform(power_, gains_.begin(),
                               [&](float power) { return std::log(power + floor) / 2; });
        envelope_ = gains_;
        for (int round = 0; round < envelopeRounds; ++round) {
            logarithms_.resize(envelope_.size());
            for (std::size_t bin = 0; bin < envelope_.size(); ++bin) {
                gains_[bin] = std::max(gains_[bin], envelope_[bin]);
                logarithms_[bin] = gains_[bin] / static_cast<float>(fft_.size());
            }
            fft_.inverse(logarithms_, samples_);
            std::fill(samples_.begin() + order_ + 1, samples_.end() - order_, 0.0F);
            fft_.forward(samples_, logarithms_);
            std::ranges::transform(logarithms_, envelope_.begin(),
                                   [](Complex value) { return value.real(); });
        }
    }

    /// One gain for all channels, scaled so that the frame keeps its energy.
    void findGains() {
        const std::size_t last = envelope_.size() - 1;
        double before = 0;
        double after = 0;
        for (std::size_t bin = 0; bin <= last; ++bin) {
            const double place =
                std::min(static_cast<double>(bin) * pitchRatio_, static_cast<double>(last));
            const auto below = std::min(static_cast<std::size_t>(place), last - 1);
            const auto share = static_cast<float>(place - static_cast<double>(below));
            const float wanted =
                envelope_[below] + share * (envelope_[below + 1] - envelope_[below]);
            gains_[bin] =
                std::exp(std::clamp(wanted - envelope_[bin], -largestLogGain, largestLogGain));
            before += power_[bin];
            after += static_cast<double>(power_[bin]) * gains_[bin] * gains_[bin];
        }
        constexpr double windowSum =
            3.0 / 8 * formantOverlap; // of overlapping squared Hann windows
        const double level = after > 0 ? std::sqrt(before / after) : 1;
        for (float& gain : gains_) {
            gain *= static_cast<float>(level / windowSum / fft_.size());
        }
    }

    void synthesise() {
        for (int channel = 0; channel < sums_.channelCount(); ++channel) {
            Spectrum& bins = spectra_[channel];
            std::ranges::transform(bins, gains_, bins.begin(), std::multiplies());
            fft_.inverse(bins, samples_);
            const auto sums = sums_.channel(channel);
            for (std::size_t at = 0; at < sums.size(); ++at) {
                sums[at] += samples_[at] * window_[at];
            }
        }
    }

    std::unique_ptr<AudioStream> input_;
    double pitchRatio_;
    Fft fft_;
    int hop_;
    int order_;
    int framesToSkip_ = formantOverlap - 1;
    std::vector<float> window_;
    AudioBuffer fresh_;
    AudioBuffer recent_;
    AudioBuffer sums_;
    Spectra spectra_;
    Spectrum logarithms_;
    AlignedVector<float> samples_;
    std::vector<float> power_;
    std::vector<float> envelope_; ///< natural logarithm of the magnitude
    std::vector<float> gains_;
};

} // namespace

std::unique_ptr<AudioStream> withFormantsOffset(std::unique_ptr<AudioStream> input,
                                                int channelCount, int sampleRateHz,
                                                double pitchRatio) {
    return std::make_unique<FormantStream>(std::move(input), channelCount, sampleRateHz,
                                           pitchRatio);
}

} // namespace selebi
