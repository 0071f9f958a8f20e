#pragma once

#include "core/beats/beat.h"
#include "core/beats/pulse_curves.h"

namespace selebi {

/// The beats that follow the curves' tempo from accent to accent, numbered in their bars.
[[nodiscard]] std::vector<Beat> followBeats(const AudioSource& source, const PulseCurves& curves,
                                            const Progress& progress = {});

} // namespace selebi
