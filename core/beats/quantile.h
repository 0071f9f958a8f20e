#pragma once

#include <algorithm>
#include <vector>

namespace selebi {

/// The value that this share of the others lie under: 0.5 gives the median. 0 if there are none.
[[nodiscard]] inline double quantileOf(std::vector<double> values, double share) {
    if (values.empty()) {
        return 0;
    }
    const auto rank = static_cast<std::ptrdiff_t>(share * static_cast<double>(values.size()));
    const auto chosen = values.begin() + std::min(rank, std::ssize(values) - 1);
    std::ranges::nth_element(values, chosen);
    return *chosen;
}

/// The values within `reach` places of one.
[[nodiscard]] inline std::vector<double> valuesAround(const std::vector<double>& values,
                                                      std::ptrdiff_t index, std::ptrdiff_t reach) {
    return {values.begin() + std::max<std::ptrdiff_t>(index - reach, 0),
            values.begin() + std::min(index + reach + 1, std::ssize(values))};
}

} // namespace selebi
