#pragma once

#include "core/phase/phase_rule.h"
#include "core/transform/band_layout.h"

namespace selebi {

/// A peak, and the cells on its slopes.
struct PeakRegion {
    int firstCell = 0;
    int peak = 0;
    int endCell = 0;
};

/// Two frames in a row as the parts of BandLocking see them.
struct FrameLink {
    const BandLayout& layout;
    const AnalysedFrame& previous;
    const AnalysedFrame& current;
    std::span<const float> earlierPower; ///< these two with the channels weighted
    std::span<const float> power;
    std::span<const int> peaks; ///< of each cell

    [[nodiscard]] int sourceHop() const {
        return static_cast<int>(current.frame().source - previous.frame().source);
    }
    [[nodiscard]] int outputHop() const {
        return static_cast<int>(current.frame().output - previous.frame().output);
    }
    /// The share of the output's time that the source does not supply: none in a pin.
    [[nodiscard]] double addedShare() const {
        return outputHop() > sourceHop() && !current.pinned
                   ? 1 - static_cast<double>(sourceHop()) / outputHop()
                   : 0;
    }
};

} // namespace selebi
