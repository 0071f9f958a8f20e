#include "core/audio/true_peak.h"

#include "core/audio/windowed_sinc.h"
#include "core/simd/oversampled_peaks.h"

namespace selebi {
namespace {

static_assert(simd::oversamplingTaps == 2 * truePeakReach);

/// Four points to a sample, as in ITU-R BS.1770.
const simd::OversamplingFilters& truePeakFilters() {
    static const auto filters = [] {
        simd::OversamplingFilters made{};
        for (int quarters = 1; quarters <= 3; ++quarters) {
            for (int tap = 0; tap < simd::oversamplingTaps; ++tap) {
                const double distance = tap + 1 - truePeakReach - quarters / 4.0;
                made[quarters - 1][tap] = static_cast<float>(windowedSinc(distance, truePeakReach));
            }
        }
        return made;
    }();
    return filters;
}

} // namespace

void raiseToTruePeaks(std::span<const float> samples, std::span<float> peaks) {
    simd::raiseToOversampledPeaks(truePeakFilters(), samples, peaks);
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
