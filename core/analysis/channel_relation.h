#pragma once

#include "core/audio/audio_source.h"

namespace selebi {

/// Whether a recording has two channels that both sound and have nothing in common, as when each
/// holds another instrument. It samples the whole recording, and stops early on ordinary stereo.
[[nodiscard]] bool hasUnrelatedChannels(const AudioSource& source);

} // namespace selebi
