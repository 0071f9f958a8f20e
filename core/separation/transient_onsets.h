#pragma once

#include "core/separation/separation.h"
#include "core/time/event.h"

namespace selebi {

/// Damskägg and Välimäki's detector (their Eq. 14-15): an onset is where the mean transientness of
/// a frame rises fastest, by at least `risePerSecond`. The same whatever the range.
[[nodiscard]] std::vector<Event> findTransientnessOnsets(const AudioSource& source,
                                                         const MedianSettings& settings,
                                                         double risePerSecond, Range range);

/// Where the masked part of a split peaks at `powerRatio` times the mean power of the rest nearby,
/// or more. A mask blurs attacks, so they are sought in the recording. The same whatever the range.
[[nodiscard]] std::vector<Event> findBursts(const AudioSource& recording, const Separation& split,
                                            double powerRatio, Range range);

} // namespace selebi
