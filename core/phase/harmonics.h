#pragma once

#include "core/phase/frame_link.h"

namespace selebi {

/// Finds the peaks that are harmonics of a lone voice, for a PulseKeeper. While the voice moves,
/// each then gains its number times the fundamental's rotation, and not what was measured at its
/// own peak, so that they do not drift apart. Holds scratch, so one for each thread.
class HarmonicFinder {
public:
    explicit HarmonicFinder(int sampleRateHz) : sampleRateHz_(static_cast<float>(sampleRateHz)) {}

    /// `regions` are of each band, and `differences` are the cells' phase differences.
    void find(const FrameLink& link, std::span<const std::span<const PeakRegion>> regions,
              std::span<const Angle> differences, RotationStep& step);

private:
    float sampleRateHz_;
    std::vector<float> trusts_; ///< of each harmonic
};

} // namespace selebi
