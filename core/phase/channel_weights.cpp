#include "core/phase/channel_weights.h"

#include "core/simd/kernels.h"

#include <array>

namespace selebi {
namespace {

/// Fitted: 12 dB between floors counts for nothing. Less blurs the attacks of ordinary stereo;
/// more lets a drum shake a chord in the other channel.
constexpr float ordinaryFloorRatio = 16;
/// Fitted: 30 dB. More lets a faint tone blur a loud drum; less leaves quiet chords shaken.
constexpr float largestChannelWeight = 1000;

} // namespace

bool ChannelWeights::findWeights(std::size_t channelCount, LocalLevels& levels) {
    const int blocks = levels.blockCount();
    highestFloors_.assign(blocks, 0);
    for (std::size_t channel = 0; channel < channelCount; ++channel) {
        for (int block = 0; block < blocks; ++block) {
            highestFloors_[block] =
                std::max(highestFloors_[block], levels.of(channel)[block].floor);
        }
    }
    weights_.assign(channelCount * blocks, 1);
    bool isAnyRaised = false;
    for (std::size_t channel = 0; channel < channelCount; ++channel) {
        for (int block = 0; block < blocks; ++block) {
            LocalLevels::Level& level = levels.of(channel)[block];
            const float ordinary = ordinaryFloorRatio * level.floor;
            if (highestFloors_[block] > ordinary && ordinary > 0) {
                const float weight =
                    std::min(highestFloors_[block] / ordinary, largestChannelWeight);
                weights_[channel * blocks + block] = weight;
                level = {weight * level.mean, weight * level.floor};
                isAnyRaised = true;
            }
        }
    }
    return isAnyRaised;
}

void ChannelWeights::apply(const AnalysedFrame& previous, const AnalysedFrame& current, Range cells,
                           LocalLevels& levels, std::span<float> earlierPower,
                           std::span<float> power, std::span<Angle> differences) {
    if (current.spectra.size() < 2 || !findWeights(current.spectra.size(), levels)) {
        return;
    }
    // Weights run straight from the middle of one block to the next, since a step would make a
    // peak.
    constexpr int width = LocalLevels::blockBins;
    const int blocks = levels.blockCount();
    for (int block = -1; block < blocks; ++block) {
        const Position middle = cells.begin + block * width + width / 2;
        const Range own = Range{middle, middle + width}.within(cells);
        const auto weightOf = [&](std::size_t channel, int index) {
            return weights_[channel * blocks + std::clamp(index, 0, blocks - 1)];
        };
        bool isRaised = false;
        for (std::size_t channel = 0; channel < current.spectra.size(); ++channel) {
            isRaised = isRaised || weightOf(channel, block) > 1 || weightOf(channel, block + 1) > 1;
        }
        if (!isRaised || own.empty()) {
            continue;
        }
        std::array<Complex, width> products{};
        std::fill_n(&earlierPower[own.begin], own.length(), 0.0F);
        std::fill_n(&power[own.begin], own.length(), 0.0F);
        for (std::size_t channel = 0; channel < current.spectra.size(); ++channel) {
            const float slope = (weightOf(channel, block + 1) - weightOf(channel, block)) / width;
            float weight =
                weightOf(channel, block) + slope * static_cast<float>(own.begin - middle);
            for (Position cell = own.begin; cell < own.end; ++cell, weight += slope) {
                const Complex now = current.spectra[channel][cell];
                const Complex before = previous.spectra[channel][cell];
                earlierPower[cell] += weight * powerOf(before);
                power[cell] += weight * powerOf(now);
                products[cell - own.begin] += weight * timesConjugate(now, before);
            }
        }
        simd::phases(products, differences.subspan(own.begin, own.length()));
    }
}

} // namespace selebi
