#pragma once

#include "core/audio/audio_source.h"
#include "core/base/progress.h"
#include "core/beats/beat.h"

namespace selebi {

/// Sets the numbers of an unbroken run of beats, in bars of three or four. A bar tends to start
/// with a bass note, an accent or a change of chord. `firstBeatFavour` is added to the first
/// beat's evidence, of which a clear downbeat has about 1.
void numberBeats(const AudioSource& source, std::span<Beat> beats, double firstBeatFavour,
                 const Progress& progress = {});

} // namespace selebi
