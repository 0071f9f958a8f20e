#pragma once

#include "core/audio/audio_buffer.h"

namespace selebi {

/// Of a switch, a loop's seam, a start and a stop.
constexpr double fadeSeconds = 0.01;

/// Rises from 0 to 1 over `length` frames, flat at both ends. Two sounds mixed by it and its
/// complement never exceed the louder one, whatever their phases.
[[nodiscard]] inline float fadeIn(Position frame, Position length) {
    if (frame >= length) {
        return 1;
    }
    const float share = static_cast<float>(frame) / static_cast<float>(length);
    return share * share * (3 - 2 * share);
}

/// Turns `from` into `to`; both start `offset` frames into a fade of that length. Where the two
/// are the same, so is the result, exactly.
inline void crossfade(AudioBuffer& from, const AudioBuffer& to, Position offset, Position length) {
    for (int channel = 0; channel < from.channelCount(); ++channel) {
        const auto mixed = from.channel(channel);
        const auto other = to.channel(channel);
        for (Position frame = 0; frame < from.frameCount(); ++frame) {
            const float weight = fadeIn(offset + frame, length);
            mixed[frame] =
                weight < 1 ? mixed[frame] + weight * (other[frame] - mixed[frame]) : other[frame];
        }
    }
}

} // namespace selebi
