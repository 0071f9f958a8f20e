#include "core/time/event.h"

#include <cmath>

namespace selebi {
namespace {

void sortByPosition(std::vector<Event>& events) {
    std::stable_sort(events.begin(), events.end(),
                     [](const Event& a, const Event& b) { return a.position < b.position; });
}

} // namespace

void appendStrongestApart(std::span<Event> events, Position distance, std::vector<Event>& kept) {
    // By insertion, since they come almost in order, and std::stable_sort() allocates.
    for (auto next = events.begin(); next != events.end(); ++next) {
        std::rotate(
            std::ranges::upper_bound(events.begin(), next, next->position, {}, &Event::position),
            next, next + 1);
    }
    auto first = events.begin();
    for (auto event = events.begin(); event != events.end(); ++event) {
        while (event->position - first->position > distance && first != event) {
            ++first;
        }
        bool isBeaten = false;
        for (auto rival = first;
             rival != events.end() && rival->position - event->position <= distance; ++rival) {
            isBeaten = isBeaten || rival->rate > event->rate ||
                       (rival < event && rival->rate == event->rate);
        }
        if (!isBeaten) {
            kept.push_back(*event);
        }
    }
}

std::vector<Event> strongestApart(std::vector<Event> events, Position distance) {
    sortByPosition(events);
    std::vector<Event> kept;
    appendStrongestApart(events, distance, kept);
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
