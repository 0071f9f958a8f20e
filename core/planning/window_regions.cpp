#include "core/planning/window_regions.h"

#include <cmath>

namespace selebi {
namespace {

using Kind = WindowRegion::Kind;

struct GridWindow {
    int length;
    const Event* flatAround; ///< the event whose shortest length this is, if any
};

std::vector<GridWindow> gridWindows(std::span<const Event> events, const FrameGrid& grid,
                                    int fullLength, Range indices) {
    std::vector<GridWindow> windows(indices.length(), {fullLength, nullptr});
    for (const Event& event : events) {
        if (!event.enabled) {
            continue;
        }
        const double factor = grid.timeMap().factorAt(static_cast<double>(event.position));
        const int shortest = shortestWindow(fullLength, event.rate, factor);
        const Position centre = grid.source(grid.nearestIndex(event.position));
        const Range reached{grid.firstIndexFrom(centre - fullLength / 2),
                            grid.firstIndexFrom(centre + fullLength / 2)};
        const Range changed = reached.within(indices);
        for (Position index = changed.begin; index < changed.end; ++index) {
            // Algorithm 3, line 6: the longest window that stops short of the event.
            const auto clear = static_cast<int>(2 * std::abs(grid.source(index) - centre));
            GridWindow& window = windows[index - indices.begin];
            if (std::max(shortest, clear) < window.length) {
                window = {std::max(shortest, clear), clear <= shortest ? &event : nullptr};
            }
        }
    }
    return windows;
}

Kind kindOfStep(const GridWindow& from, const GridWindow& to, int fullLength) {
    if (from.length == to.length) {
        return from.length == fullLength  ? Kind::Long
               : to.flatAround != nullptr ? Kind::Short
                                          : Kind::Growing; // the flat top of a rise and a fall
    }
    return from.length > to.length ? Kind::Shrinking : Kind::Growing;
}

} // namespace

std::vector<WindowRegion> findWindowRegions(std::span<const Event> events, const FrameGrid& grid,
                                            int fullLength, Range indices) {
    const std::vector<GridWindow> windows = gridWindows(events, grid, fullLength, indices);
    std::vector<WindowRegion> regions;
    for (std::size_t step = 1; step < windows.size(); ++step) {
        const GridWindow& from = windows[step - 1];
        const GridWindow& to = windows[step];
        const Kind kind = kindOfStep(from, to, fullLength);
        const Position index = indices.begin + static_cast<Position>(step);
        // Each event has a short region of its own, even beside one of the same length.
        const bool newEvent = kind == Kind::Short && from.flatAround != to.flatAround;
        if (regions.empty() || regions.back().kind != kind || newEvent) {
            regions.push_back({kind, index - 1, index, from.length, to.length});
        }
        regions.back().lastIndex = index;
        regions.back().lastLength = to.length;
    }
    return regions;
}

} // namespace selebi
