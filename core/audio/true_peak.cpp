#include "core/audio/true_peak.h"

#include "core/audio/windowed_sinc.h"

#include <algorithm>
#include <array>

namespace selebi {
namespace {

/// As in ITU-R BS.1770. A parabola then finds what lies between these points.
constexpr int oversampling = 4;
constexpr int truePeakTaps = 2 * truePeakReach;

using TruePeakFilter = std::array<float, truePeakTaps>;

/// For the points from one sample to the next. Tap 0 weighs the earliest sample.
const std::array<TruePeakFilter, oversampling - 1>& truePeakFilters() {
    static const auto filters = [] {
        std::array<TruePeakFilter, oversampling - 1> made{};
        for (int point = 1; point < oversampling; ++point) {
            for (int tap = 0; tap < truePeakTaps; ++tap) {
                const double distance = tap + 1 - truePeakReach - double{1} * point / oversampling;
                made[point - 1][tap] = static_cast<float>(windowedSinc(distance, truePeakReach));
            }
        }
        return made;
    }();
    return filters;
}

/// The height of the parabola through three points, where it is highest between the outer two.
float heightOfArc(float before, float middle, float after) {
    const float slope = (after - before) / 2;
    const float bend = before + after - 2 * middle;
    // The tiny term spares a branch for a straight line, whose ends the caller has anyway.
    const float top = std::min(std::max(-slope * bend / (bend * bend + 1e-20F), -1.0F), 1.0F);
    return std::abs(middle + top * (slope + top * bend / 2));
}

} // namespace

void raiseToTruePeaks(std::span<const float> samples, std::span<float> peaks) {
    constexpr std::size_t runLength = 256; // stays in the cache through all the taps
    for (std::size_t first = 0; first < peaks.size(); first += runLength) {
        const std::size_t count = std::min(runLength, peaks.size() - first);
        std::array<std::array<float, runLength>, oversampling - 1> between{};
        for (std::size_t point = 0; point < between.size(); ++point) {
            const TruePeakFilter taps = truePeakFilters()[point];
            for (int tap = 0; tap < truePeakTaps; tap += 4) {
                const float* from = &samples[first + 1 + tap];
                for (std::size_t at = 0; at < count; ++at) {
                    between[point][at] += taps[tap] * from[at] + taps[tap + 1] * from[at + 1] +
                                          taps[tap + 2] * from[at + 2] +
                                          taps[tap + 3] * from[at + 3];
                }
            }
        }
        const float* own = &samples[first + truePeakReach];
        for (std::size_t at = 0; at < count; ++at) {
            const float arcs = std::max(heightOfArc(own[at], between[0][at], between[1][at]),
                                        heightOfArc(between[1][at], between[2][at], own[at + 1]));
            const float ends = std::max(std::abs(own[at]), std::abs(between[1][at]));
            peaks[first + at] = std::max(peaks[first + at], std::max(arcs, ends));
        }
    }
}

float truePeakBound() {
    constexpr float largestArc = 1.25F; // of a parabola, over its three points
    float sum = 0;
    for (const float weight : truePeakFilters()[1]) { // half way, which has the largest sum
        sum += std::abs(weight);
    }
    return largestArc * sum;
}

} // namespace selebi
