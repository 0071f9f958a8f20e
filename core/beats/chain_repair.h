#pragma once

#include "core/beats/pulse_curves.h"

namespace selebi {

// A chain is the rising steps of the curves that are taken for beats.

/// Under a run of even sixteenth notes, a chain may slide onto whichever is a little louder for a
/// while. `firm` has kept to one of the beat's equal `parts` throughout, and mends such stretches.
[[nodiscard]] std::vector<Position> withoutSlips(const PulseCurves& curves,
                                                 std::span<const Position> chain,
                                                 std::span<const Position> firm, int parts);

/// The chain, or if it has followed the off-beats, straight or swung, the beats between its steps.
[[nodiscard]] std::vector<Position> movedOntoBeats(const PulseCurves& curves,
                                                   std::vector<Position> chain);

} // namespace selebi
