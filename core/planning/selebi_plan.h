#pragma once

#include "core/planning/frame_grid.h"
#include "core/time/event.h"

namespace selebi {

struct WindowSettings {
    int fullLength = 4096; ///< V
    double beta = 4;       ///< how many short windows overlap in the output
};

/// Shortest window at an event (SELEBI Eq. 10): the full length at rate 0, and 1/factor of it at
/// rate 1. Compressing smears nothing, so it keeps the full length.
[[nodiscard]] int shortestWindow(int fullLength, double rate, double factor);

/// How far outside a range an event can change the frames inside it.
[[nodiscard]] constexpr Position eventReach(int fullLength) {
    return 2 * Position{fullLength};
}

/// The frames centred in `range`, by SELEBI's Algorithm 3 and Section IV-D. `events` are in order
/// and cover eventReach() on either side; disabled ones are passed over.
[[nodiscard]] std::vector<Frame> planSelebiFrames(std::span<const Event> events,
                                                  const FrameGrid& grid,
                                                  const WindowSettings& settings, Range range);

} // namespace selebi
