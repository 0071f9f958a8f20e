#pragma once

#include "widgets/plots/lane.h"
#include "widgets/timing/musical_time.h"

namespace selebi {

/// Lines that would be nearer than this are neither drawn nor snapped to.
constexpr double pixelsBetweenGridLines = 10;

/// Visits the lines in a lane's view that are at least `pixels` apart, with the column of each.
/// `map` is for a lane in the source's time, and null for one in the result's.
void forEachGridLine(const Lane& lane, const MusicalTime& time, double pixels, const TimeMap* map,
                     const std::function<void(Position line, double x)>& visit);

/// Bars strongest, then beats, then the other lines.
void paintBeatGrid(QPainter& painter, const Lane& lane, const MusicalTime& time,
                   const QColor& colour, const TimeMap* map = nullptr);

} // namespace selebi
