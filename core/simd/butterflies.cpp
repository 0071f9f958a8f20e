#include "core/simd/butterflies.h"

// Highway includes this file again for each instruction set.
#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "core/simd/butterflies.cpp"
#include <hwy/foreach_target.h>
// This must follow.
#include "core/simd/vector_loop.h"

HWY_BEFORE_NAMESPACE();
namespace selebi::simd::HWY_NAMESPACE {

/// Multiplies re + i·im by a vector of roots.
template <typename Tag, typename Floats>
HWY_INLINE void turnBy(Tag tag, const Complex* roots, Floats& re, Floats& im) {
    Floats rootRe;
    Floats rootIm;
    hn::LoadInterleaved2(tag, partsOf(roots), rootRe, rootIm);
    const Floats turnedRe = hn::NegMulAdd(im, rootIm, hn::Mul(re, rootRe));
    im = hn::MulAdd(im, rootRe, hn::Mul(re, rootIm));
    re = turnedRe;
}

void joinMirrored(std::span<const Complex> roots, float gain, std::span<Complex> values) {
    forEachVector(roots.size(), [=](auto tag, std::size_t at) HWY_ATTR {
        float* low = partsOf(&values[at]);
        float* high = partsOf(&values[values.size() - at - hn::Lanes(tag)]);
        hn::Vec<decltype(tag)> lowRe, lowIm, highRe, highIm;
        hn::LoadInterleaved2(tag, low, lowRe, lowIm);
        hn::LoadInterleaved2(tag, high, highRe, highIm);
        highRe = hn::Reverse(tag, highRe);
        highIm = hn::Reverse(tag, highIm);
        const auto gains = hn::Set(tag, gain);
        const auto sumRe = hn::Mul(hn::Add(lowRe, highRe), gains);
        const auto sumIm = hn::Mul(hn::Sub(lowIm, highIm), gains);
        auto re = hn::Sub(lowRe, highRe);
        auto im = hn::Add(lowIm, highIm);
        turnBy(tag, &roots[at], re, im);
        hn::StoreInterleaved2(hn::MulAdd(re, gains, sumRe), hn::MulAdd(im, gains, sumIm), tag, low);
        hn::StoreInterleaved2(hn::Reverse(tag, hn::NegMulAdd(re, gains, sumRe)),
                              hn::Reverse(tag, hn::MulSub(im, gains, sumIm)), tag, high);
    });
}

void dealQuarters(std::span<const Complex> values, std::span<Complex> quarters) {
    const std::size_t quarter = values.size() / 4;
    const hn::ScalableTag<std::uint64_t> tag; // a lane is a whole complex number
    const auto* from = reinterpret_cast<const std::uint64_t*>(values.data());
    auto* to = reinterpret_cast<std::uint64_t*>(quarters.data());
    for (std::size_t at = 0; at < quarter; at += hn::Lanes(tag)) {
        hn::Vec<decltype(tag)> first, second, third, fourth;
        hn::LoadInterleaved4(tag, from + 4 * at, first, second, third, fourth);
        hn::StoreU(first, tag, to + at);
        hn::StoreU(second, tag, to + quarter + at);
        hn::StoreU(third, tag, to + 2 * quarter + at);
        hn::StoreU(fourth, tag, to + 3 * quarter + at);
    }
}

void joinQuarters(std::span<const Complex> roots, int sign, std::span<Complex> values) {
    const std::size_t quarter = values.size() / 4;
    const std::size_t plusI = sign > 0 ? 1 : 3; // the quarter that takes +i times the odd part
    forEachVector(quarter, [=](auto tag, std::size_t at) HWY_ATTR {
        const auto place = [=](std::size_t part) { return partsOf(&values[part * quarter + at]); };
        hn::Vec<decltype(tag)> re0, im0, re1, im1, re2, im2, re3, im3;
        hn::LoadInterleaved2(tag, place(0), re0, im0);
        hn::LoadInterleaved2(tag, place(1), re1, im1);
        hn::LoadInterleaved2(tag, place(2), re2, im2);
        hn::LoadInterleaved2(tag, place(3), re3, im3);
        turnBy(tag, &roots[at], re1, im1);
        turnBy(tag, &roots[quarter + at], re2, im2);
        turnBy(tag, &roots[2 * quarter + at], re3, im3);
        auto evenRe = hn::Add(re0, re2);
        auto evenIm = hn::Add(im0, im2);
        auto oddRe = hn::Add(re1, re3);
        auto oddIm = hn::Add(im1, im3);
        hn::StoreInterleaved2(hn::Add(evenRe, oddRe), hn::Add(evenIm, oddIm), tag, place(0));
        hn::StoreInterleaved2(hn::Sub(evenRe, oddRe), hn::Sub(evenIm, oddIm), tag, place(2));
        evenRe = hn::Sub(re0, re2);
        evenIm = hn::Sub(im0, im2);
        oddRe = hn::Sub(re1, re3);
        oddIm = hn::Sub(im1, im3);
        hn::StoreInterleaved2(hn::Sub(evenRe, oddIm), hn::Add(evenIm, oddRe), tag, place(plusI));
        hn::StoreInterleaved2(hn::Add(evenRe, oddIm), hn::Sub(evenIm, oddRe), tag,
                              place(4 - plusI));
    });
}

} // namespace selebi::simd::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace selebi::simd {

HWY_EXPORT(joinMirrored);
HWY_EXPORT(dealQuarters);
HWY_EXPORT(joinQuarters);

void dealQuarters(std::span<const Complex> values, std::span<Complex> quarters) {
    HWY_DYNAMIC_DISPATCH(dealQuarters)(values, quarters);
}

void joinMirrored(std::span<const Complex> roots, float gain, std::span<Complex> values) {
    HWY_DYNAMIC_DISPATCH(joinMirrored)(roots, gain, values);
}

void joinQuarters(std::span<const Complex> roots, int sign, std::span<Complex> values) {
    HWY_DYNAMIC_DISPATCH(joinQuarters)(roots, sign, values);
}

} // namespace selebi::simd
#endif
