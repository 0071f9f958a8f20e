#include "core/time/time_map.h"

#include "core/base/limits.h"
#include "core/base/message.h"

#include <cmath>

namespace selebi {
namespace {

void checkLength(double frames) {
    if (!(frames >= 0 && frames <= static_cast<double>(limits::maxFrames))) {
        throw Error(translatable("Core", "A length of %1 frames is beyond the limit of %2."),
                    {numberText(frames), std::to_string(limits::maxFrames)});
    }
}

double checkedFactorBetween(TimePoint from, TimePoint to) {
    checkLength(static_cast<double>(to.source));
    checkLength(static_cast<double>(to.output));
    const auto source = static_cast<double>(to.source - from.source);
    const auto output = static_cast<double>(to.output - from.output);
    if (source <= 0 || output <= 0) {
        throw Error(translatable("Core", "The time map does not move forward at source frame %1."),
                    {std::to_string(to.source)});
    }
    if (output + 1 < source * limits::minFactor || output - 1 > source * limits::maxFactor) {
        throw Error(translatable("Core", "The time map stretches by %1 before source frame %2; "
                                         "the factor must be from %3 to %4."),
                    {numberText(output / source), std::to_string(to.source),
                     numberText(limits::minFactor), numberText(limits::maxFactor)});
    }
    return output / source;
}

} // namespace

void checkFactor(double factor) {
    if (!(factor >= limits::minFactor && factor <= limits::maxFactor)) {
        throw Error(
            translatable("Core", "The stretch factor must be from %1 to %2, not %3."),
            {numberText(limits::minFactor), numberText(limits::maxFactor), numberText(factor)});
    }
}

TimeMap TimeMap::constant(Position sourceLength, double factor) {
    checkFactor(factor);
    const double outputLength = static_cast<double>(sourceLength) * factor;
    checkLength(static_cast<double>(sourceLength));
    checkLength(outputLength);
    TimeMap map;
    map.points_.back() = {sourceLength, std::llround(outputLength)};
    map.factors_ = {factor};
    return map;
}

TimeMap TimeMap::through(std::span<const TimePoint> points) {
    while (!points.empty() && points.front() == TimePoint{}) {
        points = points.subspan(1);
    }
    TimeMap map;
    if (points.empty()) {
        return map;
    }
    map.points_ = {{}};
    map.factors_.clear();
    for (const TimePoint& point : points) {
        map.factors_.push_back(checkedFactorBetween(map.points_.back(), point));
        map.points_.push_back(point);
    }
    return map;
}

TimeMap TimeMap::withFactorFrom(Position source, double factor, Position sourceLength) const {
    checkFactor(factor);
    TimeMap map = *this;
    map.bendAt({source, outputPosition(source)}, factor, sourceLength);
    return map;
}

void TimeMap::reserve(std::size_t lineCount) {
    points_.reserve(lineCount + 1);
    factors_.reserve(lineCount);
}

void TimeMap::bendAt(TimePoint bend, double factor, Position sourceLength) {
    const std::size_t line = lineAtSource(static_cast<double>(bend.source));
    factors_.resize(points_[line].source < bend.source ? line + 1 : line);
    points_.resize(factors_.size());
    factors_.push_back(factor);
    points_.push_back(bend);
    points_.push_back(
        {sourceLength,
         bend.output + std::llround(static_cast<double>(sourceLength - bend.source) * factor)});
}

void TimeMap::forgetBefore(Position source) {
    const auto passed = static_cast<Position>(lineAtSource(static_cast<double>(source)));
    points_.erase(points_.begin(), points_.begin() + passed);
    factors_.erase(factors_.begin(), factors_.begin() + passed);
}

std::size_t TimeMap::lineAt(double position, Position TimePoint::*axis) const {
    const auto inner = points_.begin() + 1;
    const auto isPassed = [&](const TimePoint& point) {
        return static_cast<double>(point.*axis) <= position;
    };
    return std::partition_point(inner, points_.end() - 1, isPassed) - inner;
}

double TimeMap::toOutput(double source) const {
    const std::size_t line = lineAtSource(source);
    return static_cast<double>(points_[line].output) +
           (source - static_cast<double>(points_[line].source)) * factors_[line];
}

double TimeMap::toSource(double output) const {
    const std::size_t line = lineAt(output, &TimePoint::output);
    return static_cast<double>(points_[line].source) +
           (output - static_cast<double>(points_[line].output)) / factors_[line];
}

Position TimeMap::outputPosition(Position source) const {
    return std::llround(toOutput(static_cast<double>(source)));
}

Position TimeMap::sourcePosition(Position output) const {
    return std::llround(toSource(static_cast<double>(output)));
}

double TimeMap::factorAt(double source) const {
    return factors_[lineAtSource(source)];
}

double TimeMap::smallestFactor() const {
    return *std::min_element(factors_.begin(), factors_.end());
}

double TimeMap::largestFactor() const {
    return *std::max_element(factors_.begin(), factors_.end());
}

double TimeMap::largestFactorIn(Range source) const {
    const auto first = static_cast<Position>(lineAtSource(static_cast<double>(source.begin)));
    const auto last = static_cast<Position>(lineAtSource(static_cast<double>(source.end - 1)));
    return *std::max_element(factors_.begin() + first,
                             factors_.begin() + std::max(first, last) + 1);
}

} // namespace selebi
