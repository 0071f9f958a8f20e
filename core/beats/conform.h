#pragma once

#include "core/beats/beat.h"
#include "core/time/timing.h"

namespace selebi {

struct Conforming {
    std::optional<double> bpm; ///< nothing keeps the mean tempo
    bool byBar = false;        ///< moves only the bar lines, which keeps the feel within each bar
    double strength = 1;       ///< the share of the way to the grid, 0 to 1
};

/// With the factor, markers and grid that put the beats at a steady tempo, in place of those that
/// it had. Beats that are steady already get a constant factor and no markers. Throws Error if
/// there are fewer than two beats, or if the tempo needs a factor outside the limits.
[[nodiscard]] Timing withBeatsConformed(Timing timing, std::span<const Beat> beats,
                                        const Conforming& how, Position sourceLength,
                                        int sampleRateHz);

/// Where the beats within the trim fall in the result, counted from its start.
[[nodiscard]] std::vector<Beat> beatsInResult(std::span<const Beat> beats, const Timing& timing,
                                              Position sourceLength);

} // namespace selebi
