#pragma once

#include "core/audio/audio_buffer.h"
#include "core/transform/frame.h"
#include "core/transform/window.h"

namespace selebi {

/// Sums grains at their output positions and divides by the sum of their windows' products there
/// (SELEBI Eq. 3), which inverts any plan that leaves no gap.
class OverlapAdd {
public:
    /// Whatever falls before `outputStart` is dropped.
    OverlapAdd(int channelCount, Position outputStart);

    /// For a grain from Nsdgt::synthesise().
    void add(const AudioBuffer& grain, const Frame& frame);
    /// For a grain that starts at `start` and carries the product of two windows.
    void add(const AudioBuffer& grain, Position start, std::span<const float> analysisWindow,
             std::span<const float> synthesisWindow);

    /// The next frame that take() gives.
    [[nodiscard]] Position position() const { return position_; }

    /// Adds the next frames to `block`. No grain added later may reach back into them.
    void take(AudioBuffer& block);
    /// Takes all the memory needed while nothing is added or taken further ahead than this.
    void reserve(Position frameCount);

private:
    void extendTo(Position end);

    Position position_;
    Position origin_; ///< output position of the first stored value
    std::vector<std::vector<float>> sums_;
    std::vector<float> weights_;
    HannWindows windows_;
};

} // namespace selebi
