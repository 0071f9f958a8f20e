#include "core/audio/levels.h"

#include <bit>
#include <cmath>
#include <numbers>
#include <numeric>

namespace selebi {

float peakIn(std::span<const float> samples) {
    // Magnitudes sort as their bits do, and integer maxima vectorise.
    std::int32_t largest = 0;
    for (const float sample : samples) {
        largest = std::max(largest, std::bit_cast<std::int32_t>(std::abs(sample)));
    }
    return std::bit_cast<float>(largest);
}

float peakIn(const AudioBuffer& audio) {
    float largest = 0;
    for (int channel = 0; channel < audio.channelCount(); ++channel) {
        largest = std::max(largest, peakIn(audio.channel(channel)));
    }
    return largest;
}

double energyIn(std::span<const float> samples) {
    return std::transform_reduce(samples.begin(), samples.end(), 0.0, std::plus(),
                                 [](double sample) { return sample * sample; });
}

double nearness(double distance, double length) {
    return distance < length ? (1 + std::cos(std::numbers::pi * distance / length)) / 2 : 0;
}

} // namespace selebi
