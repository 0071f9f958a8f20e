#include "core/analysis/local_levels.h"

#include "core/simd/kernels.h"

#include <algorithm>
#include <bit>

namespace selebi {

void LocalLevels::measure(const Spectra& spectra, int firstBin, int binCount) {
    constexpr int blocksPerLevel = 3;
    constexpr int binsPerLevel = blocksPerLevel * blockBins;
    // A float's bits are its logarithm within 0.3 dB. The shift leaves room to add them up.
    constexpr unsigned roomBits = 5;
    const int wholeBlocks = binCount / blockBins;
    blockCount_ = (binCount + blockBins - 1) / blockBins;
    levels_.assign(spectra.size() * blockCount_, {});
    power_.resize(binCount);
    sums_.resize(wholeBlocks);
    logSums_.resize(wholeBlocks);
    for (std::size_t channel = 0; channel < spectra.size() && wholeBlocks >= blocksPerLevel;
         ++channel) {
        simd::power(std::span(spectra[channel]).subspan(firstBin), power_);
        for (int block = 0; block < wholeBlocks; ++block) {
            float sum = 0;
            std::uint32_t logSum = 0;
            for (const float power :
                 std::span(power_).subspan(block * blockBins).first<blockBins>()) {
                sum += power;
                logSum += std::bit_cast<std::uint32_t>(power) >> roomBits;
            }
            sums_[block] = sum;
            logSums_[block] = logSum;
        }
        const auto levels = of(channel);
        for (int block = 0; block < blockCount_; ++block) {
            const int at = std::clamp(block, 1, wholeBlocks - 2);
            const std::uint32_t logSum = logSums_[at - 1] + logSums_[at] + logSums_[at + 1];
            levels[block] = {(sums_[at - 1] + sums_[at] + sums_[at + 1]) * (1.0F / binsPerLevel),
                             std::bit_cast<float>((logSum / binsPerLevel) << roomBits)};
        }
    }
}

LocalLevels::Level LocalLevels::total(int block) const {
    Level sum;
    for (std::size_t at = block; at < levels_.size(); at += blockCount_) {
        sum.mean += levels_[at].mean;
        sum.floor += levels_[at].floor;
    }
    return sum;
}

} // namespace selebi
