#pragma once

#include <cmath>
#include <numbers>

namespace selebi {

/// The weight of a sample in the waveform `distance` samples from it: a sinc under a Hann window
/// that ends `reach` samples away.
[[nodiscard]] inline double windowedSinc(double distance, int reach) {
    const double angle = std::numbers::pi * distance;
    return angle == 0 ? 1 : std::sin(angle) / angle * (1 + std::cos(angle / reach)) / 2;
}

} // namespace selebi
