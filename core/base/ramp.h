#pragma once

#include <algorithm>

namespace selebi {

/// A soft threshold: 0 at `none` and beyond, 1 at `full` and beyond, and a straight line between.
struct Ramp {
    float none = 0;
    float full = 1;

    [[nodiscard]] constexpr float operator()(float value) const {
        return std::min(std::max((value - none) / (full - none), 0.0F), 1.0F);
    }
};

} // namespace selebi
