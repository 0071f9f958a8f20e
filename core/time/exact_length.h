#pragma once

#include "core/base/exact_range.h"
#include "core/time/timing.h"

namespace selebi {

// Timings whose result has a length that is right to the frame, as a loop needs. The ends of a trim
// are rounded one by one, so the plain factor can miss by a frame. Each throws Error if the timing
// would not fit the source.

/// Of the result, within the trim.
[[nodiscard]] Position heardLength(const Timing& timing, Position sourceLength);

/// Changes the factor so that so many seconds are heard.
[[nodiscard]] Timing withDuration(const Timing& timing, double seconds, Position sourceLength,
                                  int sampleRateHz);

/// Changes the factor so that the grid, which must have a tempo, gets this one. A trim of whole
/// grid lines stays one.
[[nodiscard]] Timing withResultTempo(Timing timing, double bpm, Position sourceLength,
                                     int sampleRateHz);

/// Trims to a part of the source, which keeps the length that it has in the result. Where no trim
/// alone can give that length, warp markers hold its two ends.
[[nodiscard]] Timing withTrim(Timing timing, ExactRange part, Position sourceLength);

} // namespace selebi
