#pragma once

#include "core/time/timing.h"

#include <string>
#include <string_view>

namespace selebi {

/// What the second column of a pitch map holds.
enum class PitchUnit { Semitones, Ratio };

/// The pitch curve of one of Rubber Band's pitch or frequency maps: lines of a source frame and the
/// shift that holds from there on, in any order. Lines past the end of the source are passed over.
/// Throws Error, with `name` and the line number, for a map that cannot be followed.
[[nodiscard]] std::vector<PitchPoint> parsePitchMap(std::string_view bytes, const std::string& name,
                                                    PitchUnit unit, int sampleRateHz,
                                                    Position sourceLength);

} // namespace selebi
