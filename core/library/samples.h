#pragma once

#include "core/audio/audio_buffer.h"

#include <selebi/selebi.h>

// Between the caller's samples and the engine's. None of these allocates.

namespace selebi::library {

/// What is wrong with a selebi_input or a selebi_output, or null.
[[nodiscard]] const char* faultOf(const selebi_input* input, int channelCount);
[[nodiscard]] const char* faultOf(const selebi_output* output, int channelCount);

/// Copies the frames `from` to `to` onward, with silence for samples that are no sound.
void copyIn(const selebi_input& input, Range from, AudioBuffer& block, Position to);
/// Copies all of a block to `to` onward.
void copyOut(const AudioBuffer& block, const selebi_output& output, Position to);

} // namespace selebi::library
