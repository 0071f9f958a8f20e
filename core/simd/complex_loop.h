// For the kernels only. Like them, it is included again for each instruction set.
#if defined(SELEBI_COMPLEX_LOOP) == defined(HWY_TARGET_TOGGLE)
#ifdef SELEBI_COMPLEX_LOOP
#undef SELEBI_COMPLEX_LOOP
#else
#define SELEBI_COMPLEX_LOOP
#endif

#include "core/simd/vector_loop.h"

/// Arithmetic on complex numbers as they lie in memory, each real part beside its imaginary part.
/// That takes half the shuffles and half the registers of sorting the parts first.
HWY_BEFORE_NAMESPACE();
namespace selebi::simd::HWY_NAMESPACE {

/// One number at a time, for the end of a loop and for a processor without vectors.
struct OneComplex {
    static Complex load(const Complex* from) { return *from; }
    static void store(Complex value, Complex* to) { *to = value; }
    static Complex loadMirrored(const Complex* last) { return std::conj(*last); }
    static void storeMirrored(Complex value, Complex* last) { *last = std::conj(value); }
    static Complex plus(Complex a, Complex b) { return a + b; }
    static Complex minus(Complex a, Complex b) { return a - b; }
    static Complex scaled(Complex value, float gain) { return value * gain; }
    static Complex timesI(Complex value) { return {-value.imag(), value.real()}; }
    static Complex times(Complex a, Complex b) { return a * b.real() + timesI(a) * b.imag(); }
};

#if HWY_TARGET != HWY_SCALAR
struct ManyComplex {
    using Tag = hn::ScalableTag<float>;
    using Values = hn::Vec<Tag>;

    static HWY_INLINE std::size_t count() { return hn::Lanes(Tag()) / 2; }
    static HWY_INLINE Values load(const Complex* from) { return hn::LoadU(Tag(), partsOf(from)); }
    static HWY_INLINE void store(Values values, Complex* to) {
        hn::StoreU(values, Tag(), partsOf(to));
    }
    /// The conjugates of the numbers from `last` downward.
    static HWY_INLINE Values loadMirrored(const Complex* last) {
        return mirrored(load(last + 1 - count()));
    }
    static HWY_INLINE void storeMirrored(Values values, Complex* last) {
        store(mirrored(values), last + 1 - count());
    }
    static HWY_INLINE Values plus(Values a, Values b) { return hn::Add(a, b); }
    static HWY_INLINE Values minus(Values a, Values b) { return hn::Sub(a, b); }
    static HWY_INLINE Values scaled(Values values, float gain) {
        return hn::Mul(values, hn::Set(Tag(), gain));
    }
    static HWY_INLINE Values timesI(Values values) {
        return hn::Reverse2(Tag(), conjugates(values));
    }
    static HWY_INLINE Values times(Values a, Values b) {
        return hn::MulAdd(a, hn::DupEven(b), hn::Mul(timesI(a), hn::DupOdd(b)));
    }

private:
    static HWY_INLINE Values conjugates(Values values) {
        return hn::Xor(values, hn::OddEven(hn::SignBit(Tag()), hn::Zero(Tag())));
    }
    static HWY_INLINE Values mirrored(Values values) {
        const hn::Repartition<std::uint64_t, Tag> whole;
        return conjugates(hn::BitCast(Tag(), hn::Reverse(whole, hn::BitCast(whole, values))));
    }
};
#endif

/// Calls body(math, index) with ManyComplex while that fits, and then with OneComplex.
template <typename Body>
HWY_INLINE void forEachComplex(std::size_t count, const Body& body) {
    std::size_t at = 0;
#if HWY_TARGET != HWY_SCALAR
    for (; at + ManyComplex::count() <= count; at += ManyComplex::count()) {
        body(ManyComplex(), at);
    }
#endif
    for (; at < count; ++at) {
        body(OneComplex(), at);
    }
}

} // namespace selebi::simd::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#endif
