#pragma once

#include "core/transform/fft.h"

#include <cstdint>
#include <span>

namespace selebi {

/// The level of each channel around each place in a spectrum, in blocks of a few bins.
class LocalLevels {
public:
    static constexpr int blockBins = 8;

    /// Of three blocks, with this one in the middle.
    struct Level {
        float mean = 0;  ///< of the power
        float floor = 0; ///< its geometric mean, which tones hardly raise
    };

    void measure(const Spectra& spectra, int firstBin, int binCount);

    /// The last one may be short. A spectrum too small to judge has levels of 0.
    [[nodiscard]] int blockCount() const { return blockCount_; }
    [[nodiscard]] std::span<Level> of(std::size_t channel) {
        return std::span(levels_).subspan(channel * blockCount_, blockCount_);
    }
    /// Summed over the channels.
    [[nodiscard]] Level total(int block) const;

private:
    int blockCount_ = 0;
    std::vector<Level> levels_;
    std::vector<float> power_;
    std::vector<float> sums_;
    std::vector<std::uint32_t> logSums_;
};

} // namespace selebi
