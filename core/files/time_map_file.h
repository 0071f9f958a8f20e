#pragma once

#include "core/time/time_map.h"

#include <optional>
#include <string>
#include <string_view>

namespace selebi {

/// Lines of "source_frame target_frame", the end point included, for writeFile().
[[nodiscard]] std::string timeMapAsText(const TimeMap& map);

/// Without an output length the last slope continues to the end of the source. Throws Error, with
/// `name` and the line number, for a map that cannot be followed.
[[nodiscard]] TimeMap parseTimeMap(std::string_view bytes, const std::string& name,
                                   int sampleRateHz, Position sourceLength,
                                   std::optional<Position> outputLength = {});
[[nodiscard]] TimeMap loadTimeMap(const std::string& path, int sampleRateHz, Position sourceLength,
                                  std::optional<Position> outputLength = {});

} // namespace selebi
