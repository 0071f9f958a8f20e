#pragma once

#include "core/time/timing.h"

namespace selebi {

// A step in a pitch curve is two points on neighbouring frames.

/// A step for each line of a pitch map that is as long as a time map may be.
constexpr std::size_t maxPitchPoints = 2 * maxMarkers;
/// Beyond an octave and a half, a voice's formants leave the range where it has any sound.
constexpr double maxFormantSemitones = 18;

/// The height of a curve at a point of the source; 0 if it has no points.
[[nodiscard]] double semitonesAt(std::span<const PitchPoint> curve, double source);
/// The points in a range of the source.
[[nodiscard]] std::span<const PitchPoint> pointsIn(std::span<const PitchPoint> curve, Range source);

/// What is heard at a point of the source: the transposition, the curve, and with varispeed the
/// speed of `map`, which is the timing's. 2 is an octave up.
[[nodiscard]] double pitchRatioAt(const Timing& timing, const TimeMap& map, double source);
/// Whether any pitch or formant would be moved at some speed.
[[nodiscard]] bool movesFrequencies(const Timing& timing);

/// Adds a point to the curve, or replaces the one at its position.
[[nodiscard]] Timing withPitchPoint(Timing timing, PitchPoint point);
[[nodiscard]] Timing withoutPitchPoints(Timing timing, Range source);
/// With the curve level at `semitones` over a range of the source, and as it was elsewhere.
/// Throws Error if the range holds no audio.
[[nodiscard]] Timing withRangeShifted(Timing timing, Range source, double semitones,
                                      Position sourceLength);

/// The curve that starts at 0, and steps to the height of each point at its position. They rise.
[[nodiscard]] std::vector<PitchPoint> curveOfSteps(std::span<const PitchPoint> steps);

/// Throws Error for a curve or a formant shift that would suit no source. Part of checkTiming().
void checkPitch(const Timing& timing);

} // namespace selebi
