#include "core/vocoder/frame_queue.h"

namespace selebi {

FrameQueue::FrameQueue(Planner planner, Position sourceStart, int longestWindow, ThreadPool& pool)
    : planner_(std::move(planner)), pool_(pool), plannedUntil_(sourceStart),
      rangeLength_(Position{4} * longestWindow), longestRange_(Position{128} * longestWindow) {}

const FrameStack& FrameQueue::frontStack() {
    while (front_ == std::ssize(frames_)) {
        planAhead();
    }
    return frames_[front_];
}

Position FrameQueue::planUntil(Position source) {
    append(planner_({plannedUntil_, source}));
    plannedUntil_ = source;
    return frames_.empty() ? 0 : frames_.back().bands[0].output;
}

void FrameQueue::planAhead() {
    constexpr int mostRanges = 8; // bounds the memory on a machine with many cores
    std::vector<MethodPlan> plans(std::min(pool_.threadCount(), mostRanges));
    pool_.forEach(static_cast<int>(plans.size()), [&](int index, int /*thread*/) {
        const Position begin = plannedUntil_ + index * rangeLength_;
        plans[index] = planner_({begin, begin + rangeLength_});
    });
    for (const MethodPlan& plan : plans) {
        append(plan);
    }
    plannedUntil_ += std::ssize(plans) * rangeLength_;
    rangeLength_ = std::min(2 * rangeLength_, longestRange_);
}

void FrameQueue::append(const MethodPlan& plan) {
    frames_.erase(frames_.begin(), frames_.begin() + front_);
    front_ = 0;
    auto pin = plan.pins.begin();
    for (std::size_t index = 0; index < plan.bands[0].frames.size(); ++index) {
        FrameStack& stack = frames_.emplace_back();
        for (std::size_t band = 0; band < plan.bands.size(); ++band) {
            stack.bands.at(band) = plan.bands[band].frames[index];
        }
        while (pin != plan.pins.end() && pin->end <= stack.bands[0].source) {
            ++pin;
        }
        stack.pinned = pin != plan.pins.end() && pin->contains(stack.bands[0].source);
    }
}

} // namespace selebi
