#include "core/vocoder/frame_queue.h"

#include <cmath>

namespace selebi {
namespace {

constexpr int mostPlannedRanges = 8; // bounds the memory on a machine with many cores

} // namespace

void appendStacks(const MethodPlan& plan, std::vector<FrameStack>& stacks) {
    auto pin = plan.pins.begin();
    for (std::size_t index = 0; index < plan.bands[0].frames.size(); ++index) {
        FrameStack& stack = stacks.emplace_back();
        for (std::size_t band = 0; band < plan.bands.size(); ++band) {
            stack.bands.at(band) = plan.bands[band].frames[index];
        }
        while (pin != plan.pins.end() && pin->end <= stack.bands[0].source) {
            ++pin;
        }
        stack.pinned = pin != plan.pins.end() && pin->contains(stack.bands[0].source);
        stack.voice = plan.voices.empty() ? LoneVoice() : plan.voices[index];
    }
}

FrameQueue::FrameQueue(Planner planner, Position sourceStart, int longestWindow, ThreadPool& pool)
    : planner_(std::move(planner)), pool_(pool), plannedUntil_(sourceStart),
      rangeLength_(Position{4} * longestWindow), longestRange_(Position{64} * longestWindow) {}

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
    plans_.resize(std::min(pool_.threadCount(), mostPlannedRanges));
    pool_.forEach(static_cast<int>(plans_.size()),
                  [&](int index, int /*thread*/) { makePlan(index); });
    takePlans();
}

int FrameQueue::preparePlans(Position frameCount) {
    const auto missing = static_cast<double>(frameCount - (std::ssize(frames_) - front_));
    const double perRange = std::max(framesPerPosition_ * static_cast<double>(rangeLength_), 1.0);
    plans_.resize(
        static_cast<int>(std::clamp<double>(std::ceil(missing / perRange), 0, mostPlannedRanges)));
    return static_cast<int>(plans_.size());
}

void FrameQueue::makePlan(int index) {
    const Position begin = plannedUntil_ + index * rangeLength_;
    plans_[index] = planner_({begin, begin + rangeLength_});
}

void FrameQueue::takePlans() {
    if (plans_.empty()) {
        return;
    }
    for (const MethodPlan& plan : plans_) {
        append(plan);
    }
    framesPerPosition_ = static_cast<double>(plans_.back().bands[0].frames.size()) /
                         static_cast<double>(rangeLength_);
    plannedUntil_ += std::ssize(plans_) * rangeLength_;
    plans_.clear();
    rangeLength_ = std::min(2 * rangeLength_, longestRange_);
}

void FrameQueue::append(const MethodPlan& plan) {
    frames_.erase(frames_.begin(), frames_.begin() + front_);
    front_ = 0;
    appendStacks(plan, frames_);
}

} // namespace selebi
