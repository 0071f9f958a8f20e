#pragma once

#include "core/audio/audio_source.h"
#include "core/time/event.h"

namespace selebi {

/// What a detector that works in frames knows of an event.
struct Onset {
    Position position = 0; ///< its best guess
    Range seen;            ///< where the attack may be
    double strength = 0;
};

/// Moves each onset to the attack that it saw, if there is one, and keeps those in `range` that
/// have none stronger within `distance`. Their rate is 1.
[[nodiscard]] std::vector<Event> eventsOfOnsets(const AudioSource& source,
                                                std::span<const Onset> onsets, Position distance,
                                                Range range);

/// Onsets by spectral flux (Dixon, 2006), in a DGT of redundancy 16: the peaks of the summed rise
/// in magnitude that are `threshold` times its mean nearby, but for those that
/// the beating of held notes makes. The same whatever the range.
[[nodiscard]] std::vector<Event> findFluxOnsets(const AudioSource& source, int windowLength,
                                                double threshold, Range range);

} // namespace selebi
