#pragma once

#include <span>
#include <vector>

namespace selebi {

/// Tells noise from tones within one spectrum, by how flat it is around each bin.
class Noisiness {
public:
    void measure(std::span<const float> power) { measure(power, 0); }
    /// Takes the spectrum to be so much flatter than it is.
    void measure(std::span<const float> power, float leewayDb);

    /// From 0 to 1, for a bin whose peak has this power. A peak that stands out of noise is a tone.
    [[nodiscard]] float of(int bin, float peakPower) const {
        const Block& block = blocks_[bin / blockBins];
        return peakPower < block.tonePower ? block.noisiness : 0;
    }

private:
    static constexpr int blockBins = 8;

    struct Block {
        float powerSum = 0;
        float dbSum = 0;
        float noisiness = 0;
        float tonePower = 0;
    };

    std::vector<Block> blocks_;
};

} // namespace selebi
