#pragma once

#include <optional>

namespace selebi {

/// How many channels the default output of PulseAudio or PipeWire has. Their ALSA plug-ins do not
/// tell, and accept any number. Nothing if no such server answers within two seconds.
[[nodiscard]] std::optional<int> soundServerChannelCount();

} // namespace selebi
