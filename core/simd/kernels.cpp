#include "core/simd/kernels.h"

#include <array>
#include <numbers>

// Highway includes this file again for each instruction set.
#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "core/simd/kernels.cpp"
#include <hwy/foreach_target.h>
// This must follow.
#include "core/simd/complex_loop.h"

HWY_BEFORE_NAMESPACE();
namespace selebi::simd::HWY_NAMESPACE {

template <typename Tag>
HWY_INLINE auto loadAngles(Tag /*tag*/, const Angle* angles) {
    return hn::LoadU(hn::RebindToUnsigned<Tag>(), angles);
}

template <typename Tag, typename Angles>
HWY_INLINE auto toTurns(Tag tag, Angles angles) {
    return hn::Mul(hn::ConvertTo(tag, hn::BitCast(hn::RebindToSigned<Tag>(), angles)),
                   hn::Set(tag, static_cast<float>(1 / anglesPerTurn)));
}

template <typename Tag, typename Floats>
HWY_INLINE auto toAngles(Tag tag, Floats turns) {
    const auto fraction = hn::Sub(turns, hn::Round(turns));
    const auto scaled = hn::Mul(fraction, hn::Set(tag, static_cast<float>(anglesPerTurn)));
    return hn::BitCast(hn::RebindToUnsigned<Tag>(),
                       hn::ConvertTo(hn::RebindToSigned<Tag>(), scaled));
}

/// c0 + c1·x + c2·x² + ..., two terms at a time, which halves the chain of dependent steps.
template <typename Tag, typename Floats, typename... Rest>
HWY_INLINE Floats polynomial(Tag tag, Floats x, double c0, double c1, Rest... rest) {
    const auto constant = [tag](double value)
                              HWY_ATTR { return hn::Set(tag, static_cast<float>(value)); };
    const auto pair = hn::MulAdd(constant(c1), x, constant(c0));
    if constexpr (sizeof...(rest) == 0) {
        return pair;
    } else if constexpr (sizeof...(rest) == 1) {
        return hn::MulAdd(constant(rest...), hn::Mul(x, x), pair);
    } else {
        return hn::MulAdd(polynomial(tag, x, rest...), hn::Mul(x, x), pair);
    }
}

/// The first half of atan2: the angle of a point is `base` + atan(`slope`), where the slope is
/// within ±1 and the base a number of quarter turns. Gives 0 for (0, 0).
template <typename Tag, typename Floats>
HWY_INLINE void splitAngle(Tag tag, Floats y, Floats x, float* slope, Angle* base) {
    const hn::RebindToUnsigned<Tag> angleTag;
    const auto isSteep = hn::Gt(hn::Abs(y), hn::Abs(x));
    const auto larger = hn::IfThenElse(isSteep, y, x);
    const auto divisor = hn::IfThenElse(hn::Eq(larger, hn::Zero(tag)), hn::Set(tag, 1), larger);
    hn::StoreU(hn::Div(hn::IfThenElse(isSteep, hn::Neg(x), y), divisor), tag, slope);
    const auto halfTurn = hn::And(hn::BitCast(angleTag, divisor), hn::Set(angleTag, 1U << 31));
    const auto quarterTurn =
        hn::IfThenElseZero(hn::RebindMask(angleTag, isSteep), hn::Set(angleTag, 1U << 30));
    hn::StoreU(hn::Or(halfTurn, quarterTurn), angleTag, base);
}

/// atan, by Abramowitz and Stegun 4.4.49.
template <typename Tag, typename Floats>
HWY_INLINE auto anglesOfSlopes(Tag tag, Floats slope) {
    const auto series =
        polynomial(tag, hn::Mul(slope, slope), 1.0, -0.3333314528, 0.1999355085, -0.1420889944,
                   0.1065626393, -0.0752896400, 0.0429096138, -0.0161657367, 0.0028662257);
    const auto scale = hn::Set(tag, static_cast<float>(anglesPerTurn / (2 * std::numbers::pi)));
    return hn::BitCast(
        hn::RebindToUnsigned<Tag>(),
        hn::ConvertTo(hn::RebindToSigned<Tag>(), hn::Mul(hn::Mul(slope, scale), series)));
}

/// The angle less a whole number of half turns, in quarter turns from -1 to 1.
template <typename Tag, typename Angles>
HWY_INLINE auto nearestQuarters(Tag tag, Angles angles) {
    const auto doubled = hn::BitCast(hn::RebindToSigned<Tag>(), hn::Add(angles, angles));
    return hn::Mul(hn::ConvertTo(tag, doubled), hn::Set(tag, 0x1p-31F));
}

// The two polynomials are minimax fits, within 4e-9 and 6e-8.

template <typename Tag, typename Floats>
HWY_INLINE Floats sineOfQuarters(Tag tag, Floats quarters) {
    return hn::Mul(quarters, polynomial(tag, hn::Mul(quarters, quarters), 1.57079629, -0.6459633599,
                                        0.07968848054, -0.004672227927, 0.0001508205662));
}

template <typename Tag, typename Angles, typename Floats>
HWY_INLINE void sineAndCosine(Tag tag, Angles angles, Floats& sine, Floats& cosine) {
    const hn::RebindToUnsigned<Tag> angleTag;
    const auto quarters = nearestQuarters(tag, angles);
    // An odd number of half turns changes both signs.
    const auto sign =
        hn::And(hn::BitCast(tag, hn::Add(angles, hn::Set(angleTag, 1U << 30))), hn::SignBit(tag));
    sine = hn::Xor(sign, sineOfQuarters(tag, quarters));
    cosine = hn::Xor(sign, polynomial(tag, hn::Mul(quarters, quarters), 1.0, -1.23369888,
                                      0.2536532089, -0.0208139667, 0.0008596900799));
}

void powerOrRoot(std::span<const Spectrum> spectra, bool root, std::span<float> result) {
    forEachVector(result.size(), [=](auto tag, std::size_t at) HWY_ATTR {
        auto sum = hn::Zero(tag);
        for (const Spectrum& spectrum : spectra) {
            decltype(sum) re;
            decltype(sum) im;
            hn::LoadInterleaved2(tag, partsOf(&spectrum[at]), re, im);
            sum = hn::MulAdd(re, re, hn::MulAdd(im, im, sum));
        }
        hn::StoreU(root ? hn::Sqrt(sum) : sum, tag, &result[at]);
    });
}

/// result[m] is the angle of the point that load(tag, m, re, im) makes from (0, 0).
template <typename Load>
HWY_INLINE void findAngles(const Load& load, std::span<Angle> result) {
    // In two loops, since a processor overlaps the rounds of a short one far better.
    std::array<float, 512> slopes{};
    for (std::size_t first = 0; first < result.size(); first += slopes.size()) {
        const auto angles = result.subspan(first, std::min(slopes.size(), result.size() - first));
        forEachVector(angles.size(), [=, &slopes](auto tag, std::size_t at) HWY_ATTR {
            auto re = hn::Zero(tag);
            auto im = hn::Zero(tag);
            load(tag, first + at, re, im);
            splitAngle(tag, im, re, &slopes[at], &angles[at]);
        });
        forEachVector(angles.size(), [=, &slopes](auto tag, std::size_t at) HWY_ATTR {
            hn::StoreU(hn::Add(loadAngles(tag, &angles[at]),
                               anglesOfSlopes(tag, hn::LoadU(tag, &slopes[at]))),
                       hn::RebindToUnsigned<decltype(tag)>(), &angles[at]);
        });
    }
}

void phases(std::span<const Complex> values, std::span<Angle> result) {
    findAngles([=](auto tag, std::size_t at, auto& re, auto& im)
                   HWY_ATTR { hn::LoadInterleaved2(tag, partsOf(&values[at]), re, im); },
               result);
}

void phaseDifference(std::span<const Spectrum> later, int binShift,
                     std::span<const Spectrum> earlier, std::span<Angle> result) {
    const auto sumProducts = [=](auto tag, std::size_t at, auto& re, auto& im) HWY_ATTR {
        for (std::size_t channel = 0; channel < later.size(); ++channel) {
            hn::Vec<decltype(tag)> laterRe, laterIm, earlierRe, earlierIm;
            hn::LoadInterleaved2(tag, partsOf(&later[channel][at + binShift]), laterRe, laterIm);
            hn::LoadInterleaved2(tag, partsOf(&earlier[channel][at]), earlierRe, earlierIm);
            re = hn::MulAdd(laterRe, earlierRe, hn::MulAdd(laterIm, earlierIm, re));
            im = hn::MulAdd(laterIm, earlierRe, hn::NegMulAdd(laterRe, earlierIm, im));
        }
    };
    findAngles(sumProducts, result);
}

void subtractPhases(const PolarBins& later, const PolarBins& earlier, std::span<Angle> result) {
    forEachVector(result.size(), [=](auto tag, std::size_t at) HWY_ATTR {
        const hn::RebindToUnsigned<decltype(tag)> angleTag;
        const auto quieter =
            hn::Min(hn::LoadU(tag, &later.power[at]), hn::LoadU(tag, &earlier.power[at]));
        const auto difference =
            hn::Sub(loadAngles(tag, &later.phase[at]), loadAngles(tag, &earlier.phase[at]));
        hn::StoreU(hn::IfThenElseZero(hn::RebindMask(angleTag, hn::Gt(quieter, hn::Zero(tag))),
                                      difference),
                   angleTag, &result[at]);
    });
}

void scaleAngles(std::span<const Angle> angles, float factor, std::span<Angle> result) {
    forEachVector(result.size(), [=](auto tag, std::size_t at) HWY_ATTR {
        const auto turns =
            hn::Mul(toTurns(tag, loadAngles(tag, &angles[at])), hn::Set(tag, factor));
        hn::StoreU(toAngles(tag, turns), hn::RebindToUnsigned<decltype(tag)>(), &result[at]);
    });
}

void rotationGain(std::span<const Angle> frequencies, int sourceHop, float deviationHop,
                  int outputHop, std::span<Angle> differences) {
    const int extraSamples = outputHop - sourceHop;
    const float extraHops = deviationHop == 0 ? 0 : static_cast<float>(extraSamples) / deviationHop;
    forEachVector(differences.size(), [=](auto tag, std::size_t at) HWY_ATTR {
        const hn::RebindToUnsigned<decltype(tag)> angleTag;
        const auto frequency = loadAngles(tag, &frequencies[at]);
        const auto expected = hn::Mul(frequency, hn::Set(angleTag, static_cast<Angle>(sourceHop)));
        const auto deviation = toTurns(tag, hn::Sub(loadAngles(tag, &differences[at]), expected));
        hn::StoreU(hn::Add(hn::Mul(frequency, hn::Set(angleTag, static_cast<Angle>(extraSamples))),
                           toAngles(tag, hn::Mul(deviation, hn::Set(tag, extraHops)))),
                   angleTag, &differences[at]);
    });
}

void phasors(std::span<const Angle> angles, std::span<Complex> result) {
    forEachVector(result.size(), [=](auto tag, std::size_t at) HWY_ATTR {
        hn::Vec<decltype(tag)> sine, cosine;
        sineAndCosine(tag, loadAngles(tag, &angles[at]), sine, cosine);
        hn::StoreInterleaved2(cosine, sine, tag, partsOf(&result[at]));
    });
}

void rotate(std::span<const Angle> angles, std::span<const float> gains,
            std::span<Spectrum> spectra) {
    forEachVector(angles.size(), [=](auto tag, std::size_t at) HWY_ATTR {
        hn::Vec<decltype(tag)> sine, cosine, re, im;
        sineAndCosine(tag, loadAngles(tag, &angles[at]), sine, cosine);
        if (!gains.empty()) {
            sine = hn::Mul(sine, hn::LoadU(tag, &gains[at]));
            cosine = hn::Mul(cosine, hn::LoadU(tag, &gains[at]));
        }
        for (Spectrum& spectrum : spectra) {
            hn::LoadInterleaved2(tag, partsOf(&spectrum[at]), re, im);
            hn::StoreInterleaved2(hn::NegMulAdd(im, sine, hn::Mul(re, cosine)),
                                  hn::MulAdd(im, cosine, hn::Mul(re, sine)), tag,
                                  partsOf(&spectrum[at]));
        }
    });
}

void addPicked(std::span<const Angle> table, std::span<const int> picks,
               std::span<const Angle> angles, std::span<Angle> result) {
    forEachVector(result.size(), [=](auto tag, std::size_t at) HWY_ATTR {
        const hn::RebindToUnsigned<decltype(tag)> angleTag;
        const hn::RebindToSigned<decltype(tag)> indexTag;
        const auto lanes = static_cast<int>(hn::Lanes(tag));
        const auto wanted = hn::LoadU(indexTag, &picks[at]);
        // Picks mostly lie close together, and a shuffle is several times quicker than a gather.
        const int first = std::min(picks[at], static_cast<int>(table.size()) - 2 * lanes);
        const auto offsets = hn::Sub(wanted, hn::Set(indexTag, first));
        auto picked = hn::Zero(angleTag);
        if (first >= 0 && hn::AllTrue(angleTag, hn::Lt(hn::BitCast(angleTag, offsets),
                                                       hn::Set(angleTag, 2 * lanes)))) {
            const auto lane =
                hn::IndicesFromVec(angleTag, hn::And(offsets, hn::Set(indexTag, lanes - 1)));
            picked =
                hn::IfThenElse(hn::RebindMask(angleTag, hn::Lt(offsets, hn::Set(indexTag, lanes))),
                               hn::TableLookupLanes(loadAngles(tag, &table[first]), lane),
                               hn::TableLookupLanes(loadAngles(tag, &table[first + lanes]), lane));
        } else {
            picked = hn::GatherIndex(angleTag, table.data(), wanted);
        }
        hn::StoreU(hn::Add(picked, loadAngles(tag, &angles[at])), angleTag, &result[at]);
    });
}

void multiplyComplex(std::span<const Complex> factors, std::span<Complex> values) {
    forEachVector(values.size(), [=](auto tag, std::size_t at) HWY_ATTR {
        hn::Vec<decltype(tag)> factorRe;
        hn::Vec<decltype(tag)> factorIm;
        hn::Vec<decltype(tag)> re;
        hn::Vec<decltype(tag)> im;
        hn::LoadInterleaved2(tag, partsOf(&factors[at]), factorRe, factorIm);
        hn::LoadInterleaved2(tag, partsOf(&values[at]), re, im);
        hn::StoreInterleaved2(hn::NegMulAdd(im, factorIm, hn::Mul(re, factorRe)),
                              hn::MulAdd(im, factorRe, hn::Mul(re, factorIm)), tag,
                              partsOf(&values[at]));
    });
}

void multiplyReal(std::span<const float> a, std::span<const float> b, float gain,
                  std::span<float> result) {
    forEachVector(result.size(), [=](auto tag, std::size_t at) HWY_ATTR {
        const auto product = hn::Mul(hn::LoadU(tag, &a[at]), hn::LoadU(tag, &b[at]));
        hn::StoreU(hn::Mul(product, hn::Set(tag, gain)), tag, &result[at]);
    });
}

void add(std::span<const float> values, std::span<float> sums) {
    forEachVector(sums.size(), [=](auto tag, std::size_t at) HWY_ATTR {
        hn::StoreU(hn::Add(hn::LoadU(tag, &values[at]), hn::LoadU(tag, &sums[at])), tag, &sums[at]);
    });
}

void addProducts(std::span<const float> a, std::span<const float> b, std::span<float> sums) {
    forEachVector(sums.size(), [=](auto tag, std::size_t at) HWY_ATTR {
        hn::StoreU(
            hn::MulAdd(hn::LoadU(tag, &a[at]), hn::LoadU(tag, &b[at]), hn::LoadU(tag, &sums[at])),
            tag, &sums[at]);
    });
}

void powerOfOne(std::span<const Complex> bins, std::span<float> result) {
    forEachVector(result.size(), [=](auto tag, std::size_t at) HWY_ATTR {
        hn::Vec<decltype(tag)> re, im;
        hn::LoadInterleaved2(tag, partsOf(&bins[at]), re, im);
        hn::StoreU(hn::MulAdd(re, re, hn::Mul(im, im)), tag, &result[at]);
    });
}

void addComplexProducts(std::span<const Complex> a, std::span<const Complex> b,
                        std::span<Complex> sums) {
    forEachComplex(sums.size(), [=](auto math, std::size_t at) HWY_ATTR {
        math.store(
            math.plus(math.load(&sums[at]), math.times(math.load(&a[at]), math.load(&b[at]))),
            &sums[at]);
    });
}

void addFiltered(std::span<const float> taps, std::span<const float> samples,
                 std::span<float> sums) {
    // Four vectors at a time share each tap, and need not wait for each other.
    const hn::ScalableTag<float> wide;
    const std::size_t lanes = hn::Lanes(wide);
    std::size_t done = 0;
    for (; done + 4 * lanes <= sums.size(); done += 4 * lanes) {
        float* const to = &sums[done];
        auto first = hn::LoadU(wide, to);
        auto second = hn::LoadU(wide, to + lanes);
        auto third = hn::LoadU(wide, to + 2 * lanes);
        auto fourth = hn::LoadU(wide, to + 3 * lanes);
        const float* from = &samples[done];
        for (const float tap : taps) {
            const auto weight = hn::Set(wide, tap);
            first = hn::MulAdd(weight, hn::LoadU(wide, from), first);
            second = hn::MulAdd(weight, hn::LoadU(wide, from + lanes), second);
            third = hn::MulAdd(weight, hn::LoadU(wide, from + 2 * lanes), third);
            fourth = hn::MulAdd(weight, hn::LoadU(wide, from + 3 * lanes), fourth);
            ++from;
        }
        hn::StoreU(first, wide, to);
        hn::StoreU(second, wide, to + lanes);
        hn::StoreU(third, wide, to + 2 * lanes);
        hn::StoreU(fourth, wide, to + 3 * lanes);
    }
    forEachVector(sums.size() - done, [=](auto tag, std::size_t at) HWY_ATTR {
        auto sum = hn::LoadU(tag, &sums[done + at]);
        for (std::size_t tap = 0; tap < taps.size(); ++tap) {
            sum =
                hn::MulAdd(hn::Set(tag, taps[tap]), hn::LoadU(tag, &samples[done + at + tap]), sum);
        }
        hn::StoreU(sum, tag, &sums[done + at]);
    });
}

void addQuotients(std::span<const float> values, std::span<const float> divisors,
                  float leastDivisor, std::span<float> sums) {
    forEachVector(sums.size(), [=](auto tag, std::size_t at) HWY_ATTR {
        const auto divisor = hn::Max(hn::LoadU(tag, &divisors[at]), hn::Set(tag, leastDivisor));
        hn::StoreU(
            hn::Add(hn::Div(hn::LoadU(tag, &values[at]), divisor), hn::LoadU(tag, &sums[at])), tag,
            &sums[at]);
    });
}

void squaredSines(Angle first, Angle step, std::span<float> result) {
    forEachVector(result.size(), [=](auto tag, std::size_t at) HWY_ATTR {
        const hn::RebindToUnsigned<decltype(tag)> angleTag;
        // Iota() of anything but a constant is a slow loop of its own.
        const auto steps = hn::Mul(hn::Iota(angleTag, 0), hn::Set(angleTag, step));
        const auto start = hn::Set(angleTag, first + static_cast<Angle>(at) * step);
        const auto sine = sineOfQuarters(tag, nearestQuarters(tag, hn::Add(start, steps)));
        hn::StoreU(hn::Mul(sine, sine), tag, &result[at]);
    });
}

} // namespace selebi::simd::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace selebi::simd {

