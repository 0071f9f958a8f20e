#pragma once

#include "core/audio/audio_buffer.h"

namespace selebi {

/// The largest magnitude; 0 for no samples.
[[nodiscard]] float peakIn(std::span<const float> samples);
[[nodiscard]] float peakIn(const AudioBuffer& audio);

/// The sum of the squares.
[[nodiscard]] double energyIn(std::span<const float> samples);

/// A raised cosine, for fades: 1 at distance 0, and 0 from `length` onward.
[[nodiscard]] double nearness(double distance, double length);

} // namespace selebi
