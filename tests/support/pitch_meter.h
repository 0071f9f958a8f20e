#pragma once

#include "tests/support/signals.h"

#include <cmath>

namespace selebi::test {

/// The mean pitch of a pure tone around a position, above `hz`, from its rising zero crossings.
[[nodiscard]] inline double semitonesAround(const AudioBuffer& audio, Position centre, double hz) {
    constexpr Position reach = 300;
    const auto samples = audio.channel(0);
    std::vector<double> crossings;
    for (Position at = centre - reach; at < centre + reach; ++at) {
        if (samples[at] < 0 && samples[at + 1] >= 0) {
            crossings.push_back(static_cast<double>(at) +
                                samples[at] / (samples[at] - samples[at + 1]));
        }
    }
    if (crossings.size() < 2) {
        return NAN;
    }
    const double period =
        (crossings.back() - crossings.front()) / static_cast<double>(crossings.size() - 1);
    return 12 * std::log2(testRateHz / period / hz);
}

} // namespace selebi::test
