#pragma once

#include "core/base/thread_pool.h"
#include "core/planning/method_plan.h"

#include <deque>

namespace selebi {

/// Hands out a plan frame by frame, asking the planner for more as needed: little at first, so
/// that sound starts soon, then longer ranges, one for each thread.
class FrameQueue {
public:
    FrameQueue(Planner planner, Position sourceStart, int longestWindow, ThreadPool& pool);

    [[nodiscard]] const Frame& front();
    void pop() { frames_.pop_front(); }

private:
    void planAhead();

    Planner planner_;
    ThreadPool& pool_;
    Position plannedUntil_;
    Position rangeLength_;
    Position longestRange_;
    std::deque<Frame> frames_;
};

} // namespace selebi
