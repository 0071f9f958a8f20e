#include "core/analysis/event.h"

#include <cmath>

namespace selebi {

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
    std::stable_sort(detected.begin(), detected.end(),
                     [](const Event& a, const Event& b) { return a.position < b.position; });
    return detected;
}

} // namespace selebi
