#include "core/simd/butterflies.h"

// Highway includes this file again for each instruction set.
#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "core/simd/butterflies.cpp"
#include <hwy/foreach_target.h>
// This must follow.
#include "core/simd/complex_loop.h"

HWY_BEFORE_NAMESPACE();
namespace selebi::simd::HWY_NAMESPACE {

template <typename Math, typename Values>
HWY_INLINE void mirror(Math math, const Complex* roots, float gain, Values& a, Values& b) {
    const Values sum = math.scaled(math.plus(a, b), gain);
    const Values turned = math.times(math.minus(a, b), math.load(roots));
    a = math.plus(sum, turned);
    b = math.minus(sum, turned);
}

/// A forward DFT of four values. Swapping the second and the fourth result makes it the inverse.
template <typename Math, typename Values>
HWY_INLINE void radixFour(Math math, Values& x0, Values& x1, Values& x2, Values& x3) {
    const Values evenSum = math.plus(x0, x2);
    const Values oddSum = math.plus(x1, x3);
    const Values evenDifference = math.minus(x0, x2);
    const Values oddDifference = math.timesI(math.minus(x1, x3));
    x0 = math.plus(evenSum, oddSum);
    x1 = math.minus(evenDifference, oddDifference);
    x2 = math.minus(evenSum, oddSum);
    x3 = math.plus(evenDifference, oddDifference);
}

void joinMirrored(std::span<const Complex> roots, float gain, std::span<Complex> values) {
    forEachComplex(roots.size(), [=](auto math, std::size_t at) HWY_ATTR {
        auto a = math.load(&values[at]);
        auto b = math.loadMirrored(&values.back() - at);
        mirror(math, &roots[at], gain, a, b);
        math.store(a, &values[at]);
        math.storeMirrored(b, &values.back() - at);
    });
}

// In these two, a lane is a whole complex number.

void dealQuarters(std::span<const Complex> values, Complex* quarters, std::size_t stride) {
    const hn::ScalableTag<std::uint64_t> tag;
    const auto* from = reinterpret_cast<const std::uint64_t*>(values.data());
    auto* to = reinterpret_cast<std::uint64_t*>(quarters);
    for (std::size_t at = 0; at < values.size() / 4; at += hn::Lanes(tag)) {
        hn::Vec<decltype(tag)> first, second, third, fourth;
        hn::LoadInterleaved4(tag, from + 4 * at, first, second, third, fourth);
        hn::StoreU(first, tag, to + at);
        hn::StoreU(second, tag, to + stride + at);
        hn::StoreU(third, tag, to + 2 * stride + at);
        hn::StoreU(fourth, tag, to + 3 * stride + at);
    }
}

void gatherQuarters(const Complex* quarters, std::size_t stride, std::span<Complex> values) {
    const hn::ScalableTag<std::uint64_t> tag;
    const auto* from = reinterpret_cast<const std::uint64_t*>(quarters);
    auto* to = reinterpret_cast<std::uint64_t*>(values.data());
    for (std::size_t at = 0; at < values.size() / 4; at += hn::Lanes(tag)) {
        hn::StoreInterleaved4(hn::LoadU(tag, from + at), hn::LoadU(tag, from + stride + at),
                              hn::LoadU(tag, from + 2 * stride + at),
                              hn::LoadU(tag, from + 3 * stride + at), tag, to + 4 * at);
    }
}

// Conjugated, the mirror images take the same twiddle factors and the same butterfly, and the
// image of a place in the first quarter lies in the last.

void joinQuarters(std::span<const Complex> roots, Complex* low, Complex* high, std::size_t stride) {
    const std::size_t count = roots.size() / quarterRootRows;
    forEachComplex(count, [=](auto math, std::size_t at) HWY_ATTR {
        const auto turned = [=](auto values, std::size_t part) HWY_ATTR {
            return math.times(values, math.load(&roots[(part - 1) * count + at]));
        };
        auto a0 = math.load(low + at);
        auto a1 = turned(math.load(low + stride + at), 1);
        auto a2 = turned(math.load(low + 2 * stride + at), 2);
        auto a3 = turned(math.load(low + 3 * stride + at), 3);
        auto b0 = math.loadMirrored(high - at);
        auto b1 = turned(math.loadMirrored(high + stride - at), 1);
        auto b2 = turned(math.loadMirrored(high + 2 * stride - at), 2);
        auto b3 = turned(math.loadMirrored(high + 3 * stride - at), 3);
        radixFour(math, a0, a1, a2, a3);
        radixFour(math, b0, b1, b2, b3);
        const auto finish = [=](auto a, auto b, std::size_t part) HWY_ATTR {
            mirror(math, &roots[(3 + part) * count + at], 0.5F, a, b);
            math.store(a, low + part * stride + at);
            math.storeMirrored(b, high + (3 - part) * stride - at);
        };
        finish(a0, b0, 0);
        finish(a1, b1, 1);
        finish(a2, b2, 2);
        finish(a3, b3, 3);
    });
}

void splitQuarters(std::span<const Complex> roots, Complex* low, Complex* high,
                   std::size_t stride) {
    const std::size_t count = roots.size() / quarterRootRows;
    forEachComplex(count, [=](auto math, std::size_t at) HWY_ATTR {
        const auto start = [=](auto& a, auto& b, std::size_t part) HWY_ATTR {
            a = math.load(low + part * stride + at);
            b = math.loadMirrored(high + (3 - part) * stride - at);
            mirror(math, &roots[(3 + part) * count + at], 1, a, b);
        };
        decltype(math.load(low)) a0, a1, a2, a3, b0, b1, b2, b3;
        start(a0, b0, 0);
        start(a1, b1, 1);
        start(a2, b2, 2);
        start(a3, b3, 3);
        radixFour(math, a0, a1, a2, a3);
        radixFour(math, b0, b1, b2, b3);
        math.store(a0, low + at);
        math.storeMirrored(b0, high - at);
        const auto finish = [=](auto a, auto b, std::size_t part) HWY_ATTR {
            const auto root = math.load(&roots[(part - 1) * count + at]);
            math.store(math.times(a, root), low + part * stride + at);
            math.storeMirrored(math.times(b, root), high + part * stride - at);
        };
        finish(a3, b3, 1);
        finish(a2, b2, 2);
        finish(a1, b1, 3);
    });
}

} // namespace selebi::simd::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace selebi::simd {

HWY_EXPORT(joinMirrored);
HWY_EXPORT(dealQuarters);
HWY_EXPORT(gatherQuarters);
HWY_EXPORT(joinQuarters);
HWY_EXPORT(splitQuarters);

void joinMirrored(std::span<const Complex> roots, float gain, std::span<Complex> values) {
    HWY_DYNAMIC_DISPATCH(joinMirrored)(roots, gain, values);
}

void dealQuarters(std::span<const Complex> values, Complex* quarters, std::size_t stride) {
    HWY_DYNAMIC_DISPATCH(dealQuarters)(values, quarters, stride);
}

void gatherQuarters(const Complex* quarters, std::size_t stride, std::span<Complex> values) {
    HWY_DYNAMIC_DISPATCH(gatherQuarters)(quarters, stride, values);
}

void joinQuarters(std::span<const Complex> roots, Complex* low, Complex* high, std::size_t stride) {
    HWY_DYNAMIC_DISPATCH(joinQuarters)(roots, low, high, stride);
}

void splitQuarters(std::span<const Complex> roots, Complex* low, Complex* high,
                   std::size_t stride) {
    HWY_DYNAMIC_DISPATCH(splitQuarters)(roots, low, high, stride);
}

} // namespace selebi::simd
#endif
