#pragma once

#include "core/beats/beat.h"
#include "core/time/timing.h"

namespace selebi {

struct Conforming {
    std::optional<double> bpm; ///< nothing keeps the mean tempo
    bool byBar = false;        ///< moves only the bar lines, which keeps the feel within each bar
    double strength = 1;       ///< the share of the way to the grid, 0 to 1

    bool operator==(const Conforming&) const = default;
};

/// With the factor, markers and grid that put the beats at a steady tempo, in place of those that
/// it had. Beats that are steady already get a constant factor and no markers. Throws Error if
/// there are fewer than two beats, or if the tempo needs a factor outside the limits.
[[nodiscard]] Timing withBeatsConformed(Timing timing, std::span<const Beat> beats,
                                        const Conforming& how, Position sourceLength,
                                        int sampleRateHz);

/// How a timing was conformed to these beats, at whatever speed it has been given since. Nothing if
/// it was not, or if its markers have been changed. It is told from the timing itself, so that it
/// can never be out of date. Where there are no markers to tell by, `byBar` is false.
[[nodiscard]] std::optional<Conforming> conformingOf(const Timing& timing,
                                                     std::span<const Beat> beats,
                                                     Position sourceLength, int sampleRateHz);

/// A timing that was conformed to `before` is conformed to `after` in the same way. Its tempo is
/// kept, but halved or doubled if the beats were, so that the speed stays. Any other timing is left
/// as it is. Throws Error as withBeatsConformed() does, but too few beats only undo the conforming.
[[nodiscard]] Timing withBeatsCorrected(Timing timing, std::span<const Beat> before,
                                        std::span<const Beat> after, Position sourceLength,
                                        int sampleRateHz);

/// A conformed timing without its markers and grid, at the same overall speed.
[[nodiscard]] Timing withoutConforming(Timing timing, std::span<const Beat> beats,
                                       Position sourceLength, int sampleRateHz);

/// The tempo to conform to if the timing's overall speed is to stay, or nothing for the mean.
[[nodiscard]] std::optional<double> tempoKeepingSpeed(const Timing& timing,
                                                      std::span<const Beat> beats,
                                                      Position sourceLength, int sampleRateHz);

/// Where the beats within the trim fall in the result, counted from its start.
[[nodiscard]] std::vector<Beat> beatsInResult(std::span<const Beat> beats, const Timing& timing,
                                              Position sourceLength);

} // namespace selebi
