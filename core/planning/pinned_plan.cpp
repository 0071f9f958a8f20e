#include "core/planning/pinned_plan.h"

#include <cmath>

namespace selebi {
namespace {

/// Collects the frame centres that lie in a range of the source.
class CentreList {
public:
    CentreList(const FrameGrid& grid, Range range, std::vector<TimePoint>& centres)
        : grid_(grid), range_(range), centres_(centres) {
        centres_.clear();
    }

    void addGrid(Position firstIndex, Position endIndex) {
        for (Position index = firstIndex; index < endIndex; ++index) {
            add(grid_.point(index));
        }
    }

    /// Evenly from one point up to, but not including, the other.
    void addLine(TimePoint from, TimePoint to, Position longestHop) {
        const Position source = to.source - from.source;
        const Position output = to.output - from.output;
        const Position count =
            std::min(ceilDivide(std::max(source, output), longestHop), roomBetween(from, to));
        for (Position step = 0; step < count; ++step) {
            add({from.source + source * step / count, from.output + output * step / count});
        }
    }

    /// At the source's own speed. The first of these do not depend on how long that lasts, so a
    /// live stream need not wait for the next event to plan them.
    void addHops(TimePoint from, Position length, Position hop) {
        for (Position at = 0; at < length; at += hop) {
            add({from.source + at, from.output + at});
        }
    }

private:
    void add(TimePoint centre) {
        if (range_.contains(centre.source)) {
            centres_.push_back(centre);
        }
    }

