#pragma once

#include "core/audio/audio_source.h"

#include <optional>

namespace selebi {

struct AttackError {
    /// How far the hit's envelope in five bands is from the original's, relative to it, from
    /// 25 ms before the attack to 12 ms after. 0 is the same hit, and 1 is no better than silence.
    double shape = 0;
    /// The energy that has appeared between 40 and 3 ms before the attack, relative to that of
    /// the hit's first 20 ms.
    double preEcho = 0;
    /// As `shape` and with its alignment, but up to 60 ms after the attack, so with the decay.
    double body = 0;
};

/// Where a hit is, and where it should be in the result.
struct AttackPlace {
    Position original = 0;
    Position result = 0;
    double factor = 1; ///< of the stretch that leads up to it
};

/// Compares one hit above 1 kHz, since a window this short sees the phase of anything lower. The
/// hit is first aligned within 35 ms: a late but sharp one is not a smeared one. The result is
/// scaled by `resultGain`. Nothing if the original has no sound there, or no treble at all.
[[nodiscard]] std::optional<AttackError> attackError(const AudioSource& original,
                                                     const AudioSource& result,
                                                     const AttackPlace& place, double resultGain);

} // namespace selebi
