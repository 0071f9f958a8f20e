#pragma once

#include "core/base/angle.h"

#include <span>
#include <vector>

namespace selebi {

/// A band above the lowest, with a transform of its own.
struct UpperBand {
    double crossoverHz = 0; ///< with the band below
    int fftSize = 0;
};

/// How a spectrum is shared among transforms of several sizes. The bins that each band needs are
/// laid end to end as cells, so that the bins of a crossover appear twice, once in each band.
class BandLayout {
public:
    static constexpr int maxBands = 3;

    struct Band {
        int fftSize = 0;
        int firstBin = 0;
        int firstCell = 0;
        int cellCount = 0;
        /// The cells in which it outweighs its neighbours.
        int firstOwnCell = 0;
        int endOwnCell = 0;

        [[nodiscard]] int endCell() const { return firstCell + cellCount; }
    };

    BandLayout(int lowestFftSize, std::span<const UpperBand> upperBands, int sampleRateHz);

    [[nodiscard]] std::span<const Band> bands() const { return bands_; }
    [[nodiscard]] int cellCount() const { return static_cast<int>(weights_.size()); }
    /// Of each cell. At any frequency the bands' weights sum to 1.
    [[nodiscard]] std::span<const float> weights() const { return weights_; }
    /// Of each cell, as an angle per sample.
    [[nodiscard]] std::span<const Angle> frequencies() const { return frequencies_; }

private:
    std::vector<Band> bands_;
    std::vector<float> weights_;
    std::vector<Angle> frequencies_;
};

} // namespace selebi