    const FrameGrid& grid_;
    Range range_;
    std::vector<TimePoint>& centres_;
};

void findCentres(std::span<const Pin> pins, const FrameGrid& grid,
                 const PinnedPlanSettings& settings, Range range, std::vector<TimePoint>& found) {
    CentreList centres(grid, range, found);
    Position gridIndex = grid.firstIndexFrom(range.begin);
    for (std::size_t at = 0; at < pins.size(); ++at) {
        const Pin& pin = pins[at];
        if (at == 0 || pins[at - 1].rejoinsGrid < pin.leavesGrid) {
            centres.addGrid(gridIndex, pin.leavesGrid);
            centres.addLine(grid.point(pin.leavesGrid), pin.begin(), settings.hop);
        } else {
            // Windows that fit between two close attacks are short, and need shorter hops.
            const Position room = std::max<Position>(roomBetween(pins[at - 1].attack, pin.attack),
                                                     2 * settings.shortestHalf);
            centres.addLine(pins[at - 1].end(), pin.begin(),
                            std::min<Position>(settings.hop, room * 3 / 8));
        }
        if (settings.pin.body > 0) {
            centres.addHops(pin.begin(), pin.lead + pin.length, settings.hop);
        } else {
            centres.addLine(pin.begin(), pin.end(), settings.hop);
        }
        if (at + 1 == pins.size() || pin.rejoinsGrid < pins[at + 1].leavesGrid) {
            centres.addLine(pin.end(), grid.point(pin.rejoinsGrid), settings.hop);
            gridIndex = pin.rejoinsGrid;
        }
    }
    centres.addGrid(gridIndex, grid.firstIndexFrom(range.end));
}

Frame clearOfAttacks(TimePoint centre, std::span<const Pin> pins,
                     const PinnedPlanSettings& settings, int windowLength) {
    const Position full = windowLength / 2;
    Position rise = full;
    Position fall = full;
    auto pin = std::ranges::partition_point(
        pins, [&](const Pin& each) { return roomBetween(each.attack, centre) >= full; });
    for (; pin != pins.end() && roomBetween(centre, pin->attack) < full + settings.guard; ++pin) {
        // A weak event shortens windows little, so that a false one does little harm.
        const Position shortest = std::llround(std::lerp(
            static_cast<double>(full), static_cast<double>(settings.shortestHalf), pin->rate));
        if (centre.source < pin->begin().source) {
            fall = std::min(fall,
                            std::max(shortest, roomBetween(centre, pin->attack) - settings.guard));
        } else if (centre.source > pin->end().source) {
            rise = std::min(rise, std::max(shortest, roomBetween(pin->attack, centre)));
        }
    }
    return Frame{centre.source, centre.output}.withHalves(static_cast<int>(rise / 2 * 2),
                                                          static_cast<int>(fall / 2 * 2));
}

/// A voice that moves needs a window that is only just long enough to part its harmonics.
int windowFor(const LoneVoice& voice, const PinnedPlanSettings::Band& band) {
    constexpr float periodsPerWindow = 4; // derived: a Hann window's main lobe is four bins wide
    const auto full = static_cast<float>(band.windowLength);
    const float enough = std::clamp(voice.certainty > 0 ? periodsPerWindow * voice.periodFrames : 0,
                                    static_cast<float>(band.voiceWindowLength), full);
    return static_cast<int>(std::lerp(full, enough, voice.nearness));
}

Position reachWithRecovery(const PinnedPlanSettings& settings, int recovery,
                           double smallestFactor) {
    const int room = std::max(settings.pin.approach + recovery + 2 * settings.hop,
                              settings.bands[0].windowLength / 2 + settings.guard);
    return std::llround(room / std::min(smallestFactor, 1.0));
}

} // namespace

Position PinnedPlanSettings::eventReach(double smallestFactor) const {
    return reachWithRecovery(*this, pin.bodyRecovery(), smallestFactor);
}

Position PinnedPlanSettings::eventReachAhead(double smallestFactor) const {
    // The next event changes a long pin's frames only from its end onward.
    const double recovery =
        (pin.approach + pin.bodyRecovery() + 1.25 * hop) / std::min(smallestFactor, 1.0);
    return std::max<Position>(reachWithRecovery(*this, pin.recovery, smallestFactor),
                              std::llround(recovery) - pin.body);
}

MethodPlan planPinnedFrames(std::span<const Event> events, const FrameGrid& grid,
                            const PinnedPlanSettings& settings, const BassShare& bassShare,
                            Range range) {
    return PinnedFramePlanner().plan(events, grid, settings, range, {bassShare});
}

const MethodPlan& PinnedFramePlanner::plan(std::span<const Event> events, const FrameGrid& grid,
                                           const PinnedPlanSettings& settings, Range range,
                                           const PinnedPlanCues& cues) {
    placePins(events, grid, settings.pin, cues.pinFit, pins_);
    findCentres(pins_, grid, settings, range, centres_);
    bassPins_ = pins_;
    for (Pin& pin : bassPins_) {
        pin.rate *= cues.bassShare(pin.attack.source);
    }
    plan_.voices.clear();
    for (std::size_t index = 0; index < centres_.size() && cues.voiceAt; ++index) {
        plan_.voices.push_back(cues.voiceAt(centres_[index].source));
    }
    plan_.bands.resize(settings.bands.size());
    for (std::size_t at = 0; at < settings.bands.size(); ++at) {
        const PinnedPlanSettings::Band& band = settings.bands[at];
        MethodPlan::Band& planned = plan_.bands[at];
        planned.lowHz = band.lowHz;
        if (at > 0) {
            plan_.bands[at - 1].highHz = band.lowHz;
        }
        planned.frames.clear();
        for (std::size_t index = 0; index < centres_.size(); ++index) {
            const int length =
                cues.voiceAt ? windowFor(plan_.voices[index], band) : band.windowLength;
            planned.frames.push_back(clearOfAttacks(
                centres_[index], band.lowHz == 0 ? bassPins_ : pins_, settings, length));
        }
    }
    plan_.pins.clear();
    for (const Pin& pin : pins_) {
        if (const Range span{pin.begin().source, pin.end().source}; !span.within(range).empty()) {
            plan_.pins.push_back(span);
        }
    }
    return plan_;
}

void PinnedFramePlanner::reserve(const PinnedPlanSettings& settings, Position eventCount,
                                 Position longestRange) {
    pins_.reserve(eventCount);
    bassPins_.reserve(eventCount);
    plan_.pins.reserve(eventCount);
    centres_.reserve(longestRange); // no two frames have one centre
    plan_.voices.reserve(longestRange);
    plan_.bands.resize(settings.bands.size());
    for (MethodPlan::Band& band : plan_.bands) {
        band.frames.reserve(longestRange);
    }
}

} // namespace selebi
