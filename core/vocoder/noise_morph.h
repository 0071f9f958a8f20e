#pragma once

#include "core/audio/audio_source.h"
#include "core/vocoder/grain_stream.h"

namespace selebi {

/// Noise morphing (Moliner et al., 2024): fresh white noise, shaped by the spectrum that `noise`
/// has at the mapped time. That spectrum is first averaged over `smoothingHz`, and so is the
/// coherence between channels, which the fresh noise is given too.
/// With the noise of one of its stems, the result is that stem's part: see StemNoise.
[[nodiscard]] GrainSetup noiseMorph(SharedSource noise, const TimeMap& timeMap, int windowLength,
                                    double smoothingHz, SharedSource stem = {});

} // namespace selebi
