#include "core/vocoder/grain_energy.h"

#include <cmath>
#include <numeric>

namespace selebi {

void restoreGrainEnergy(const AudioBuffer& audio, Position offset, std::span<const float> window,
                        AudioBuffer& grain) {
    scaleGrain(gainToRestoreEnergy(audio, offset, window, grain), grain);
}

float gainToRestoreEnergy(const AudioBuffer& audio, Position offset, std::span<const float> window,
                          const AudioBuffer& grain) {
    const auto square = [](float value) { return double{value} * value; };
    double wanted = 0;
    double present = 0;
    for (int channel = 0; channel < grain.channelCount(); ++channel) {
        wanted += std::transform_reduce(
            window.begin(), window.end(), audio.channel(channel).begin() + offset, 0.0, std::plus(),
            [&](float weight, float sample) { return square(weight * weight * sample); });
        const auto samples = grain.channel(channel);
        present += std::transform_reduce(samples.begin(), samples.end(), 0.0, std::plus(), square);
    }
    constexpr double largestGain = 4; // a grain that has all but vanished is left so
    return static_cast<float>(present > 0 ? std::min(std::sqrt(wanted / present), largestGain) : 1);
}

void scaleGrain(float gain, AudioBuffer& grain) {
    for (int channel = 0; channel < grain.channelCount(); ++channel) {
        for (float& sample : grain.channel(channel)) {
            sample *= gain;
        }
    }
}

} // namespace selebi
