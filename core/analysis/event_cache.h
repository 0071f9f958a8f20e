#pragma once

#include "core/time/event.h"

#include <functional>
#include <map>
#include <mutex>

namespace selebi {

/// The events that a render follows, found piece by piece and remembered, so that they
/// can be asked for at every frame. Any thread may use it.
class EventCache {
public:
    using Detector = std::function<std::vector<Event>(Range)>;

    EventCache(Detector detect, std::vector<EventEdit> edits, int sampleRateHz)
        : detect_(std::move(detect)), edits_(std::move(edits)), sampleRateHz_(sampleRateHz) {}

    /// Once the edits are made, in order; without those that are disabled or have a rate of 0.
    [[nodiscard]] std::vector<Event> in(Range range);
    /// The same, into a list whose memory is used again.
    void find(Range range, std::vector<Event>& events);

private:
    [[nodiscard]] Position pieceLength() const { return sampleRateHz_ / 6; }
    /// At least the first of the pieces wanted.
    void detectPieces(Range wanted, std::unique_lock<std::mutex>& lock);

    Detector detect_;
    std::vector<EventEdit> edits_;
    int sampleRateHz_;
    std::mutex mutex_;
    std::map<Position, std::vector<Event>> pieces_;
};

/// `events` is not empty.
[[nodiscard]] const Event& nearestEvent(std::span<const Event> events, Position position);

} // namespace selebi
