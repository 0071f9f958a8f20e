#pragma once

#include "core/audio/audio_stream.h"

#include <memory>

namespace selebi {

/// Moves the spectral envelope by 1 / pitchRatio, so that resampling, which multiplies every
/// frequency by pitchRatio, puts the formants back where they were. Adds no delay.
[[nodiscard]] std::unique_ptr<AudioStream> withFormantsOffset(std::unique_ptr<AudioStream> input,
                                                              int channelCount, int sampleRateHz,
                                                              double pitchRatio);

} // namespace selebi
