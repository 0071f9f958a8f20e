#pragma once

#include "core/audio/audio_source.h"
#include "core/time/event.h"

namespace selebi {

/// SELEBI+'s events: moments at which much of the spectrum rises above everything in the last
/// 30 ms. Vibrato and the pulses of a low voice only repeat what was just there, and give none.
/// `thresholdDb` is the rise that counts. The rate grows with the rise, and is low for a swell.
[[nodiscard]] std::vector<Event> findSharpOnsets(const AudioSource& source, double thresholdDb,
                                                 Range range);

/// What onsets are picked from, on the scale of their rates.
struct OnsetCurve {
    Position firstCentre = 0; ///< of the frame that the curve starts with
    int hop = 0;
    std::vector<float> rates; ///< what a sharp onset in each frame would get
    double threshold = 0;     ///< the least that counts
};

/// For the frames centred in a range.
[[nodiscard]] OnsetCurve sharpOnsetCurve(const AudioSource& source, double thresholdDb,
                                         Range range);

/// How far past an onset the source is read to find it.
[[nodiscard]] Position sharpOnsetLookAhead(const AudioSource& source);

} // namespace selebi
