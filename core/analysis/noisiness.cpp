#include "core/analysis/noisiness.h"

#include <algorithm>
#include <bit>
#include <cstdint>

namespace selebi {
namespace {

/// Derived: 24 bins know their flatness to 1 dB, and span few partials.
constexpr int blocksPerFlatness = 3;
/// Derived: the spectral flatness of noise is -2.5 dB, and that of resolved partials far lower.
/// Higher softens attacks in dense music; lower breaks the overtones of a voice at each hit.
constexpr float toneFlatnessDb = -5.5F;
constexpr float noiseFlatnessDb = -3.5F;
/// Derived: noise exceeds its mean power by this in one bin of a thousand.
constexpr float tonePowerRatio = 7;

/// Within 0.3 dB, from the float's exponent and mantissa.
float roughDb(float power) {
    return 3.0103F * (static_cast<float>(std::bit_cast<std::int32_t>(power)) * 0x1p-23F - 127);
}

} // namespace

void Noisiness::measure(std::span<const float> power, float leewayDb) {
    const int wholeBlocks = static_cast<int>(power.size()) / blockBins;
    blocks_.assign(wholeBlocks + 1, {});
    for (int index = 0; index < wholeBlocks; ++index) {
        Block block;
        for (const float value : power.subspan(index * blockBins, blockBins)) {
            block.powerSum += value;
            block.dbSum += roughDb(value);
        }
        blocks_[index] = block;
    }
    for (int index = 0; index <= wholeBlocks && wholeBlocks >= blocksPerFlatness; ++index) {
        const int first =
            std::clamp(index - blocksPerFlatness / 2, 0, wholeBlocks - blocksPerFlatness);
        constexpr float binShare = 1.0F / (blocksPerFlatness * blockBins);
        float meanPower = 0;
        float meanDb = 0;
        for (const Block& block : std::span(blocks_).subspan(first, blocksPerFlatness)) {
            meanPower += binShare * block.powerSum;
            meanDb += binShare * block.dbSum;
        }
        const float flatnessDb = meanDb - roughDb(meanPower) + leewayDb;
        blocks_[index].noisiness = std::clamp(
            (flatnessDb - toneFlatnessDb) / (noiseFlatnessDb - toneFlatnessDb), 0.0F, 1.0F);
        blocks_[index].tonePower = tonePowerRatio * meanPower;
    }
}

} // namespace selebi
