#pragma once

#include "core/audio/audio_source.h"

namespace selebi {

constexpr double longestLeadInSeconds = 0.012;

struct Attack {
    Position position = 0;
    double powerRise = 0; ///< power just after, over power just before; treble counts most
};

/// The sharpest rise in `range`, to the sample. A hit in two stages, such as a thump and then a
/// crack, starts at the first, which may lie up to longestLeadInSeconds before the range.
[[nodiscard]] Attack findAttack(const AudioSource& source, Range range);

} // namespace selebi
