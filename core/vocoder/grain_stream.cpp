#include "core/vocoder/grain_stream.h"

#include "core/vocoder/frame_queue.h"

namespace selebi {
namespace {

class GrainStream final : public AudioStream {
public:
    GrainStream(GrainSetup setup, Position outputStart)
        : setup_(std::move(setup)), pool_(setup_.threadCount),
          queue_(setup_.planner,
                 std::max<Position>(
                     setup_.timeMap.sourcePosition(outputStart - setup_.longestWindow / 2), 0),
                 setup_.longestWindow, pool_),
          sum_(setup_.channelCount, outputStart) {}

    void pull(AudioBuffer& block) override {
        const Position neededUntil =
            sum_.position() + block.frameCount() + setup_.longestWindow / 2;
        for (; queue_.front().output < neededUntil; queue_.pop()) {
            setup_.addGrain(queue_.front(), sum_);
        }
        block.silence();
        sum_.take(block);
    }

private:
    GrainSetup setup_;
    ThreadPool pool_;
    FrameQueue queue_;
    OverlapAdd sum_;
};

} // namespace

std::unique_ptr<AudioStream> startGrains(GrainSetup setup, Position outputStart) {
    return std::make_unique<GrainStream>(std::move(setup), outputStart);
}

Planner halfOverlapPlanner(const TimeMap& timeMap, int windowLength) {
    return [timeMap, windowLength](Range range) {
        const int hop = windowLength / 2;
        std::vector<Frame> frames;
        for (Position output = floorDivide(timeMap.outputPosition(range.begin - 1), hop) * hop;
             timeMap.sourcePosition(output) < range.end; output += hop) {
            if (const Position source = timeMap.sourcePosition(output); source >= range.begin) {
                frames.push_back({source, output, windowLength});
            }
        }
        return singleBandPlan(std::move(frames));
    };
}

} // namespace selebi
