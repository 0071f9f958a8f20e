#pragma once

#include "tests/support/signals.h"

#include <numbers>

namespace selebi::test {

/// Pulses through one formant, with a vibrato that `factor` slows down.
[[nodiscard]] inline AudioBuffer vowel(double pitchHz, Position frameCount, double factor = 1) {
    AudioBuffer voice(1, frameCount);
    double phase = 0;
    for (Position at = 0; at < frameCount; ++at) {
        const double seconds = static_cast<double>(at) / testRateHz / factor;
        phase += 2 * std::numbers::pi * pitchHz * (1 + 0.02 * std::sin(33 * seconds)) / testRateHz;
        for (int harmonic = 1; harmonic <= 40; ++harmonic) {
            const double formant = 1 + 4 / (1 + std::pow((harmonic * pitchHz - 700) / 150, 2));
            voice.channel(0)[at] +=
                static_cast<float>(0.05 * formant / harmonic * std::cos(harmonic * phase));
        }
    }
    return voice;
}

} // namespace selebi::test
