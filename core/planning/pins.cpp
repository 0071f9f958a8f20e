#include "core/planning/pins.h"

namespace selebi {

std::vector<Pin> placePins(std::span<const Event> events, const FrameGrid& grid,
                           const PinLengths& lengths) {
    std::vector<Pin> placed;
    placePins(events, grid, lengths, {}, placed);
    return placed;
}

void placePins(std::span<const Event> events, const FrameGrid& grid, const PinLengths& lengths,
               const PinFitter& fit, std::vector<Pin>& pins) {
    constexpr Position leastRoom = 4;
    const TimeMap& map = grid.timeMap();
    pins.clear();
    for (const Event& event : events) {
        const TimePoint attack{event.position, map.outputPosition(event.position)};
        if (!event.enabled || event.rate <= 0 ||
            (!pins.empty() && roomBetween(pins.back().attack, attack) < leastRoom)) {
            continue;
        }
        const Position early = std::min(attack.source - lengths.approach,
                                        map.sourcePosition(attack.output - lengths.approach));
        const PinFit own = fit ? fit(event.position) : PinFit();
        // Squared, so that a doubtful event does not hold up a long span.
        const double bodyShare = own.bodyShare * event.rate * event.rate;
        const auto towardBody = [bodyShare](double usual, int whole) {
            return static_cast<Position>(usual + bodyShare * std::max(whole - usual, 0.0));
        };
        const Position recovery = towardBody(lengths.recovery, lengths.bodyRecovery());
        const Position late =
            std::max(attack.source + recovery, map.sourcePosition(attack.output + recovery));
        pins.push_back(
            {.attack = attack,
             .rate = event.rate,
             .length = towardBody(lengths.attack * event.rate * own.attackShare, lengths.body) + 1,
             .leavesGrid = grid.nearestIndex(early),
             .rejoinsGrid = grid.nearestIndex(late)});
    }
    for (std::size_t index = 0; index < pins.size(); ++index) {
        Pin& pin = pins[index];
        Position before = roomBetween(grid.point(pin.leavesGrid), pin.attack);
        Position after = roomBetween(pin.attack, grid.point(pin.rejoinsGrid));
        if (index > 0) {
            before = std::min(before, roomBetween(pins[index - 1].attack, pin.attack));
        }
        if (index + 1 < pins.size()) {
            after = std::min(after, roomBetween(pin.attack, pins[index + 1].attack));
        }
        pin.lead = std::min<Position>(lengths.lead, before / 4);
        pin.length = std::min(pin.length, after / 2);
    }
}

} // namespace selebi
