#pragma once

#include "core/audio/audio_source.h"

namespace selebi {

struct Attack {
    Position position = 0;
    double powerRise = 0; ///< power just after, over power just before; treble counts most
};

/// The sharpest rise of the waveform that starts in `range`, to the sample.
[[nodiscard]] Attack findAttack(const AudioSource& source, Range range);

} // namespace selebi
