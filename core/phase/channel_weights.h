#pragma once

#include "core/analysis/local_levels.h"
#include "core/phase/phase_rule.h"

namespace selebi {

/// Gives a tone in a quiet channel its say against noise in a loud one. All channels turn alike,
/// and only the tone cares how. Each channel is weighted by the inverse of its own noise floor, as
/// in maximal-ratio combining, where the floors are far apart. Holds scratch.
class ChannelWeights {
public:
    /// For one band, whose levels are weighted in place. Where a channel is raised,
    /// the last three are worked out again: the power of both frames, and their phase difference.
    void apply(const AnalysedFrame& previous, const AnalysedFrame& current, Range cells,
               LocalLevels& levels, std::span<float> earlierPower, std::span<float> power,
               std::span<Angle> differences);

private:
    /// False if all are 1.
    bool findWeights(std::size_t channelCount, LocalLevels& levels);

    std::vector<float> weights_; ///< of each block of each channel
    std::vector<float> highestFloors_;
};

} // namespace selebi
