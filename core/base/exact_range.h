#pragma once

#include "core/base/range.h"

#include <cmath>

namespace selebi {

/// A range whose ends may lie between frames. After a stretch, a frame of the result seldom starts
/// on one of the source, so only this can name a bar of the result exactly.
struct ExactRange {
    double begin = 0;
    double end = 0;

    [[nodiscard]] static ExactRange of(Range range) {
        return {static_cast<double>(range.begin), static_cast<double>(range.end)};
    }
    [[nodiscard]] bool empty() const { return end <= begin; }
    [[nodiscard]] double length() const { return end - begin; }
    [[nodiscard]] Range rounded() const { return {std::llround(begin), std::llround(end)}; }
    bool operator==(const ExactRange&) const = default;
};

} // namespace selebi
