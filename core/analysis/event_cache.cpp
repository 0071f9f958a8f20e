#include "core/analysis/event_cache.h"

namespace selebi {

std::vector<Event> EventCache::in(Range range) {
    std::vector<Event> events;
    find(range, events);
    return events;
}

void EventCache::find(Range range, std::vector<Event>& events) {
    const Range wanted{std::max<Position>(range.begin, 0) / pieceLength(),
                       ceilDivide(range.end, pieceLength())};
    events.clear();
    std::unique_lock lock(mutex_);
    for (Position index = wanted.begin; index < wanted.end; ++index) {
        if (!pieces_.contains(index)) {
            detectPieces({index, wanted.end}, lock);
        }
        std::copy_if(pieces_[index].begin(), pieces_[index].end(), std::back_inserter(events),
                     [&](const Event& event) {
                         return range.contains(event.position) && event.enabled && event.rate > 0;
                     });
    }
}

void EventCache::detectPieces(Range wanted, std::unique_lock<std::mutex>& lock) {
    constexpr Position longestRun = 12;
    constexpr std::size_t mostPieces = 4000;
    // Little at first, so that sound starts soon; then more, to share the cost of the context.
    const Position length =
        std::min(std::max(wanted.length(), std::ssize(pieces_) / Position{4}), longestRun);
    Range run{wanted.begin, wanted.begin + 1};
    while (run.length() < length && !pieces_.contains(run.end)) {
        ++run.end;
    }
    const Range range{run.begin * pieceLength(), run.end * pieceLength()};

    lock.unlock(); // so that threads can work on different runs
    const std::vector<Event> events = applyEdits(detect_(range), edits_, range, sampleRateHz_);
    lock.lock();
    if (pieces_.size() > mostPieces) {
        pieces_.clear();
    }
    for (Position index = run.begin; index < run.end; ++index) {
        pieces_[index].clear();
    }
    for (const Event& event : events) {
        pieces_[event.position / pieceLength()].push_back(event);
    }
}

const Event& nearestEvent(std::span<const Event> events, Position position) {
    return *std::min_element(events.begin(), events.end(), [&](const Event& a, const Event& b) {
        return std::abs(a.position - position) < std::abs(b.position - position);
    });
}

} // namespace selebi
