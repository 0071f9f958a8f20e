#pragma once

#include "core/planning/method_plan.h"
#include "core/planning/pins.h"

namespace selebi {

/// All lengths are in samples.
struct PinnedPlanSettings {
    struct Band {
        double lowHz = 0;
        int windowLength = 0;
        int voiceWindowLength = 0; ///< the least that a lone voice shortens it to
    };
    std::vector<Band> bands; ///< from low to high, and from long to short
    int hop = 0;
    PinLengths pin;
    int shortestHalf = 0; ///< of a window that stops short of an attack
    int guard = 0;        ///< between an attack and the windows that end before it

    /// How far outside a range an event can change the frames inside it.
    [[nodiscard]] Position eventReach(double smallestFactor) const;
    /// The same, for events after the range alone.
    [[nodiscard]] Position eventReachAhead(double smallestFactor) const;
};

/// How much of an attack's rate applies to the lowest band, from 0 to 1.
using BassShare = std::function<double(Position attack)>;

/// SELEBI+'s plan. Frames follow the grid, except that time bends to keep the pins unstretched.
/// Outside a pin, the half of a window that faces the attack stops short of it, in the source and
/// in the output, while the other half stays long: no pre-echo, and little loss of resolution.
/// `events` are in order and cover eventReach() on either side of the range.
[[nodiscard]] MethodPlan planPinnedFrames(std::span<const Event> events, const FrameGrid& grid,
                                          const PinnedPlanSettings& settings,
                                          const BassShare& bassShare, Range range);

/// What the plan asks about the sound. The last two may be empty.
struct PinnedPlanCues {
    BassShare bassShare;
    PinFitter pinFit;
    std::function<LoneVoice(Position)> voiceAt;
};

/// Plans likewise, with pins that last through a hit's body and windows that suit a lone voice, in
/// memory that it uses again. One for each thread.
class PinnedFramePlanner {
public:
    /// Valid until the next call.
    const MethodPlan& plan(std::span<const Event> events, const FrameGrid& grid,
                           const PinnedPlanSettings& settings, Range range,
                           const PinnedPlanCues& cues);
    /// Takes all the memory needed for so many events and for ranges up to a length.
    void reserve(const PinnedPlanSettings& settings, Position eventCount, Position longestRange);

private:
    std::vector<Pin> pins_;
    std::vector<Pin> bassPins_;
    std::vector<TimePoint> centres_;
    MethodPlan plan_;
};

} // namespace selebi
