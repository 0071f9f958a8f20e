#pragma once

#include "core/files/audio_format.h"

namespace selebi {

/// The speakers that a container takes for granted for 3 to 8 channels; else empty.
[[nodiscard]] std::vector<int> impliedLayout(Container container, int channelCount);

/// For each channel in the file, its place in WAV's order, which is the order in memory.
[[nodiscard]] std::vector<int> channelOrder(Container container, int channelCount);

/// Whether `written` says all that `wanted` does. Plain mono and stereo go without saying.
[[nodiscard]] bool keepsLayout(std::vector<int> wanted, std::vector<int> written);

} // namespace selebi
