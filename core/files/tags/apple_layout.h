#pragma once

#include "core/files/audio_format.h"

namespace selebi {

// Core Audio's description of channels, which is the body of a chunk in CAF and in AIFF.

void readAppleLayout(std::string_view body, int channelCount, AudioMetadata& metadata);
/// Empty if there is nothing to say.
[[nodiscard]] std::string appleLayout(const AudioMetadata& metadata, int channelCount);

} // namespace selebi
