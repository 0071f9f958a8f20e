#pragma once

#include "core/audio/audio_source.h"
#include "core/base/progress.h"

#include <optional>

namespace selebi {

struct TempoSuggestion {
    double bpm = 0;
    Position firstBar = 0; ///< in the source: the first bar line in the range
};

/// The tempo of a range, or nothing if it has no beat. For a loop of whole beats it is the tempo
/// that fills the range exactly. Of a long range it is that of the first minute or so with a beat.
[[nodiscard]] std::optional<TempoSuggestion> suggestTempo(const AudioSource& source, Range range,
                                                          const Progress& progress = {});

} // namespace selebi
