#pragma once

#include "core/base/thread_pool.h"
#include "core/planning/method_plan.h"
#include "core/transform/band_layout.h"

#include <array>

namespace selebi {

/// The frames of all bands at one position of a plan.
struct FrameStack {
    std::array<Frame, BandLayout::maxBands> bands;
    bool pinned = false;
    LoneVoice voice;
};

void appendStacks(const MethodPlan& plan, std::vector<FrameStack>& stacks);

/// Hands out a plan frame by frame, asking the planner for more as needed: little at first, so
/// that sound starts soon, then longer ranges, one for each thread.
class FrameQueue {
public:
    FrameQueue(Planner planner, Position sourceStart, int longestWindow, ThreadPool& pool);

    [[nodiscard]] const FrameStack& frontStack();
    [[nodiscard]] const Frame& front() { return frontStack().bands[0]; }
    void pop() { ++front_; }

    /// Plans up to a position of the source; gives the output position of the last frame, or 0.
    Position planUntil(Position source);
    void setPlanner(Planner planner) { planner_ = std::move(planner); }

    /// Planning as tasks beside other work: how many it takes to have so many frames in hand.
    /// Each may then run on any thread, and takePlans() follows before any other call.
    [[nodiscard]] int preparePlans(Position frameCount);
    void makePlan(int index);
    void takePlans();

private:
    void planAhead();
    void append(const MethodPlan& plan);

    Planner planner_;
    ThreadPool& pool_;
    Position plannedUntil_;
    Position rangeLength_;
    Position longestRange_;
    std::vector<FrameStack> frames_;
    Position front_ = 0;
    std::vector<MethodPlan> plans_;
    double framesPerPosition_ = 0; ///< of the last plans
};

} // namespace selebi
