#pragma once

#include "core/beats/beat.h"
#include "tests/support/signals.h"

#include <numbers>

namespace selebi::test {

/// Beats from `startSeconds` on, whose tempo swings by the share `drift` every 40 beats.
inline std::vector<Beat> beatsAt(double bpm, int count, double startSeconds = 0, double drift = 0,
                                 int perBar = 4, int rateHz = testRateHz) {
    std::vector<Beat> beats;
    double seconds = startSeconds;
    for (int index = 0; index < count; ++index) {
        beats.push_back({std::llround(seconds * rateHz), index % perBar + 1});
        seconds += 60 / bpm / (1 + drift * std::sin(index * std::numbers::pi / 20));
    }
    return beats;
}

/// Ticks that are higher and louder on the bar lines.
inline AudioBuffer metronomeOn(std::span<const Beat> beats, double seconds,
                               int rateHz = testRateHz) {
    AudioBuffer audio(1, std::llround(seconds * rateHz));
    for (const Beat& beat : beats) {
        const bool accented = beat.numberInBar == 1;
        AudioBuffer tick = tone(accented ? 1500 : 1000, rateHz / 20, rateHz, accented ? 0.6 : 0.35);
        for (Position at = 0; at < tick.frameCount(); ++at) {
            tick.channel(0)[at] *=
                std::exp(-125 * static_cast<float>(at) / static_cast<float>(rateHz));
        }
        mixInto(audio, tick, beat.position);
    }
    return audio;
}

} // namespace selebi::test
