#include "core/pitch/formants.h"

#include "core/audio/streams.h"
#include "core/transform/fft.h"
#include "core/transform/window.h"

#include <cmath>
#include <optional>

namespace selebi {
namespace {

constexpr double formantWindowSeconds = 0.046;
constexpr int formantOverlap = 4;
/// Shorter than the period of a high voice, so the envelope does not follow single harmonics.
constexpr double envelopeQuefrencySeconds = 0.0016;
constexpr int envelopeRounds = 6;
constexpr float envelopeFloor = 1e-7F;                        // of the strongest bin's power
constexpr float largestLogGain = 3.5F;                        // 30 dB
constexpr double formantWindowSum = 3.0 / 8 * formantOverlap; // of overlapping squared Hann windows

void dropFirstFrames(AudioBuffer& audio, int count) {
    for (int channel = 0; channel < audio.channelCount(); ++channel) {
        const auto samples = audio.channel(channel);
        std::fill(std::shift_left(samples.begin(), samples.end(), count), samples.end(), 0.0F);
    }
}

/// The last window's worth of a stream.
struct RecentSound {
    RecentSound(std::unique_ptr<AudioStream> input, int channelCount, int windowLength)
        : stream(std::move(input)), fresh(channelCount, windowLength / formantOverlap),
          samples(channelCount, windowLength), spectra(channelCount) {}

    void advance() {
        stream->pull(fresh);
        dropFirstFrames(samples, static_cast<int>(fresh.frameCount()));
        samples.copy(fresh, {0, fresh.frameCount()}, samples.frameCount() - fresh.frameCount());
    }

    std::unique_ptr<AudioStream> stream;
    AudioBuffer fresh;
    AudioBuffer samples;
    Spectra spectra;
};

class FormantStream final : public PiecewiseStream {
public:
    FormantStream(std::unique_ptr<AudioStream> input, int channelCount, int sampleRateHz,
                  FormantOffset offset)
        : ratioAt_(std::move(offset.ratioAt)),
          fft_(windowLengthFor(formantWindowSeconds, sampleRateHz)),
          hop_(fft_.size() / formantOverlap),
          order_(std::max(2, static_cast<int>(envelopeQuefrencySeconds * sampleRateHz))),
          window_(hannWindow(fft_.size())), input_(std::move(input), channelCount, fft_.size()),
          sums_(channelCount, fft_.size()), samples_(fft_.size()), power_(fft_.binCount()),
          envelope_(fft_.binCount()), gains_(fft_.binCount()) {
        if (offset.guide) {
            guide_.emplace(std::move(offset.guide), offset.guideChannelCount, fft_.size());
        }
    }

private:
    void makePiece(AudioBuffer& piece) override {
        input_.advance();
        if (guide_) {
            guide_->advance();
        }
        pulled_ += hop_;
        dropFirstFrames(sums_, hop_);
        const double ratio = ratioAt_(pulled_ - fft_.size() / 2);
        plainFrames_ = ratio == 1 ? std::min(plainFrames_ + 1, formantOverlap) : 0;
        if (ratio == 1) {
            passOn();
        } else {
            if (guide_) {
                analyse(*guide_);
            }
            analyse(input_);
            findPower(guide_ ? guide_->spectra : input_.spectra);
            findEnvelope();
            findGains(ratio);
            synthesise();
        }
        // The first frames only reach back before the start.
        piece.reset(sums_.channelCount(), pulled_ < fft_.size() ? 0 : hop_);
        piece.copy(plainFrames_ == formantOverlap ? input_.samples : sums_, {0, piece.frameCount()},
                   0);
    }

    void passOn() {
        for (int channel = 0; channel < sums_.channelCount(); ++channel) {
            const auto sums = sums_.channel(channel);
            for (std::size_t at = 0; at < sums.size(); ++at) {
                sums[at] += input_.samples.channel(channel)[at] * window_[at] * window_[at] /
                            static_cast<float>(formantWindowSum);
            }
        }
    }

    void analyse(RecentSound& sound) {
        for (int channel = 0; channel < sound.samples.channelCount(); ++channel) {
            std::ranges::transform(sound.samples.channel(channel), window_, samples_.begin(),
                                   std::multiplies());
            fft_.forward(samples_, sound.spectra[channel]);
        }
    }

    void findPower(const Spectra& spectra) {
        std::ranges::fill(power_, 0.0F);
        for (const Spectrum& bins : spectra) {
            for (std::size_t bin = 0; bin < power_.size(); ++bin) {
                power_[bin] += std::norm(bins[bin]);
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
    void findGains(double ratio) {
        const std::size_t last = envelope_.size() - 1;
        double before = 0;
        double after = 0;
        for (std::size_t bin = 0; bin <= last; ++bin) {
            const double place =
                std::min(static_cast<double>(bin) * ratio, static_cast<double>(last));
            const auto below = std::min(static_cast<std::size_t>(place), last - 1);
            const auto share = static_cast<float>(place - static_cast<double>(below));
            const float wanted =
                envelope_[below] + share * (envelope_[below + 1] - envelope_[below]);
            gains_[bin] =
                std::exp(std::clamp(wanted - envelope_[bin], -largestLogGain, largestLogGain));
            before += power_[bin];
            after += static_cast<double>(power_[bin]) * gains_[bin] * gains_[bin];
        }
        const double level = after > 0 ? std::sqrt(before / after) : 1;
        for (float& gain : gains_) {
            gain *= static_cast<float>(level / formantWindowSum / fft_.size());
        }
    }

    void synthesise() {
        for (int channel = 0; channel < sums_.channelCount(); ++channel) {
            Spectrum& bins = input_.spectra[channel];
            std::ranges::transform(bins, gains_, bins.begin(), std::multiplies());
            fft_.inverse(bins, samples_);
            const auto sums = sums_.channel(channel);
            for (std::size_t at = 0; at < sums.size(); ++at) {
                sums[at] += samples_[at] * window_[at];
            }
        }
    }

    std::function<double(Position)> ratioAt_;
    Fft fft_;
    int hop_;
    int order_;
    Position pulled_ = 0;
    int plainFrames_ = 0; ///< how many of the last frames had a ratio of 1
    std::vector<float> window_;
    RecentSound input_;
    std::optional<RecentSound> guide_;
    AudioBuffer sums_;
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
    return withMovingFormants(std::move(input), channelCount, sampleRateHz,
                              {[pitchRatio](Position) { return pitchRatio; }});
}

std::unique_ptr<AudioStream> withMovingFormants(std::unique_ptr<AudioStream> input,
                                                int channelCount, int sampleRateHz,
                                                FormantOffset offset) {
    return std::make_unique<FormantStream>(std::move(input), channelCount, sampleRateHz,
                                           std::move(offset));
}

} // namespace selebi
