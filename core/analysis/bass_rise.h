#pragma once

#include "core/audio/audio_source.h"

namespace selebi {

/// How much of the spectrum under `highHz` is new just after an attack, from 0 to 1.
[[nodiscard]] double newShareOfBass(const AudioSource& source, Position attack, double highHz);

} // namespace selebi