HWY_EXPORT(powerOrRoot);
HWY_EXPORT(phases);
HWY_EXPORT(phaseDifference);
HWY_EXPORT(subtractPhases);
HWY_EXPORT(scaleAngles);
HWY_EXPORT(rotationGain);
HWY_EXPORT(addPicked);
HWY_EXPORT(phasors);
HWY_EXPORT(rotate);
HWY_EXPORT(multiplyComplex);
HWY_EXPORT(multiplyReal);
HWY_EXPORT(add);
HWY_EXPORT(addProducts);
HWY_EXPORT(powerOfOne);
HWY_EXPORT(addComplexProducts);
HWY_EXPORT(addFiltered);
HWY_EXPORT(addQuotients);
HWY_EXPORT(squaredSines);

void power(const Spectra& spectra, std::span<float> result) {
    HWY_DYNAMIC_DISPATCH(powerOrRoot)(spectra, false, result);
}

void power(std::span<const Complex> bins, std::span<float> result) {
    HWY_DYNAMIC_DISPATCH(powerOfOne)(bins, result);
}

void addProducts(std::span<const Complex> a, std::span<const Complex> b, std::span<Complex> sums) {
    HWY_DYNAMIC_DISPATCH(addComplexProducts)(a, b, sums);
}

void addFiltered(std::span<const float> taps, std::span<const float> samples,
                 std::span<float> sums) {
    HWY_DYNAMIC_DISPATCH(addFiltered)(taps, samples, sums);
}

