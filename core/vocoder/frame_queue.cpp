#include "core/vocoder/frame_queue.h"

namespace selebi {

FrameQueue::FrameQueue(Planner planner, Position sourceStart, int longestWindow, ThreadPool& pool)
    : planner_(std::move(planner)), pool_(pool), plannedUntil_(sourceStart),
      rangeLength_(Position{4} * longestWindow), longestRange_(Position{128} * longestWindow) {}

const Frame& FrameQueue::front() {
    while (frames_.empty()) {
        planAhead();
    }
    return frames_.front();
}

void FrameQueue::planAhead() {
    constexpr int mostRanges = 8; // bounds the memory on a machine with many cores
    std::vector<MethodPlan> plans(std::min(pool_.threadCount(), mostRanges));
    pool_.forEach(static_cast<int>(plans.size()), [&](int index, int /*thread*/) {
        const Position begin = plannedUntil_ + index * rangeLength_;
        plans[index] = planner_({begin, begin + rangeLength_});
    });
    for (const MethodPlan& plan : plans) {
        const std::vector<Frame>& frames = plan.bands.front().frames;
        frames_.insert(frames_.end(), frames.begin(), frames.end());
    }
    plannedUntil_ += std::ssize(plans) * rangeLength_;
    rangeLength_ = std::min(2 * rangeLength_, longestRange_);
}

} // namespace selebi
