#pragma once

#include "core/base/progress.h"

namespace selebi {

/// The part of a progress from one share to another.
[[nodiscard]] inline Progress progressBetween(const Progress& whole, double from, double to) {
    return whole ? [=](double share) { whole(from + (to - from) * share); } : Progress();
}

/// One of so many equal parts.
[[nodiscard]] inline Progress stepOfProgress(const Progress& whole, std::size_t step,
                                             std::size_t stepCount) {
    const auto count = static_cast<double>(stepCount);
    return progressBetween(whole, static_cast<double>(step) / count,
                           static_cast<double>(step + 1) / count);
}

} // namespace selebi
