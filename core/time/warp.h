#pragma once

#include "core/time/event.h"
#include "core/time/timing.h"

namespace selebi {

// Operations on warp markers. Each returns a timing that fits the source, or throws Error.

/// The frames from one line of the grid to the next. The grid must have a tempo.
[[nodiscard]] double gridSpacing(const BeatGrid& grid, int sampleRateHz);
/// The output position of a line of the grid. A swing of 1 delays every second line by a third of
/// the spacing, which gives triplets.
[[nodiscard]] double gridLine(const BeatGrid& grid, Position index, int sampleRateHz,
                              double swing = 0);
/// The index of the line nearest to an output position. The grid must have a tempo.
[[nodiscard]] Position nearestGridLine(const BeatGrid& grid, double output, int sampleRateHz,
                                       double swing = 0);

/// The nearest line, or enabled event, if there is one within reach; else the position itself.
[[nodiscard]] Position snapToGrid(Position output, const BeatGrid& grid, int sampleRateHz,
                                  Position reach);
[[nodiscard]] Position snapToEvent(Position source, std::span<const Event> events, Position reach);

/// Adds a marker, or moves the one at that source position. The output position is held to what
/// its neighbours and the factor limits allow, as a drag needs. At the end of the source it sets
/// the length; at the start it does nothing.
[[nodiscard]] Timing withMarker(Timing timing, TimePoint marker, Position sourceLength);
/// Adds markers that pin points of the source, such as labels, to where they fall now.
[[nodiscard]] Timing withMarkersAt(Timing timing, std::span<const Position> sources,
                                   Position sourceLength);
/// Removes the markers in a range of the source. The length stays.
[[nodiscard]] Timing withoutMarkers(Timing timing, Range source);

/// Stretches a range of the source by `factor`. The rest keeps its own factors, and where those
/// are 1 its samples; what follows moves along.
[[nodiscard]] Timing withRangeStretched(Timing timing, Range source, double factor,
                                        Position sourceLength);
/// Likewise, with the tempo moving evenly, beat by beat, from that of one factor to the other's.
[[nodiscard]] Timing withRamp(Timing timing, Range source, double startFactor, double endFactor,
                              Position sourceLength, int sampleRateHz);

struct Quantising {
    double strength = 1; ///< the share of the way to the line, 0 to 1
    double swing = 0;    ///< 0 to 1, as for gridLine()
};

/// Moves the enabled events in a range toward the timing's grid. Of several near one line only the
/// nearest gets a marker, so a flam stays a flam. Nothing outside the range moves.
[[nodiscard]] Timing withEventsQuantised(Timing timing, std::span<const Event> events, Range source,
                                         Quantising amount, Position sourceLength,
                                         int sampleRateHz);

} // namespace selebi
