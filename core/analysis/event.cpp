#include "core/analysis/event.h"

#include <cmath>

namespace selebi {
namespace {

void sortByPosition(std::vector<Event>& events) {
    std::stable_sort(events.begin(), events.end(),
                     [](const Event& a, const Event& b) { return a.position < b.position; });
}

} // namespace

std::vector<Event> strongestApart(std::vector<Event> events, Position distance) {
    sortByPosition(events);
    std::vector<bool> beaten(events.size());
    for (std::size_t early = 0; early < events.size(); ++early) {
        for (std::size_t late = early + 1;
             late < events.size() && events[late].position - events[early].position <= distance;
             ++late) {
            beaten[events[late].rate > events[early].rate ? early : late] = true;
        }
    }
    std::vector<Event> kept;
    for (std::size_t index = 0; index < events.size(); ++index) {
        if (!beaten[index]) {
            kept.push_back(events[index]);
        }
    }
    return kept;
}

std::vector<Event> applyEdits(std::vector<Event> detected, std::span<const EventEdit> edits,
                              Range range, int sampleRateHz) {
    const Position reach = std::llround(editReachSeconds * sampleRateHz);
    for (const EventEdit& edit : edits) {
        if (range.widened(reach).contains(edit.anchor)) {
            std::erase_if(detected, [&](const Event& event) {
                return std::abs(event.position - edit.anchor) <= reach;
            });
        }
    }
    std::erase_if(detected, [&](const Event& event) { return !range.contains(event.position); });
    for (const EventEdit& edit : edits) {
        if (!edit.removed && range.contains(edit.event.position)) {
            detected.push_back(edit.event);
            detected.back().byUser = true;
        }
    }
    sortByPosition(detected);
    return detected;
}

} // namespace selebi
