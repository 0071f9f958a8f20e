#pragma once

#include "core/planning/selebi_plan.h"

namespace selebi {

/// A stretch of the uniform grid over which SELEBI's window length does one thing.
struct WindowRegion {
    /// Types (i) to (iv) of Section IV-D.
    enum class Kind { Long, Short, Shrinking, Growing };

    Kind kind = Kind::Long;
    Position firstIndex = 0; ///< on the grid; the next region starts at lastIndex
    Position lastIndex = 0;
    int firstLength = 0;
    int lastLength = 0;
};

/// Window lengths for the grid frames `indices` (Algorithm 3), cut into regions.
[[nodiscard]] std::vector<WindowRegion> findWindowRegions(std::span<const Event> events,
                                                          const FrameGrid& grid, int fullLength,
                                                          Range indices);

} // namespace selebi
