#include "core/analysis/prominent_peaks.h"

#include <algorithm>

namespace selebi {
namespace {

/// The lowest value met on the way from `peak` to higher ground.
float valleyFrom(std::span<const float> curve, int peak, int direction, int reach) {
    float lowest = curve[peak];
    for (int step = 1; step <= reach; ++step) {
        const int at = peak + direction * step;
        if (at < 0 || at >= std::ssize(curve) || curve[at] > curve[peak]) {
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
        const int middle = (first + last) / 2;
        const float base =
            std::max(valleyFrom(curve, middle, -1, reach), valleyFrom(curve, middle, 1, reach));
        if (curve[middle] > base && curve[middle] - base >= prominence) {
            peaks.push_back({middle, curve[middle], base});
        }
    }
    return peaks;
}

} // namespace selebi
