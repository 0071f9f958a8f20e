#pragma once

#include "core/files/audio_format.h"

namespace selebi {

// A WAV file's "acid" chunk, which tells a sequencer the tempo of a loop. It is a ForeignPart.

[[nodiscard]] std::optional<double> acidBpm(const AudioMetadata& metadata);

/// Multiplies the tempo and the count of beats, and transposes the root note.
void editAcidChunk(std::string& body, double tempoRatio, double beatRatio, int semitones);

/// With up to two decimals.
[[nodiscard]] std::string tempoText(double bpm);

} // namespace selebi
