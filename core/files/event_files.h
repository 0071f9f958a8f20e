#pragma once

#include "core/time/event.h"

#include <string>
#include <string_view>

namespace selebi {

/// The enabled events as text for writeFile(). The CSV's columns are frame, seconds and rate.
[[nodiscard]] std::string eventsAsCsv(std::span<const Event> events, int sampleRateHz);
[[nodiscard]] std::string eventsAsLabels(std::span<const Event> events, int sampleRateHz);

/// A line of an Audacity label file. A point has an empty range.
struct Label {
    Range range;
    std::string text;

    bool operator==(const Label&) const = default;
};

/// The labels in order of time. Also reads what eventsAsCsv() writes. Throws Error, with `name`
/// and the line number, for a line that is no label or lies outside the source.
[[nodiscard]] std::vector<Label> parseLabels(std::string_view bytes, const std::string& name,
                                             int sampleRateHz, Position sourceLength);
[[nodiscard]] std::vector<Label> loadLabels(const std::string& path, int sampleRateHz,
                                            Position sourceLength);

/// An added event at the start of each label. A text that is a number up to 1 is the rate.
[[nodiscard]] std::vector<EventEdit> editsFromLabels(std::span<const Label> labels);

} // namespace selebi
