#pragma once

#include "core/analysis/event.h"
#include "core/audio/audio_source.h"

namespace selebi {

/// SELEBI+'s events: moments at which much of the spectrum rises above everything in the last
/// 30 ms. Vibrato and the pulses of a low voice only repeat what was just there, and give none.
/// `thresholdDb` is the mean rise that counts; the rate grows with the rise.
[[nodiscard]] std::vector<Event> findSharpOnsets(const AudioSource& source, double thresholdDb,
                                                 Range range);

/// How far past an onset the source is read to find it.
[[nodiscard]] Position sharpOnsetLookAhead(const AudioSource& source);

} // namespace selebi
