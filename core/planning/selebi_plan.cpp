#include "core/planning/selebi_plan.h"

#include "core/planning/hop_sizes.h"
#include "core/planning/window_regions.h"

#include <cmath>

namespace selebi {
namespace {

using RegionKind = WindowRegion::Kind;

/// Lays new frames over the regions of the uniform grid.
class RegionFiller {
public:
    RegionFiller(const FrameGrid& grid, const WindowSettings& settings)
        : grid_(grid), settings_(settings) {}

    /// Appends the frames from the region's start up to, but not including, its end.
    void fill(const WindowRegion& before, const WindowRegion& region, const WindowRegion& after,
              std::vector<Frame>& frames) const {
        if (region.kind == RegionKind::Long) {
            for (Position index = region.firstIndex; index < region.lastIndex; ++index) {
                frames.push_back(grid_.frameAt(grid_.source(index), settings_.fullLength));
            }
            return;
        }
        const Range span{grid_.source(region.firstIndex), grid_.source(region.lastIndex)};
        const auto growth = static_cast<double>(region.lastLength - region.firstLength);
        Position at = span.begin;
        for (const int hop : hopsOf(before, region, after, span)) {
            const double share =
                static_cast<double>(at - span.begin) / static_cast<double>(span.length());
            const int half = static_cast<int>((region.firstLength + growth * share) / 2);
            frames.push_back(grid_.frameAt(at, 2 * half));
            at += hop;
        }
    }

private:
    [[nodiscard]] std::vector<int> hopsOf(const WindowRegion& before, const WindowRegion& region,
                                          const WindowRegion& after, Range span) const {
        const auto duration = static_cast<int>(span.length());
        if (region.kind == RegionKind::Short) {
            return constantHops(duration, shortHop(region.firstLength, span));
        }
        const int firstHop = boundaryHop(before.kind, region.firstLength, span);
        const int lastHop = boundaryHop(after.kind, region.lastLength, span);
        if (region.kind == RegionKind::Shrinking) {
            return transitionHops(duration, firstHop, lastHop);
        }
        std::vector<int> hops = transitionHops(duration, lastHop, firstHop);
        std::reverse(hops.begin(), hops.end());
        return hops;
    }

    /// Table I. Beside a short region a transition has that region's hop. Elsewhere it has
    /// a·V_bnd/V, which beside a long region is a.
    [[nodiscard]] int boundaryHop(RegionKind neighbour, int windowLength, Range span) const {
        if (neighbour == RegionKind::Short) {
            return shortHop(windowLength, span);
        }
        const double hop = grid_.sourceHopAt(span.begin) * windowLength / settings_.fullLength;
        return std::clamp(static_cast<int>(hop), 1, shortHop(windowLength, span));
    }

    /// S/(αβ), for the largest α in the span, so that the output has no gap where the map bends.
    [[nodiscard]] int shortHop(int windowLength, Range span) const {
        const double factor = std::max(grid_.timeMap().largestFactorIn(span), 1.0);
        return std::max(static_cast<int>(windowLength / (factor * settings_.beta)), 1);
    }

    const FrameGrid& grid_;
    WindowSettings settings_;
};

} // namespace

int shortestWindow(int fullLength, double rate, double factor) {
    const double share = 1 - rate * rate * (1 - 1 / std::max(factor, 1.0));
    // At the largest factor, frames one sample apart must still overlap in the output.
    return std::max(2 * static_cast<int>(fullLength * share / 2), std::min(fullLength, 128));
}

std::vector<Frame> planSelebiFrames(std::span<const Event> events, const FrameGrid& grid,
                                    const WindowSettings& settings, Range range) {
    // No region but a long one outlasts a window, so those that touch the range are whole here.
    const Range context = range.widened(settings.fullLength * 5 / 4);
    const auto regions = findWindowRegions(
        events, grid, settings.fullLength,
        {grid.firstIndexFrom(context.begin), grid.firstIndexFrom(context.end) + 1});
    const RegionFiller filler(grid, settings);
    std::vector<Frame> frames;
    for (std::size_t index = 0; index < regions.size(); ++index) {
        filler.fill(regions[index == 0 ? 0 : index - 1], regions[index],
                    regions[std::min(index + 1, regions.size() - 1)], frames);
    }
    // Where the map compresses, a short hop can vanish in the output.
    const auto sameOutput = [](const Frame& a, const Frame& b) { return a.output == b.output; };
    frames.erase(std::unique(frames.begin(), frames.end(), sameOutput), frames.end());
    std::erase_if(frames, [&](const Frame& frame) { return !range.contains(frame.source); });
    return frames;
}

} // namespace selebi
