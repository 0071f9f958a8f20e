#pragma once

#include <vector>

namespace selebi {

/// Hops that fill `duration` samples with `hop`, and one more for the remainder (SELEBI
/// Section IV-D, type (ii)).
[[nodiscard]] std::vector<int> constantHops(int duration, int hop);

/// Hops that fill `duration` samples while changing linearly from the side with the long window
/// to the side with the short one (Eq. 11-12), in that order. The remainder comes last.
[[nodiscard]] std::vector<int> transitionHops(int duration, int longSideHop, int shortSideHop);

} // namespace selebi
