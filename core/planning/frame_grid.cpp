#include "core/planning/frame_grid.h"

#include <cmath>

namespace selebi {

FrameGrid::FrameGrid(TimeMap timeMap, int hop)
    : timeMap_(std::move(timeMap)), hop_(hop), lineStartIndices_{0} {
    const auto points = timeMap_.points();
    for (std::size_t line = 0; line + 2 < points.size(); ++line) {
        const auto length = static_cast<double>(points[line + 1].source - points[line].source);
        lineStartIndices_.push_back(lineStartIndices_.back() + length / sourceHopOfLine(line));
    }
}

void FrameGrid::reserve(std::size_t lineCount) {
    timeMap_.reserve(lineCount);
    lineStartIndices_.reserve(lineCount);
}

void FrameGrid::bendAt(TimePoint bend, double factor, Position sourceLength) {
    const double index = exactIndex(bend.source);
    timeMap_.bendAt(bend, factor, sourceLength);
    lineStartIndices_.resize(timeMap_.points().size() - 1);
    lineStartIndices_.back() = index;
}

void FrameGrid::forgetBefore(Position source) {
    timeMap_.forgetBefore(source);
    lineStartIndices_.erase(lineStartIndices_.begin(),
                            lineStartIndices_.end() - (std::ssize(timeMap_.points()) - 1));
}

double FrameGrid::sourceHopOfLine(std::size_t line) const {
    return std::max(hop_ / std::max(timeMap_.factorOfLine(line), 1.0), 1.0);
}

double FrameGrid::sourceHopAt(Position position) const {
    return sourceHopOfLine(timeMap_.lineAtSource(static_cast<double>(position)));
}

double FrameGrid::exactIndex(Position position) const {
    const std::size_t line = timeMap_.lineAtSource(static_cast<double>(position));
    const auto distance = static_cast<double>(position - timeMap_.points()[line].source);
    return lineStartIndices_[line] + distance / sourceHopOfLine(line);
}

Position FrameGrid::source(Position index) const {
    const auto exact = static_cast<double>(index);
    const auto later = lineStartIndices_.begin() + 1;
    const std::size_t line = std::upper_bound(later, lineStartIndices_.end(), exact) - later;
    return timeMap_.points()[line].source +
           std::llround((exact - lineStartIndices_[line]) * sourceHopOfLine(line));
}

Position FrameGrid::nearestIndex(Position position) const {
    return std::llround(exactIndex(position));
}

Position FrameGrid::firstIndexFrom(Position position) const {
    Position index = nearestIndex(position) - 1;
    while (source(index) < position) {
        ++index;
    }
    return index;
}

std::vector<Frame> FrameGrid::frames(Range range, int windowLength) const {
    std::vector<Frame> result;
    const Position end = firstIndexFrom(range.end);
    for (Position index = firstIndexFrom(range.begin); index < end; ++index) {
        result.push_back(frameAt(source(index), windowLength));
    }
    return result;
}

} // namespace selebi