void magnitude(const Spectra& spectra, std::span<float> result) {
    HWY_DYNAMIC_DISPATCH(powerOrRoot)(spectra, true, result);
}

void phaseDifference(const Spectra& later, int binShift, const Spectra& earlier,
                     std::span<Angle> result) {
    HWY_DYNAMIC_DISPATCH(phaseDifference)(later, binShift, earlier, result);
}

void phases(std::span<const Complex> values, std::span<Angle> result) {
    HWY_DYNAMIC_DISPATCH(phases)(values, result);
}

void subtractPhases(const PolarBins& later, const PolarBins& earlier, std::span<Angle> result) {
    HWY_DYNAMIC_DISPATCH(subtractPhases)(later, earlier, result);
}

void scaleAngles(std::span<const Angle> angles, float factor, std::span<Angle> result) {
    HWY_DYNAMIC_DISPATCH(scaleAngles)(angles, factor, result);
}

void rotationGain(std::span<const Angle> frequencies, int sourceHop, float deviationHop,
                  int outputHop, std::span<Angle> differences) {
    HWY_DYNAMIC_DISPATCH(rotationGain)
    (frequencies, sourceHop, deviationHop, outputHop, differences);
}

void phasors(std::span<const Angle> angles, std::span<Complex> result) {
    HWY_DYNAMIC_DISPATCH(phasors)(angles, result);
}

