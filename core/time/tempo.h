#pragma once

#include "core/time/event.h"

#include <optional>

namespace selebi {

// The ways of saying a factor. Those that give one throw Error, with the allowed range, if it is
// outside the limits. To read typed text, see core/files/number_text.h.

/// Of the length: 200 is twice as long.
[[nodiscard]] double factorFromPercent(double percent);
[[nodiscard]] double factorFromTempo(double fromBpm, double toBpm);
/// For film that is shown at another rate. 23.976, 29.97 and the like mean the exact NTSC rates.
[[nodiscard]] double factorFromFrameRates(double fromFps, double toFps);
/// Gives exactly round(seconds × rate) frames.
[[nodiscard]] double factorFromDuration(double seconds, Position sourceLength, int sampleRateHz);

/// The tempo, or the frame rate, that a factor makes of another.
[[nodiscard]] constexpr double tempoAfter(double fromBpm, double factor) {
    return fromBpm / factor;
}

/// The length of a beat in frames.
[[nodiscard]] constexpr double framesInBeat(double bpm, int sampleRateHz) {
    return 60.0 * sampleRateHz / bpm;
}

/// The tempo, 60 to 200 BPM, of the enabled events in a range. If the range is a loop of whole
/// beats, it is the tempo that fills it exactly. Nothing if there is no steady pulse.
[[nodiscard]] std::optional<double> suggestBpm(std::span<const Event> events, Range range,
                                               int sampleRateHz);

} // namespace selebi
