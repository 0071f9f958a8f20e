#pragma once

#include <array>
#include <span>

namespace selebi::simd {

constexpr int oversamplingTaps = 32;
/// For the points a quarter, a half and three quarters of the way from one sample to the next.
/// Tap 0 weighs the earliest sample.
using OversamplingFilters = std::array<std::array<float, oversamplingTaps>, 3>;

/// Raises peaks[i] to the height of the waveform from samples[i + oversamplingTaps / 2] to the
/// next: that of two parabolas, through those samples and the three points between them.
void raiseToOversampledPeaks(const OversamplingFilters& filters, std::span<const float> samples,
                             std::span<float> peaks);

} // namespace selebi::simd