void rotate(std::span<const Angle> angles, std::span<const float> gains, Spectra& spectra) {
    HWY_DYNAMIC_DISPATCH(rotate)(angles, gains, spectra);
}

void addPicked(std::span<const Angle> table, std::span<const int> picks,
               std::span<const Angle> angles, std::span<Angle> result) {
    HWY_DYNAMIC_DISPATCH(addPicked)(table, picks, angles, result);
}

void multiply(std::span<const Complex> factors, std::span<Complex> values) {
    HWY_DYNAMIC_DISPATCH(multiplyComplex)(factors, values);
}

void multiply(std::span<const float> a, std::span<const float> b, float gain,
              std::span<float> result) {
    HWY_DYNAMIC_DISPATCH(multiplyReal)(a, b, gain, result);
}

void add(std::span<const float> values, std::span<float> sums) {
    HWY_DYNAMIC_DISPATCH(add)(values, sums);
}

void addProducts(std::span<const float> a, std::span<const float> b, std::span<float> sums) {
    HWY_DYNAMIC_DISPATCH(addProducts)(a, b, sums);
}

void addQuotients(std::span<const float> values, std::span<const float> divisors,
                  float leastDivisor, std::span<float> sums) {
    HWY_DYNAMIC_DISPATCH(addQuotients)(values, divisors, leastDivisor, sums);
}

void squaredSines(Angle first, Angle step, std::span<float> result) {
    HWY_DYNAMIC_DISPATCH(squaredSines)(first, step, result);
}

} // namespace selebi::simd
#endif
