#include "core/analysis/prominent_peaks.h"

#include <algorithm>

namespace selebi {
namespace {

/// The lowest value met on the way from `edge` to higher ground.
float valleyFrom(std::span<const float> curve, int edge, int direction, int reach) {
    float lowest = curve[edge];
    for (int step = 1; step <= reach; ++step) {
        const int at = edge + direction * step;
        if (at < 0 || at >= std::ssize(curve) || curve[at] > curve[edge]) {
            break;
        }
        lowest = std::min(lowest, curve[at]);
    }
    return lowest;
}

} // namespace

std::vector<CurvePeak> findProminentPeaks(std::span<const float> curve, double prominence,
                                          int reach) {
    std::vector<CurvePeak> peaks;
    const int count = static_cast<int>(curve.size());
    for (int first = 1; first < count; ++first) {
        if (curve[first] <= curve[first - 1]) {
            continue;
        }
        int last = first;
        while (last + 1 < count && curve[last + 1] == curve[first]) {
            ++last;
        }
        const float base =
            std::max(valleyFrom(curve, first, -1, reach), valleyFrom(curve, last, 1, reach));
        if (curve[first] > base && curve[first] - base >= prominence && last - first < 2 * reach) {
            peaks.push_back({(first + last) / 2, curve[first], base});
        }
    }
    return peaks;
}

} // namespace selebi
