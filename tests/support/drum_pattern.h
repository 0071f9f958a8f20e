#pragma once

#include "core/audio/audio_buffer.h"

namespace selebi::test {

struct DrumPattern {
    AudioBuffer audio;
    std::vector<Position> attacks;
};

/// A recorded hit in mono: cut to start at its attack, faded out by 110 ms, with a peak of 1.
[[nodiscard]] AudioBuffer dryHit(const char* recordingName);

/// Twelve different dry hits, about 300 ms apart, at 44.1 kHz.
[[nodiscard]] DrumPattern dryHits(float gain = 0.5F);

} // namespace selebi::test
