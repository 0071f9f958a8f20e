#include "core/planning/scale_frames.h"

#include <cmath>
#include <numeric>

namespace selebi {
namespace {

/// Far from any onset, frames are tied to a fixed grid of the output, so that a plan can be taken
/// up anywhere. The grid's spacing, and how near an onset it reaches, in longest windows.
constexpr Position anchorSpacing = 4;
constexpr Position anchorClearance = 2;

/// A frame whose place is given: an onset, or a point of the grid.
struct Anchor {
    TimePoint at;
    int level = 0;
    bool isOnset = false;
};

/// The overlap is a third of equal windows, and otherwise two thirds of the shorter.
double ladderHop(const ScaleLadder& ladder, int from, int to) {
    return ladder.length(std::min(from, to)) * (from == to ? 2.0 / 3 : 5.0 / 6);
}

double climbLength(const ScaleLadder& ladder, int from, int to) {
    return 5.0 / 6 * (ladder.length(to) - ladder.length(from));
}

/// The levels from one anchor to the next, both included: as high as there is room for, filled out
/// with the highest and then with shorter ones on the rising side. They span at least the gap.
void findLevels(const ScaleLadder& ladder, const Anchor& left, const Anchor& right,
                std::vector<int>& levels) {
    const auto gap = static_cast<double>(right.at.output - left.at.output);
    const auto spareAt = [&](int peak) {
        return gap - climbLength(ladder, left.level, peak) - climbLength(ladder, right.level, peak);
    };
    int peak = std::max(left.level, right.level);
    while (peak < ladder.topLevel && spareAt(peak + 1) >= 0) {
        ++peak;
    }
    const int finest = left.isOnset && right.isOnset ? left.level : peak;
    const auto units = static_cast<unsigned>(
        std::ceil(std::max(spareAt(peak), 0.0) / ladderHop(ladder, finest, finest) - 1e-9));

    levels.clear();
    for (int level = left.level; level <= peak; ++level) {
        const unsigned extra = level < finest ? 0 : units >> (level - finest);
        levels.insert(levels.end(), 1 + (level == peak ? extra : extra % 2), level);
    }
    for (int level = peak - 1; level >= right.level; --level) {
        levels.push_back(level);
    }
}

/// How far from an onset the factor stays 1.
Position pinLength(const ScaleLadder& ladder, const Anchor& left, const Anchor& right) {
    return std::min<Position>({std::llround(ladderHop(ladder, 0, 1)),
                               (right.at.source - left.at.source) / 3,
                               (right.at.output - left.at.output) / 3});
}

/// The frames from `left` up to, but not including, `right`.
void appendLadder(const ScaleLadder& ladder, const TimeMap& timeMap, const Anchor& left,
                  const Anchor& right, std::span<const int> levels, std::vector<Frame>& frames) {
    double span = 0;
    for (std::size_t index = 0; index + 1 < levels.size(); ++index) {
        span += ladderHop(ladder, levels[index], levels[index + 1]);
    }
    const double fit = static_cast<double>(right.at.output - left.at.output) / span;

    // Between the pins the map is followed a little faster, to make up for them.
    const Position leftPin = left.isOnset ? pinLength(ladder, left, right) : 0;
    const Position rightPin = right.isOnset ? pinLength(ladder, left, right) : 0;
    const Range free{left.at.output + leftPin, right.at.output - rightPin};
    const double mappedBegin = timeMap.toOutput(static_cast<double>(left.at.source + leftPin));
    const double mappedEnd = timeMap.toOutput(static_cast<double>(right.at.source - rightPin));
    double offset = 0;
    for (std::size_t index = 0; index + 1 < levels.size(); ++index) {
        const Position output = left.at.output + std::llround(offset * fit);
        offset += ladderHop(ladder, levels[index], levels[index + 1]);
        const Position inside = std::clamp(output, free.begin, free.end);
        const double way =
            static_cast<double>(inside - free.begin) / static_cast<double>(free.length());
        const Position source =
            std::llround(timeMap.toSource(std::lerp(mappedBegin, mappedEnd, way))) + output -
            inside;
        frames.push_back({source, output, ladder.length(levels[index])});
    }
}

/// An onset too soon after another to have a window to itself is left out.
std::vector<Anchor> onsetAnchors(std::span<const Event> events, const TimeMap& timeMap,
                                 const ScaleLadder& ladder) {
    std::vector<Anchor> onsets;
    for (std::size_t index = 0; index < events.size(); ++index) {
        const Event& event = events[index];
        const Position output = timeMap.outputPosition(event.position);
        if (index == 0 ||
            output - timeMap.outputPosition(events[index - 1].position) >= ladder.length(0)) {
            const auto level = static_cast<int>(std::lround((1 - event.rate) * ladder.topLevel));
            onsets.push_back({{event.position, output}, level, true});
        }
    }
    return onsets;
}

Range outputAround(const TimeMap& timeMap, Range range, Position margin) {
    return Range{timeMap.outputPosition(range.begin), timeMap.outputPosition(range.end)}.widened(
        margin);
}

} // namespace

Range scaleFramesContext(const TimeMap& timeMap, const ScaleLadder& ladder, Range range) {
    const Range output = outputAround(
        timeMap, range, (anchorSpacing + 2 * anchorClearance + 1) * ladder.longestWindow);
    return {timeMap.sourcePosition(output.begin), timeMap.sourcePosition(output.end)};
}

MethodPlan planScaleFrames(std::span<const Event> events, const TimeMap& timeMap,
                           const ScaleLadder& ladder, Range range) {
    const std::vector<Anchor> onsets = onsetAnchors(events, timeMap, ladder);
    const Position spacing = anchorSpacing * ladder.longestWindow;
    const Position clearance = anchorClearance * ladder.longestWindow;
    const Range reach = outputAround(timeMap, range, spacing + clearance);

    std::vector<Anchor> anchors;
    auto onset = onsets.begin();
    for (Position output = floorDivide(reach.begin, spacing) * spacing;
         output < reach.end + spacing; output += spacing) {
        for (; onset != onsets.end() && onset->at.output < output + clearance; ++onset) {
            anchors.push_back(*onset);
        }
        if (anchors.empty() || anchors.back().at.output <= output - clearance) {
            anchors.push_back({{timeMap.sourcePosition(output), output}, ladder.topLevel});
        }
    }

    MethodPlan plan = singleBandPlan({});
    std::vector<Frame>& frames = plan.bands.front().frames;
    std::vector<int> levels;
    for (std::size_t index = 0; index + 1 < anchors.size(); ++index) {
        const Anchor& anchor = anchors[index];
        findLevels(ladder, anchor, anchors[index + 1], levels);
        appendLadder(ladder, timeMap, anchor, anchors[index + 1], levels, frames);
        if (anchor.isOnset && range.contains(anchor.at.source)) {
            plan.pins.push_back({anchor.at.source - pinLength(ladder, anchors[index - 1], anchor),
                                 anchor.at.source + pinLength(ladder, anchor, anchors[index + 1])});
        }
    }
    std::erase_if(frames, [&](const Frame& frame) { return !range.contains(frame.source); });
    return plan;
}

} // namespace selebi
