#pragma once

#include "core/base/range.h"

#include <span>
#include <vector>

namespace selebi {

/// Lists of beats rise strictly in position. Where the music has no beat they have a gap.
struct Beat {
    Position position = 0;
    int numberInBar = 1; ///< 1 is on the bar line

    bool operator==(const Beat&) const = default;
};

/// The commonest length of a whole bar, and of two the nearer to 4. It is 4 if there is none.
[[nodiscard]] int usualBeatsPerBar(std::span<const Beat> beats);

/// How many beats after the first each one is, counting those that would fill the gaps.
[[nodiscard]] std::vector<Position> beatCounts(std::span<const Beat> beats);
/// Likewise, with each long gap sized so that the bar lines after it continue those before.
[[nodiscard]] std::vector<Position> beatCountsKeepingBars(std::span<const Beat> beats);

/// The mean length of a beat in frames, leaving out the gaps. There must be two beats.
[[nodiscard]] double meanBeatFrames(std::span<const Beat> beats);

/// The steady pulse that is nearest to some beats.
struct SteadyPulse {
    double firstBeat = 0; ///< a position
    double beatFrames = 0;
    bool fits = false; ///< the beats stray from it no more than a machine's are measured to
};

/// There must be two beats. A whole number of BPM is taken if it fits them as well as any.
[[nodiscard]] SteadyPulse steadyPulseOf(std::span<const Beat> beats, int sampleRateHz);

/// Beats that fit a steady pulse, put exactly on it. Any others stay as they are.
[[nodiscard]] std::vector<Beat> withoutJitter(std::vector<Beat> beats, int sampleRateHz);

} // namespace selebi
