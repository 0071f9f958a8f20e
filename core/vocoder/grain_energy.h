#pragma once

#include "core/audio/audio_buffer.h"

namespace selebi {

/// Scales a grain to the energy that it would have had without rotation: that of `audio` from
/// `offset` onward, windowed twice.
void restoreGrainEnergy(const AudioBuffer& audio, Position offset, std::span<const float> window,
                        AudioBuffer& grain);

} // namespace selebi
