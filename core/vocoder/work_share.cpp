#include "core/vocoder/work_share.h"

#include <algorithm>
#include <cstdint>

namespace selebi {
namespace {

WorkShare shareFrames(std::int64_t frameBytes, int longestRun, int threadsAtHand) {
    constexpr std::int64_t cacheBytes = 3 << 20;
    constexpr std::int64_t budgetBytes = 32 << 20;
    constexpr std::int64_t otherBytesPerThread = 1 << 20; // windows, scratch, its part of a batch
    constexpr int shortestRun = 4;
    const auto threadsThatFit = [&](int runLength) {
        return static_cast<int>(budgetBytes / ((runLength + 1) * frameBytes + otherBytesPerThread));
    };
    auto runLength =
        static_cast<int>(std::clamp<std::int64_t>(cacheBytes / frameBytes, 6, longestRun));
    while (runLength > shortestRun && threadsThatFit(runLength) < threadsAtHand) {
        --runLength;
    }
    return {std::min(threadsAtHand, std::max(threadsThatFit(runLength), 2)), runLength};
}

} // namespace

WorkShare shareWork(int fftSize, int channelCount, int threadsAtHand) {
    constexpr int longestRun = 10;
    return shareFrames(std::int64_t{fftSize} * (6 * channelCount + 8), longestRun, threadsAtHand);
}

WorkShare shareBandWork(int cellCount, int channelCount, int threadsAtHand) {
    constexpr int longestBandRun = 16; // quicker than 12 or 24 on two cores
    return shareFrames(std::int64_t{cellCount} * (20 * channelCount + 34), longestBandRun,
                       threadsAtHand);
}

} // namespace selebi
