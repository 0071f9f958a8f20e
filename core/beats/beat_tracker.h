#pragma once

#include "core/audio/audio_source.h"
#include "core/base/progress.h"
#include "core/beats/beat.h"

namespace selebi {

/// The beats and bars of a range whose tempo may move, each on its attack where it has one. There
/// are none where the sound has no beat. A loop that is too short to follow gets the even beats of
/// suggestTempo(). Reads the source in pieces, and keeps about 6 kB for each second.
[[nodiscard]] std::vector<Beat> trackBeats(const AudioSource& source, Range range,
                                           const Progress& progress = {});

} // namespace selebi
