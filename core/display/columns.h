#pragma once

#include "core/base/range.h"

#include <functional>
#include <vector>

namespace selebi {

/// The pixel columns of a view, and the part of some audio that each stands for.
struct Columns {
    Range range;               ///< of the source, spread evenly over the columns
    std::vector<double> edges; ///< in the audio that is drawn; one more than there are columns

    /// `toAudio` lines a result up under its source; without it the source itself is drawn.
    [[nodiscard]] static Columns over(Range range, int count,
                                      const std::function<double(double)>& toAudio = {});

    [[nodiscard]] int count() const { return static_cast<int>(edges.size()) - 1; }
    [[nodiscard]] double meanWidth() const { return (edges.back() - edges.front()) / count(); }
    /// The columns whose centres lie in a span, or else the one that holds its middle.
    [[nodiscard]] Range covering(double begin, double end) const;

    bool operator==(const Columns&) const = default;
};

} // namespace selebi
