#pragma once

#include "core/beats/beat.h"

#include <string>

namespace selebi {

/// A standard MIDI file, for writeFile(), whose tempos and time signatures put a DAW's quarter
/// notes and bar lines on the beats when the audio starts with it. Beats are counted through any
/// lead-in and gaps. Throws Error if there are fewer than two beats.
[[nodiscard]] std::string tempoMapAsMidi(std::span<const Beat> beats, int sampleRateHz);

} // namespace selebi
