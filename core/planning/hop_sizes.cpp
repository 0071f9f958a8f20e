#include "core/planning/hop_sizes.h"

#include <algorithm>
#include <cmath>

namespace selebi {

std::vector<int> constantHops(int duration, int hop) {
    std::vector<int> hops(duration / hop, hop);
    if (duration % hop != 0) {
        hops.push_back(duration % hop);
    }
    return hops;
}

std::vector<int> transitionHops(int duration, int longSideHop, int shortSideHop) {
    // Eq. 12 goes from the larger hop to the smaller, taking the long window to have the larger.
    // With the paper's own settings it often has the smaller, so the sign is kept here.
    const double change = shortSideHop - longSideHop;
    const auto count =
        static_cast<int>((2 * duration - std::abs(change)) / (longSideHop + shortSideHop));
    std::vector<int> hops;
    int remainder = duration;
    for (int step = 1; step <= count; ++step) {
        hops.push_back(static_cast<int>(std::floor(longSideHop + change * step / count)));
        remainder -= hops.back();
    }
    // Rounding down can leave more than a whole hop, which the paper halves.
    const int pieces = (remainder + shortSideHop - 1) / shortSideHop;
    for (int left = pieces; left > 0; --left) {
        hops.push_back(remainder / left);
        remainder -= hops.back();
    }
    return hops;
}

} // namespace selebi
