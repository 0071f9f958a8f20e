#pragma once

#include <span>

namespace selebi::simd {

/// The weights here come in twice a multiple of this, which every vector divides.
constexpr int sincBlock = 8;

/// The weights of the samples around a place that lies `fraction` of a frame past the last sample
/// of the first half. `table` runs from the centre outward with `entriesInFrame`, and ends in two
/// zeros.
void sincWeights(std::span<const float> table, float entriesInFrame, float fraction, float gain,
                 std::span<float> weights);

/// Of as many samples as there are weights.
[[nodiscard]] float weightedSum(std::span<const float> samples, std::span<const float> weights);

} // namespace selebi::simd
