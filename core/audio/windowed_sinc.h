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

/// `share` runs from 0 at its centre to 1 at its edge.
[[nodiscard]] inline double kaiserWindow(double share, double beta) {
    const auto besselI0 = [](double value) {
        double sum = 1;
        double term = 1;
        for (int index = 1; term > 1e-12 * sum; ++index) {
            term *= value * value / (4.0 * index * index);
            sum += term;
        }
        return sum;
    };
    return besselI0(beta * std::sqrt(1 - share * share)) / besselI0(beta);
}

} // namespace selebi
