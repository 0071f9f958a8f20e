#pragma once

#include "core/beats/beat.h"

namespace selebi {

/// What there is to say of the time from one beat to the next.
struct BeatReading {
    int bar = 0;          ///< 1 from the first bar line; the bars of a break are counted
    int oddBarLength = 0; ///< on the first beat of a bar that is not of the usual length
    double bpm = 0;       ///< 0 for the last beat, and before a break in the music
    double smoothBpm = 0; ///< over the bar or so around it, which evens out the playing

    bool operator==(const BeatReading&) const = default;
};

/// One for each beat.
[[nodiscard]] std::vector<BeatReading> readingsOf(std::span<const Beat> beats, int sampleRateHz);

/// The parts of a range that have no beat for four seconds or more.
[[nodiscard]] std::vector<Range> beatlessParts(std::span<const Beat> beats, Range range,
                                               int sampleRateHz);

} // namespace selebi
