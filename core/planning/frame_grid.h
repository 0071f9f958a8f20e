#pragma once

#include "core/time/time_map.h"
#include "core/transform/frame.h"

namespace selebi {

/// Frame positions that follow a time map, one `hop` apart in whichever of source and output is
/// the longer there: a fixed synthesis hop when stretching, and a fixed analysis hop when
/// compressing. Each is rounded from the map by itself, so nothing drifts. Frame 0 is at 0.
class FrameGrid {
public:
    FrameGrid(TimeMap timeMap, int hop);

    [[nodiscard]] Position source(Position index) const;
    [[nodiscard]] TimePoint point(Position index) const {
        const Position position = source(index);
        return {position, timeMap_.outputPosition(position)};
    }
    /// The first frame at or after a position of the source.
    [[nodiscard]] Position firstIndexFrom(Position position) const;
    [[nodiscard]] Position nearestIndex(Position position) const;

    /// The analysis hop at a position of the source, before rounding.
    [[nodiscard]] double sourceHopAt(Position position) const;

    [[nodiscard]] Frame frameAt(Position position, int windowLength) const {
        return {position, timeMap_.outputPosition(position), windowLength};
    }

    /// The plan of a DGT: the frames centred in a range, all of one length.
    [[nodiscard]] std::vector<Frame> frames(Range range, int windowLength) const;

    [[nodiscard]] const TimeMap& timeMap() const { return timeMap_; }

    /// As those of TimeMap. Frames before a bend keep their places.
    void reserve(std::size_t lineCount);
    void bendAt(TimePoint bend, double factor, Position sourceLength);
    void forgetBefore(Position source);

private:
    [[nodiscard]] double sourceHopOfLine(std::size_t line) const;
    [[nodiscard]] double exactIndex(Position position) const;

    TimeMap timeMap_;
    int hop_;
    std::vector<double> lineStartIndices_;
};

} // namespace selebi
