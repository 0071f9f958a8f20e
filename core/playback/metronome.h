#pragma once

#include "core/time/timing.h"

namespace selebi {

/// Where the beats are. The map leads from the grid back to the original, so that they fall at the
/// same musical place in every track.
struct Metronome {
    TimeMap timeMap; ///< of the whole recording, whatever the trim
    BeatGrid grid;   ///< in the map's output frames

    bool operator==(const Metronome&) const = default;
};

} // namespace selebi
