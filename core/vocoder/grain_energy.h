#pragma once

#include "core/audio/audio_buffer.h"

namespace selebi {

/// Scales a grain to the energy that it would have had without rotation: that of `audio` from
/// `offset` onward, windowed twice.
void restoreGrainEnergy(const AudioBuffer& audio, Position offset, std::span<const float> window,
                        AudioBuffer& grain);

/// The two halves of that.
[[nodiscard]] float gainToRestoreEnergy(const AudioBuffer& audio, Position offset,
                                        std::span<const float> window, const AudioBuffer& grain);
void scaleGrain(float gain, AudioBuffer& grain);

} // namespace selebi
