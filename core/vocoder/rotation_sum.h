#pragma once

#include "core/phase/pulse_keeper.h"
#include "core/vocoder/frame_run.h"

namespace selebi {

/// Adds up the steps of all frames, in order. It is all that a frame takes from those before it.
class RotationSum {
public:
    explicit RotationSum(int cellCount) : rotation_(cellCount + 1) {}

    /// Makes the gain of each step in a run the whole rotation.
    void advance(const VocoderSetup& setup, FrameRun& run, std::size_t slotCount);
    void restart();

private:
    AlignedVector<Angle> rotation_; ///< of the last frame done, then a 0 at RotationStep::restart()
    PulseKeeper pulses_;
};

} // namespace selebi
