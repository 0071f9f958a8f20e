#include "core/simd/oversampled_peaks.h"

// Highway includes this file again for each instruction set.
#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "core/simd/oversampled_peaks.cpp"
#include <hwy/foreach_target.h>
// This must follow.
#include "core/simd/vector_loop.h"

HWY_BEFORE_NAMESPACE();
namespace selebi::simd::HWY_NAMESPACE {

/// The largest magnitude of the parabola through three points, at the first or at its top.
template <typename Tag, typename Floats>
HWY_INLINE Floats heightOfArc(Tag tag, Floats before, Floats middle, Floats after) {
    const auto half = hn::Set(tag, 0.5F);
    const auto slope = hn::Mul(hn::Sub(after, before), half);
    const auto fall = hn::Sub(hn::Add(middle, middle), hn::Add(before, after));
    // The tiny term spares a branch for a straight line.
    const auto place = hn::Div(hn::Mul(slope, fall), hn::MulAdd(fall, fall, hn::Set(tag, 1e-20F)));
    const auto top = hn::Min(hn::Max(place, hn::Set(tag, -1)), hn::Set(tag, 1));
    const auto height = hn::MulAdd(top, hn::NegMulAdd(hn::Mul(top, half), fall, slope), middle);
    return hn::Max(hn::Abs(before), hn::Abs(height));
}

void raiseToOversampledPeaks(const OversamplingFilters& filters, std::span<const float> samples,
                             std::span<float> peaks) {
    forEachVector(peaks.size(), [=, &filters](auto tag, std::size_t at) HWY_ATTR {
        auto early = hn::Zero(tag);
        auto middle = hn::Zero(tag);
        auto late = hn::Zero(tag);
        for (int tap = 0; tap < oversamplingTaps; ++tap) {
            const auto sample = hn::LoadU(tag, &samples[at + 1 + tap]);
            early = hn::MulAdd(hn::Set(tag, filters[0][tap]), sample, early);
            middle = hn::MulAdd(hn::Set(tag, filters[1][tap]), sample, middle);
            late = hn::MulAdd(hn::Set(tag, filters[2][tap]), sample, late);
        }
        const float* own = &samples[at + oversamplingTaps / 2];
        const auto height = hn::Max(heightOfArc(tag, hn::LoadU(tag, own), early, middle),
                                    heightOfArc(tag, middle, late, hn::LoadU(tag, own + 1)));
        hn::StoreU(hn::Max(height, hn::LoadU(tag, &peaks[at])), tag, &peaks[at]);
    });
}

} // namespace selebi::simd::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace selebi::simd {

HWY_EXPORT(raiseToOversampledPeaks);

void raiseToOversampledPeaks(const OversamplingFilters& filters, std::span<const float> samples,
                             std::span<float> peaks) {
    HWY_DYNAMIC_DISPATCH(raiseToOversampledPeaks)(filters, samples, peaks);
}

} // namespace selebi::simd
#endif
