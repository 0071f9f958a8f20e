#pragma once

#include "core/audio/peak_handling.h"

#include <algorithm>
#include <array>
#include <optional>
#include <string>
#include <string_view>

namespace selebi {

/// As typed and stored, in the order of PeakHandling.
constexpr std::array<std::string_view, 3> peakHandlingNames{"lower", "limit", "clip"};

[[nodiscard]] inline std::string_view nameOf(PeakHandling peaks) {
    return peakHandlingNames.at(static_cast<std::size_t>(peaks));
}

[[nodiscard]] inline std::optional<PeakHandling> peakHandlingNamed(std::string_view name) {
    const auto index = std::ranges::find(peakHandlingNames, name) - peakHandlingNames.begin();
    return index < std::ssize(peakHandlingNames) ? std::optional(static_cast<PeakHandling>(index))
                                                 : std::nullopt;
}

/// All of them, with `last` before the last and `between` before the others.
[[nodiscard]] inline std::string peakHandlingList(std::string_view between, std::string_view last) {
    std::string list(peakHandlingNames.front());
    for (std::size_t index = 1; index < peakHandlingNames.size(); ++index) {
        list.append(index + 1 < peakHandlingNames.size() ? between : last)
            .append(peakHandlingNames.at(index));
    }
    return list;
}

} // namespace selebi
