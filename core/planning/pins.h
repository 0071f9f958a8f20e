#pragma once

#include "core/planning/frame_grid.h"
#include "core/time/event.h"

#include <functional>

namespace selebi {

/// In samples of the source or of the output, whichever is the shorter there.
struct PinLengths {
    int lead = 0;     ///< of a pin, before its attack
    int attack = 0;   ///< of a pin, after its attack, at rate 1
    int approach = 0; ///< over which time bends before an attack
    int recovery = 0; ///< and after it
    int body = 0;     ///< of a pin that holds a whole hit, after its attack

    /// Over which time bends after such an attack. A pin may take half, so that is a little over
    /// twice the body.
    [[nodiscard]] int bodyRecovery() const { return std::max(recovery, body * 21 / 10); }
};

/// A span around an attack through which time runs at its own speed. The attack itself falls
/// exactly where the map puts it.
struct Pin {
    TimePoint attack;
    double rate = 1;
    Position lead = 0;
    Position length = 0;
    Position leavesGrid = 0; ///< index of the grid frame from which time bends
    Position rejoinsGrid = 0;

    [[nodiscard]] TimePoint begin() const { return {attack.source - lead, attack.output - lead}; }
    [[nodiscard]] TimePoint end() const { return {attack.source + length, attack.output + length}; }
};

/// The distance between two points on the side, source or output, where it is shorter.
[[nodiscard]] constexpr Position roomBetween(TimePoint from, TimePoint to) {
    return std::min(to.source - from.source, to.output - from.output);
}

/// A pin for each enabled event, shortened where events crowd so that time never stands still.
[[nodiscard]] std::vector<Pin> placePins(std::span<const Event> events, const FrameGrid& grid,
                                         const PinLengths& lengths);

/// What the sound around an attack does to the length of its pin.
struct PinFit {
    double attackShare = 1; ///< of its usual length that it starts from
    double bodyShare = 0;   ///< of the way from there to PinLengths::body
};
using PinFitter = std::function<PinFit(Position attack)>;

/// Into a list whose memory is used again. `fit` may be empty.
void placePins(std::span<const Event> events, const FrameGrid& grid, const PinLengths& lengths,
               const PinFitter& fit, std::vector<Pin>& pins);

} // namespace selebi
