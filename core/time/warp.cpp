#include "core/time/warp.h"

#include "core/base/limits.h"
#include "core/base/message.h"
#include "core/time/tempo.h"

#include <array>
#include <cmath>
#include <map>

namespace selebi {
namespace {

Range selectedPart(Range range, Position sourceLength) {
    const Range part = range.within({0, sourceLength});
    if (part.empty()) {
        throw Error(translatable("Core", "The selection holds no audio."));
    }
    return part;
}

/// The nearest output position at which both lines, to `before` and to `after`, are allowed.
Position heldBetween(TimePoint before, TimePoint marker, std::optional<TimePoint> after) {
    const auto allowed = [](Position sourceLength) {
        const auto frames = static_cast<double>(sourceLength);
        return Range{std::max<Position>(1, std::llround(frames * limits::minFactor)),
                     std::llround(frames * limits::maxFactor)};
    };
    const Range first = allowed(marker.source - before.source);
    Position least = before.output + first.begin;
    Position most = before.output + first.end;
    if (after) {
        const Range second = allowed(after->source - marker.source);
        least = std::max(least, after->output - second.end);
        most = std::min(most, after->output - second.begin);
    }
    return std::min(std::max(marker.output, least), most);
}

/// Replaces the map over a range by `inner`, which counts from the range's start and ends at its
/// end. What follows keeps its slopes.
Timing withPartReplaced(Timing timing, const TimeMap& map, Range range,
                        std::span<const TimePoint> inner) {
    std::vector<TimePoint> points;
    std::ranges::copy_if(map.points(), std::back_inserter(points),
                         [&](const TimePoint& point) { return point.source < range.begin; });
    const TimePoint start{range.begin, map.outputPosition(range.begin)};
    points.push_back(start);
    for (const TimePoint& point : inner) {
        points.push_back({start.source + point.source, start.output + point.output});
    }
    const Position shift = points.back().output - map.outputPosition(range.end);
    for (const TimePoint& point : map.points()) {
        if (point.source > range.end) {
            points.push_back({point.source, point.output + shift});
        }
    }
    return withTimeMap(std::move(timing), mapThroughRising(points, points.back()));
}

} // namespace

double gridSpacing(const BeatGrid& grid, int sampleRateHz) {
    return framesInBeat(grid.bpm, sampleRateHz) / grid.linesPerBeat;
}

double gridLine(const BeatGrid& grid, Position index, int sampleRateHz, double swing) {
    const double lines = static_cast<double>(index) + (index % 2 != 0 ? swing / 3 : 0);
    return static_cast<double>(grid.origin) + lines * gridSpacing(grid, sampleRateHz);
}

Position nearestGridLine(const BeatGrid& grid, double output, int sampleRateHz, double swing) {
    const Position straight =
        std::llround((output - static_cast<double>(grid.origin)) / gridSpacing(grid, sampleRateHz));
    const std::array nearby{straight, straight - 1, straight + 1};
    return std::ranges::min(nearby, {}, [&](Position index) {
        return std::abs(gridLine(grid, index, sampleRateHz, swing) - output);
    });
}

Position snapToGrid(Position output, const BeatGrid& grid, int sampleRateHz, Position reach) {
    if (grid.bpm <= 0) {
        return output;
    }
    const Position index = nearestGridLine(grid, static_cast<double>(output), sampleRateHz);
    const Position line = std::llround(gridLine(grid, index, sampleRateHz));
    return std::abs(line - output) <= reach ? line : output;
}

Position snapToEvent(Position source, std::span<const Event> events, Position reach) {
    Position snapped = source;
    for (const Event& event : events) {
        if (event.enabled && std::abs(event.position - source) <= reach) {
            snapped = event.position;
            reach = std::abs(snapped - source);
        }
    }
    return snapped;
}

Timing withMarker(Timing timing, TimePoint marker, Position sourceLength) {
    if (marker.source <= 0 || marker.source > sourceLength) {
        return timing;
    }
    const TimeMap map = timing.timeMap(sourceLength);
    std::vector<TimePoint> points(map.points().begin(), map.points().end());
    std::erase_if(points, [&](const TimePoint& point) { return point.source == marker.source; });
    const auto after = std::ranges::lower_bound(points, marker.source, {}, &TimePoint::source);
    marker.output = heldBetween(*(after - 1), marker,
                                after == points.end() ? std::nullopt : std::optional(*after));
    points.insert(after, marker);
    return withTimeMap(std::move(timing), mapThroughRising(points, points.back()));
}

Timing withMarkersAt(Timing timing, std::span<const Position> sources, Position sourceLength) {
    const TimeMap map = timing.timeMap(sourceLength);
    std::vector<TimePoint> points = timing.markers;
    for (const Position source : sources) {
        points.push_back({source, map.outputPosition(source)});
    }
    std::ranges::sort(points, {}, &TimePoint::source);
    return withTimeMap(std::move(timing), mapThroughRising(points, map.points().back()));
}

Timing withoutMarkers(Timing timing, Range source) {
    std::erase_if(timing.markers,
                  [&](const TimePoint& each) { return source.contains(each.source); });
    return timing;
}

Timing withRangeStretched(Timing timing, Range source, double factor, Position sourceLength) {
    const Range part = selectedPart(source, sourceLength);
    const TimeMap map = timing.timeMap(sourceLength);
    return withPartReplaced(std::move(timing), map, part,
                            TimeMap::constant(part.length(), factor).points().last(1));
}

Timing withRamp(Timing timing, Range source, double startFactor, double endFactor,
                Position sourceLength, int sampleRateHz) {
    checkFactor(startFactor);
    checkFactor(endFactor);
    const Range part = selectedPart(source, sourceLength);
    if (startFactor == endFactor) {
        return withRangeStretched(std::move(timing), part, startFactor, sourceLength);
    }
    // The tempo is v(s) = v0 + slope·s, and the output position is the integral of 1 / v.
    const auto length = static_cast<double>(part.length());
    const double slope = (1 / endFactor - 1 / startFactor) / length;
    // Straight pieces of h frames miss the curve by h²·|slope| / (8·v²): keep that under 0.2 ms.
    const double slowest = 1 / std::max(startFactor, endFactor);
    const double step = slowest * std::sqrt(8 * 0.0002 * sampleRateHz / std::abs(slope));
    const auto count = static_cast<Position>(std::clamp(std::ceil(length / step), 8.0, 2000.0));
    std::vector<TimePoint> inner;
    for (Position index = 1; index <= count; ++index) {
        const Position at = part.length() * index / count;
        inner.push_back(
            {at, std::llround(std::log1p(slope * static_cast<double>(at) * startFactor) / slope)});
    }
    const TimeMap map = timing.timeMap(sourceLength);
    return withPartReplaced(std::move(timing), map, part, inner);
}

Timing withEventsQuantised(Timing timing, std::span<const Event> events, Range source,
                           Quantising amount, Position sourceLength, int sampleRateHz) {
    if (timing.grid.bpm <= 0) {
        throw Error(translatable("Core", "Quantising needs a beat grid: set the tempo first."));
    }
    if (!(amount.strength >= 0 && amount.strength <= 1 && amount.swing >= 0 && amount.swing <= 1)) {
        throw Error(translatable("Core", "Strength and swing must be from 0 to 1."));
    }
    const Range part = selectedPart(source, sourceLength);
    const TimeMap map = timing.timeMap(sourceLength);

    struct Move {
        Position source = 0;
        double output = 0;
        double distance = 0;
    };
    std::map<Position, Move> moves; // by line
    for (const Event& event : events) {
        if (!event.enabled || !part.contains(event.position)) {
            continue;
        }
        const double now = map.toOutput(static_cast<double>(event.position));
        const Position line = nearestGridLine(timing.grid, now, sampleRateHz, amount.swing);
        const double distance = gridLine(timing.grid, line, sampleRateHz, amount.swing) - now;
        if (!moves.contains(line) || std::abs(distance) < moves[line].distance) {
            moves[line] = {event.position, now + amount.strength * distance, std::abs(distance)};
        }
    }

    const TimePoint end{part.end, map.outputPosition(part.end)};
    std::vector<TimePoint> inner{{part.begin, map.outputPosition(part.begin)}};
    for (const auto& [line, move] : moves) {
        const TimePoint marker{move.source, std::llround(move.output)};
        if (isWithinFactorLimits(inner.back(), marker) && isWithinFactorLimits(marker, end)) {
            inner.push_back(marker);
        }
    }
    inner.push_back(end);
    const TimePoint start = inner.front();
    for (TimePoint& point : inner) {
        point = {point.source - start.source, point.output - start.output};
    }
    return withPartReplaced(std::move(timing), map, part, inner);
}

} // namespace selebi
