#pragma once

#include "core/beats/beat.h"
#include "core/beats/pulse_curves.h"

namespace selebi {

/// The even beats of a short recording.
struct EvenBeats {
    double beatFrames = 0;
    std::vector<Beat> beats; ///< at least one
};

/// Longer ranges are not tried as loops.
constexpr double longestLoopSeconds = 40;

/// The beats that fill the range exactly, if no other tempo suits its sound much better.
[[nodiscard]] std::optional<EvenBeats> beatsOfLoop(const AudioSource& source,
                                                   const PulseCurves& curves);

/// For a few seconds in which no beat could be followed: a few hits that are plainly in time, or
/// else hits in a range that was cut to whole bars of a whole tempo.
[[nodiscard]] std::optional<EvenBeats> beatsOfFragment(const AudioSource& source,
                                                       const PulseCurves& curves);

} // namespace selebi
