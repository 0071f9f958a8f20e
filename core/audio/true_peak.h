#pragma once

#include <span>

namespace selebi {

/// How many samples before and after a moment decide the waveform there.
constexpr int truePeakReach = 16;

/// Raises each of `peaks` to the height of the waveform from its sample up to the next, as a
/// converter or a resampler will make it. `samples` has truePeakReach more at both ends.
void raiseToTruePeaks(std::span<const float> samples, std::span<float> peaks);

/// No true peak is more than so many times the largest sample within reach.
[[nodiscard]] float truePeakBound();

} // namespace selebi
