#pragma once

#include "core/base/range.h"

#include <span>
#include <vector>

namespace selebi {

/// A point of the source and where it falls in the output.
struct TimePoint {
    Position source = 0;
    Position output = 0;

    bool operator==(const TimePoint&) const = default;
};

/// Where every moment of the source falls in the output: straight lines between points, with the
/// first and last line continued past the ends.
class TimeMap {
public:
    /// The map of an empty recording.
    TimeMap() = default;

    /// The output is round(sourceLength × factor) long. Throws Error outside the limits.
    [[nodiscard]] static TimeMap constant(Position sourceLength, double factor);

    /// The last point gives both lengths; (0, 0) is implied. Throws Error unless the points rise
    /// in both columns, at factors within the limits (give or take one frame of rounding).
    [[nodiscard]] static TimeMap through(std::span<const TimePoint> points);

    /// The same map up to `source`, and from there one line at `factor` up to `sourceLength`.
    [[nodiscard]] TimeMap withFactorFrom(Position source, double factor,
                                         Position sourceLength) const;

    /// For a stream that goes on and on. These change the map in place, and do not allocate while
    /// it has no more lines than were reserved. A bend replaces all from its position on, and is
    /// not checked. What is forgotten continues the first line that is left.
    void reserve(std::size_t lineCount);
    void bendAt(TimePoint bend, double factor, Position sourceLength);
    void forgetBefore(Position source);

    [[nodiscard]] double toOutput(double source) const;
    [[nodiscard]] double toSource(double output) const;
    [[nodiscard]] Position outputPosition(Position source) const;
    [[nodiscard]] Position sourcePosition(Position output) const;

    /// Output length per source length at a point of the source.
    [[nodiscard]] double factorAt(double source) const;
    [[nodiscard]] double smallestFactor() const;
    [[nodiscard]] double largestFactor() const;
    [[nodiscard]] double largestFactorIn(Range source) const;

    [[nodiscard]] Position sourceLength() const { return points_.back().source; }
    [[nodiscard]] Position outputLength() const { return points_.back().output; }

    /// From (0, 0) to the end: always at least two.
    [[nodiscard]] std::span<const TimePoint> points() const { return points_; }
    /// The factor of the line that starts at points()[index].
    [[nodiscard]] double factorOfLine(std::size_t index) const { return factors_[index]; }
    [[nodiscard]] std::size_t lineAtSource(double source) const {
        return lineAt(source, &TimePoint::source);
    }

    bool operator==(const TimeMap&) const = default;

private:
    [[nodiscard]] std::size_t lineAt(double position, Position TimePoint::*axis) const;

    std::vector<TimePoint> points_{{}, {}};
    /// Kept beside the points, so that a constant factor is exact and not a ratio of lengths.
    std::vector<double> factors_{1.0};
};

/// Throws Error, with the allowed range, unless the factor is within the limits.
void checkFactor(double factor);

} // namespace selebi
