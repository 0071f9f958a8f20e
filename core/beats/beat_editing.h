#pragma once

#include "core/beats/beat.h"

#include <optional>

namespace selebi {

// Corrections to a list of beats. A beat is known by its position, and a position that has none
// leaves the list as it is. Adding or deleting a beat renumbers only the bar that it is in.

/// No correction brings two beats nearer than this.
constexpr double shortestBeatSeconds = 0.05;

[[nodiscard]] std::optional<std::size_t> indexOfBeat(std::span<const Beat> beats, Position at);
[[nodiscard]] std::span<const Beat> beatsIn(std::span<const Beat> beats, Range range);

/// The nearest position to `to` that the beat's neighbours and the ends of the source allow.
[[nodiscard]] Position allowedBeatPosition(std::span<const Beat> beats, Position beat, Position to,
                                           Position sourceLength, int sampleRateHz);
[[nodiscard]] std::vector<Beat> withBeatMoved(std::vector<Beat> beats, Position beat, Position to,
                                              Position sourceLength, int sampleRateHz);
/// Where a beat was missing it takes that one's number; elsewhere its bar grows by one. Throws
/// Error outside the source, and where there is a beat already.
[[nodiscard]] std::vector<Beat> withBeatAdded(std::vector<Beat> beats, Position at,
                                              Position sourceLength, int sampleRateHz);
/// Its bar shrinks by one, unless the space that is left is counted as having a beat missing.
[[nodiscard]] std::vector<Beat> withoutBeat(std::vector<Beat> beats, Position beat);
/// With `others`, which lie in the range, in place of the beats there. They also take the place of
/// any just outside it that stand for the same beat.
[[nodiscard]] std::vector<Beat> withBeatsReplaced(std::span<const Beat> beats, Range range,
                                                  std::span<const Beat> others);

/// Counts the beats of a range in bars of the usual length, of which one starts on `beat`. The
/// count stops at a break in the music, on either side.
[[nodiscard]] std::vector<Beat> withBarStartingAt(std::vector<Beat> beats, Position beat,
                                                  Range range);
/// Counts the beats of a range in bars of this length, from the first bar line of each passage.
[[nodiscard]] std::vector<Beat> withBeatsPerBar(std::vector<Beat> beats, int perBar, Range range);

/// Keeps every second beat of a range, from the first bar line of each passage.
[[nodiscard]] std::vector<Beat> withBeatsHalved(std::span<const Beat> beats, Range range);
/// Adds a beat halfway after each in a range. The bar lines stay, and others come between them.
[[nodiscard]] std::vector<Beat> withBeatsDoubled(std::span<const Beat> beats, Range range,
                                                 Position sourceLength, int sampleRateHz);
/// Moves the beats of a range halfway to the next, for when they are on the off-beats.
[[nodiscard]] std::vector<Beat> withBeatsShifted(std::span<const Beat> beats, Range range,
                                                 Position sourceLength, int sampleRateHz);

} // namespace selebi
