#include "core/time/timing.h"

#include "core/base/limits.h"
#include "core/base/message.h"
#include "core/time/pitch_curve.h"

#include <cmath>

namespace selebi {
namespace {

void checkTimingValue(double value, double least, double most, const char* pattern) {
    if (!(value >= least && value <= most)) {
        throw Error(pattern, {numberText(least), numberText(most), numberText(value)});
    }
}

void checkGrid(const BeatGrid& grid) {
    if (grid.bpm != 0) {
        checkTimingValue(grid.bpm, minBpm, maxBpm,
                         translatable("Core", "The tempo must be from %1 to %2 BPM, not %3."));
    }
    for (const int count : {grid.linesPerBeat, grid.beatsPerBar}) {
        checkTimingValue(count, 1, maxGridDivision,
                         translatable("Core", "A beat or a bar must have %1 to %2 parts, not %3."));
    }
    constexpr auto farthest = static_cast<double>(limits::maxFrames);
    checkTimingValue(static_cast<double>(grid.origin), -farthest, farthest,
                     translatable("Core", "The grid must start from frame %1 to %2, not at %3."));
}

Position scaledPosition(Position position, double ratio) {
    return std::llround(static_cast<double>(position) * ratio);
}

/// Rounding both ends of a line that was at a limit can take it a frame or two past that.
TimePoint nudgedWithinLimits(TimePoint from, TimePoint to) {
    for (const Position nudge : {0, 1, -1, 2, -2}) {
        if (const TimePoint nudged{to.source, to.output + nudge};
            isWithinFactorLimits(from, nudged)) {
            return nudged;
        }
    }
    return to;
}

} // namespace

TimeMap Timing::timeMap(Position sourceLength) const {
    TimeMap plain = TimeMap::constant(sourceLength, factor);
    if (markers.empty()) {
        return plain;
    }
    if (markers.back().source >= sourceLength) {
        throw Error(translatable("Core", "The warp marker at frame %1 is past the end of the "
                                         "recording, which has %2 frames."),
                    {std::to_string(markers.back().source), std::to_string(sourceLength)});
    }
    std::vector<TimePoint> points = markers;
    points.push_back(plain.points().back());
    return TimeMap::through(points);
}

double Timing::pitchRatio() const {
    return std::exp2(pitchSemitones / 12);
}

void checkTiming(const Timing& timing) {
    checkFactor(timing.factor);
    checkTimingValue(timing.pitchSemitones, -maxPitchSemitones, maxPitchSemitones,
                     translatable("Core", "The pitch must be from %1 to %2 semitones, not %3."));
    checkTimingValue(static_cast<double>(timing.markers.size()), 0, maxMarkers,
                     translatable("Core", "There may be %1 to %2 warp markers, not %3."));
    static_cast<void>(TimeMap::through(timing.markers));
    checkGrid(timing.grid);
    checkPitch(timing);
    if (timing.trim && (timing.trim->begin < 0 || timing.trim->empty())) {
        throw Error(translatable("Core", "The trim from frame %1 to %2 holds no audio."),
                    {std::to_string(timing.trim->begin), std::to_string(timing.trim->end)});
    }
}

double factorBetween(TimePoint from, TimePoint to) {
    return static_cast<double>(to.output - from.output) /
           static_cast<double>(to.source - from.source);
}

bool isWithinFactorLimits(TimePoint from, TimePoint to) {
    const auto source = static_cast<double>(to.source - from.source);
    const auto output = static_cast<double>(to.output - from.output);
    return source > 0 && output > 0 && output + 1 >= source * limits::minFactor &&
           output - 1 <= source * limits::maxFactor;
}

TimeMap mapThroughRising(std::span<const TimePoint> inner, TimePoint end) {
    std::vector<TimePoint> points{{}};
    for (const TimePoint& point : inner) {
        if (point.source > points.back().source && point.output > points.back().output &&
            point.source < end.source && point.output < end.output) {
            points.push_back(nudgedWithinLimits(points.back(), point));
        }
    }
    if (end.output == 0) {
        return TimeMap::constant(end.source, limits::minFactor);
    }
    points.push_back(nudgedWithinLimits(points.back(), end));
    return TimeMap::through(points);
}

TimeMap scaledMap(const TimeMap& map, double ratio) {
    if (map.points().size() == 2) {
        return TimeMap::constant(map.sourceLength(), map.factorOfLine(0) * ratio);
    }
    std::vector<TimePoint> points(map.points().begin(), map.points().end());
    for (TimePoint& point : points) {
        point.output = scaledPosition(point.output, ratio);
    }
    return mapThroughRising(points, points.back());
}

TimeMap partOfMap(const TimeMap& map, Range source) {
    if (map.points().size() == 2) {
        return TimeMap::constant(source.length(), map.factorOfLine(0));
    }
    const Position first = map.outputPosition(source.begin);
    std::vector<TimePoint> points;
    for (const TimePoint& point : map.points()) {
        points.push_back({point.source - source.begin, point.output - first});
    }
    return mapThroughRising(points, {source.length(), map.outputPosition(source.end) - first});
}

Timing withFactor(Timing timing, double factor) {
    checkFactor(factor);
    Position last = 0;
    std::vector<TimePoint> moved;
    for (const TimePoint& marker : timing.markers) {
        const Position output = scaledPosition(marker.output, factor / timing.factor);
        if (output > last) {
            moved.push_back({marker.source, last = output});
        }
    }
    timing.markers = std::move(moved);
    // The grid goes along, so that the source keeps its tempo and its beats stay on their lines.
    if (BeatGrid& grid = timing.grid; grid.bpm > 0) {
        grid.bpm = std::clamp(grid.bpm * timing.factor / factor, minBpm, maxBpm);
        grid.origin = scaledPosition(grid.origin, factor / timing.factor);
    }
    timing.factor = factor;
    checkTiming(timing);
    return timing;
}

Timing withTimeMap(Timing timing, const TimeMap& map) {
    const auto points = map.points();
    timing.markers.assign(points.begin() + 1, points.end() - 1);
    // Keeps a round factor that still gives this length.
    if (scaledPosition(map.sourceLength(), timing.factor) != map.outputLength()) {
        timing.factor =
            std::clamp(points.size() == 2 ? map.factorOfLine(0) : factorBetween({}, points.back()),
                       limits::minFactor, limits::maxFactor);
    }
    return timing;
}

} // namespace selebi
