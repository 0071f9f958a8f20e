#pragma once

#include "app/cli/options.h"

namespace selebi::cli {

[[nodiscard]] std::vector<Option> pitchOptions();

/// Throws UsageError for pitch options that do not go with the others.
void checkPitchOptions(const Request& request);

/// Fills in the text of the request's pitch map, if it has one. Throws Error if that cannot be
/// read, or an output would overwrite it.
void readPitchMap(Request& request);

/// Throws Error for a pitch map that does not suit the source.
[[nodiscard]] Timing withRequestedPitch(Timing timing, const Request& request,
                                        std::optional<Range> onlyPart, const AudioSource& source);

} // namespace selebi::cli
