#pragma once

#include "core/beats/pulse_curves.h"

namespace selebi {

/// A stretch of the curves that has a beat, and the beat's length as it moves.
struct Passage {
    Range steps;                  ///< generous: the beat starts and ends somewhere inside
    std::vector<float> beatSteps; ///< for each of those steps
};

/// In order and apart. None if the sound has no beat.
[[nodiscard]] std::vector<Passage> findPassages(const PulseCurves& curves,
                                                const Progress& progress = {});

} // namespace selebi
