#include "core/analysis/event_cache.h"

namespace selebi {

std::vector<Event> EventCache::in(Range range) {
    const Position length = Position{sampleRateHz_} * 3 / 2;
    std::vector<Event> events;
    for (Position begin = std::max<Position>(range.begin, 0) / length * length; begin < range.end;
         begin += length) {
        for (const Event& event : piece({begin, begin + length})) {
            if (range.contains(event.position) && event.enabled && event.rate > 0) {
                events.push_back(event);
            }
        }
    }
    return events;
}

std::vector<Event> EventCache::piece(Range range) {
    constexpr std::size_t mostPieces = 1000;
    {
        const std::lock_guard lock(mutex_);
        if (const auto found = pieces_.find(range.begin); found != pieces_.end()) {
            return found->second;
        }
    }
    // Detecting without the lock lets threads work on different pieces.
    std::vector<Event> events = applyEdits(detect_(range), edits_, range, sampleRateHz_);
    const std::lock_guard lock(mutex_);
    if (pieces_.size() == mostPieces) {
        pieces_.clear();
    }
    pieces_[range.begin] = events;
    return events;
}

const Event& nearestEvent(std::span<const Event> events, Position position) {
    return *std::min_element(events.begin(), events.end(), [&](const Event& a, const Event& b) {
        return std::abs(a.position - position) < std::abs(b.position - position);
    });
}

} // namespace selebi
