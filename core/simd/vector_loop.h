// For the kernels only. Like them, it is included again for each instruction set.
#if defined(SELEBI_VECTOR_LOOP) == defined(HWY_TARGET_TOGGLE)
#ifdef SELEBI_VECTOR_LOOP
#undef SELEBI_VECTOR_LOOP
#else
#define SELEBI_VECTOR_LOOP
#endif

#include "core/base/spectrum.h"

#include <hwy/highway.h>

HWY_BEFORE_NAMESPACE();
namespace selebi::simd::HWY_NAMESPACE {
namespace hn = hwy::HWY_NAMESPACE;

/// Calls body(tag, index) for whole vectors, then for the single values that are left. A body
/// should capture spans by value, or they are loaded again after every store.
template <typename Body>
HWY_INLINE void forEachVector(std::size_t count, const Body& body) {
    const hn::ScalableTag<float> wide;
    std::size_t at = 0;
    for (; at + hn::Lanes(wide) <= count; at += hn::Lanes(wide)) {
        body(wide, at);
    }
    for (; at < count; ++at) {
        body(hn::CappedTag<float, 1>(), at);
    }
}

HWY_INLINE const float* partsOf(const Complex* values) {
    return reinterpret_cast<const float*>(values);
}
HWY_INLINE float* partsOf(Complex* values) {
    return reinterpret_cast<float*>(values);
}

} // namespace selebi::simd::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#endif
