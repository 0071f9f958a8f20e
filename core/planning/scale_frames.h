#pragma once

#include "core/planning/method_plan.h"
#include "core/time/event.h"
#include "core/time/time_map.h"

namespace selebi {

/// The windows of a scale frame: each level is twice as long as the one below.
struct ScaleLadder {
    int longestWindow = 0;
    int topLevel = 0;

    [[nodiscard]] int length(int level) const { return longestWindow >> (topLevel - level); }
    /// A frame's count of channels: its length, but no fewer than the second longest window has.
    [[nodiscard]] int fftSize(int windowLength) const {
        return std::max(windowLength, longestWindow / 2);
    }
};

/// The part of the source whose events planScaleFrames() needs for a range.
[[nodiscard]] Range scaleFramesContext(const TimeMap& timeMap, const ScaleLadder& ladder,
                                       Range range);

/// Ottosen and Dörfler's plan (their Section V): windows double from each onset and halve toward
/// the next. They are laid out between the onsets' places in the output, and the hops on either
/// side of an onset are not stretched. An event's rate sets how far down the ladder it goes.
[[nodiscard]] MethodPlan planScaleFrames(std::span<const Event> events, const TimeMap& timeMap,
                                         const ScaleLadder& ladder, Range range);

} // namespace selebi
