#pragma once

#include "core/beats/beat.h"

#include <string>
#include <string_view>

namespace selebi {

/// Audacity labels for writeFile(), with texts such as "12.3" for the third beat of bar 12. Beats
/// before the first bar line are in bar 0.
[[nodiscard]] std::string beatsAsLabels(std::span<const Beat> beats, int sampleRateHz);

/// Reads any label file or list of times. A text may give the bar and the beat, or only the beat;
/// beats without one are counted on from their neighbours, in bars of four if none has any.
/// Throws Error as parseLabels() does.
[[nodiscard]] std::vector<Beat> parseBeats(std::string_view bytes, const std::string& name,
                                           int sampleRateHz, Position sourceLength);

} // namespace selebi
