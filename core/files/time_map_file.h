#pragma once

#include "core/time/time_map.h"

#include <optional>
#include <string>
#include <string_view>

namespace selebi {

/// Lines of "source_frame target_frame", the end point included, for writeFile().
[[nodiscard]] std::string timeMapAsText(const TimeMap& map);

/// A map that need not start at (0, 0).
struct OffsetTimeMap {
    /// "0 2205" asks for silence first, and "4410 0" leaves out the start of the source.
    TimePoint start;
    TimeMap rest; ///< counted from there
};

/// Without an output length the last slope continues to the end of the source. Throws Error, with
/// `name` and the line number, for a map that cannot be followed.
[[nodiscard]] OffsetTimeMap parseOffsetTimeMap(std::string_view bytes, const std::string& name,
                                               int sampleRateHz, Position sourceLength,
                                               std::optional<Position> outputLength = {});
/// Its start alone, which depends on no recording.
[[nodiscard]] TimePoint parseTimeMapStart(std::string_view bytes, const std::string& name);

/// Likewise for a caller who can neither trim nor add silence. As in Rubber Band, a start other
/// than (0, 0) is then passed over, and the later points hold.
[[nodiscard]] TimeMap parseTimeMap(std::string_view bytes, const std::string& name,
                                   int sampleRateHz, Position sourceLength,
                                   std::optional<Position> outputLength = {});
[[nodiscard]] TimeMap loadTimeMap(const std::string& path, int sampleRateHz, Position sourceLength,
                                  std::optional<Position> outputLength = {});

/// The same lines, after one for the start.
[[nodiscard]] std::string offsetTimeMapAsText(const OffsetTimeMap& map);

} // namespace selebi
