#pragma once

#include "core/audio/audio_buffer.h"
#include "core/transform/fft.h"
#include "core/transform/window.h"

namespace selebi {

/// The power in each bin through a Hann window, summed over the channels.
class PowerSpectrum {
public:
    explicit PowerSpectrum(int size)
        : fft_(size), window_(hannWindow(size)), windowed_(size), power_(fft_.binCount()) {}

    [[nodiscard]] int size() const { return fft_.size(); }

    /// The window must lie within `samples`. Valid until the next call.
    [[nodiscard]] std::span<const float> of(const AudioBuffer& samples, Position centre) {
        std::ranges::fill(power_, 0.0F);
        for (int channel = 0; channel < samples.channelCount(); ++channel) {
            std::ranges::transform(samples.channel(channel).subspan(centre - size() / 2, size()),
                                   window_, windowed_.begin(), std::multiplies());
            fft_.forward(windowed_, bins_);
            for (std::size_t bin = 0; bin < power_.size(); ++bin) {
                power_[bin] += std::norm(bins_[bin]);
            }
        }
        return power_;
    }

private:
    Fft fft_;
    std::vector<float> window_;
    AlignedVector<float> windowed_;
    Spectrum bins_;
    std::vector<float> power_;
};

} // namespace selebi
