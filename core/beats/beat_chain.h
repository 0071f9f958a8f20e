#pragma once

#include "core/beats/beat.h"
#include "core/beats/pulse_curves.h"

namespace selebi {

/// The beats that follow the curves' tempo from accent to accent, numbered in their bars.
[[nodiscard]] std::vector<Beat> followBeats(const AudioSource& source, const PulseCurves& curves,
                                            const Progress& progress = {});

/// Tells `whole` of a part of its work, which runs from one share of it to another.
[[nodiscard]] inline Progress partOfProgress(const Progress& whole, double from, double to) {
    return whole ? [=](double done) { whole(std::lerp(from, to, done)); } : Progress();
}

} // namespace selebi
