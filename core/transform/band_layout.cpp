#include "core/transform/band_layout.h"

#include <algorithm>
#include <numbers>

namespace selebi {
namespace {

constexpr double crossoverOctaves = 0.7;

/// The share of a frequency that goes to the bands above a crossover.
double shareAbove(double hz, double crossoverHz) {
    const double octaves = std::log2(std::max(hz, 1.0) / crossoverHz);
    return (1 + std::sin(std::numbers::pi * std::clamp(octaves / crossoverOctaves, -0.5, 0.5))) / 2;
}

} // namespace

BandLayout::BandLayout(int lowestFftSize, std::span<const UpperBand> upperBands, int sampleRateHz) {
    for (std::size_t index = 0; index <= upperBands.size(); ++index) {
        const UpperBand* own = index > 0 ? &upperBands[index - 1] : nullptr;
        const UpperBand* next = index < upperBands.size() ? &upperBands[index] : nullptr;
        Band band{.fftSize = own != nullptr ? own->fftSize : lowestFftSize,
                  .firstCell = cellCount()};
        band.firstOwnCell = band.endOwnCell = band.firstCell;
        for (int bin = 0; bin <= band.fftSize / 2; ++bin) {
            const double turnsPerSample = static_cast<double>(bin) / band.fftSize;
            const double hz = turnsPerSample * sampleRateHz;
            const double above = own != nullptr ? shareAbove(hz, own->crossoverHz) : 1;
            const double passedOn = next != nullptr ? shareAbove(hz, next->crossoverHz) : 0;
            if (above == 0) {
                band.firstBin = bin + 1;
            } else if (passedOn < 1) {
                weights_.push_back(static_cast<float>(above - passedOn));
                frequencies_.push_back(angleOfTurns(turnsPerSample));
                band.firstOwnCell += above < 0.5 ? 1 : 0;
                band.endOwnCell += passedOn < 0.5 ? 1 : 0;
            }
        }
        band.cellCount = cellCount() - band.firstCell;
        bands_.push_back(band);
    }
}

} // namespace selebi
