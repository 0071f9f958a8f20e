#pragma once

#include "core/base/range.h"

#include <span>
#include <vector>

namespace selebi {

/// A percussive moment of the source.
struct Event {
    Position position = 0; ///< of the attack
    double rate = 1;       ///< compression rate, 0 to 1: how much of the sound is percussive
    bool enabled = true;
    bool byUser = false;

    bool operator==(const Event&) const = default;
};

/// A decision of the user's, which outlives any change of thresholds or method.
struct EventEdit {
    /// Where the event was detected or added. Whatever is detected near here gives way.
    Position anchor = 0;
    Event event;          ///< stands in its place...
    bool removed = false; ///< ...unless it was deleted

    bool operator==(const EventEdit&) const = default;
};

/// How near to an anchor a detected event counts as the same event.
constexpr double editReachSeconds = 0.01;

/// The events in order, without those that have a higher rate within `distance` of them.
[[nodiscard]] std::vector<Event> strongestApart(std::vector<Event> events, Position distance);

/// The same, added to the end of `kept`, with no memory of its own. Sorts `events`.
void appendStrongestApart(std::span<Event> events, Position distance, std::vector<Event>& kept);

/// The events in `range` once the edits are made, in order, disabled ones included.
[[nodiscard]] std::vector<Event> applyEdits(std::vector<Event> detected,
                                            std::span<const EventEdit> edits, Range range,
                                            int sampleRateHz);

} // namespace selebi
