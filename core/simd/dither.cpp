#include "core/simd/dither.h"

#include <algorithm>
#include <cmath>

// Highway includes this file again for each instruction set.
#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "core/simd/dither.cpp"
#include <hwy/foreach_target.h>
// This must follow.
#include <hwy/highway.h>

HWY_BEFORE_NAMESPACE();
namespace selebi::simd::HWY_NAMESPACE {

/// The compiler vectorises this, given more than the oldest instructions.
void roundWithDither(std::span<const float> samples, int bits, std::uint32_t firstPlace,
                     std::span<int> words) {
    const float scale = std::ldexp(1.0F, bits - 1);
    const int largest = static_cast<int>((std::int64_t{1} << (bits - 1)) - 1);
    const int shift = 32 - bits;
    for (std::size_t index = 0; index < samples.size(); ++index) {
        // An integer hash, whose two halves are the two uniform parts of the dither.
        std::uint32_t random = (firstPlace + static_cast<std::uint32_t>(index)) * 0x9E3779B9U;
        random = (random ^ random >> 16) * 0x21F0AAADU;
        random = (random ^ random >> 15) * 0x735A2D97U;
        random ^= random >> 15;
        const int dither = static_cast<int>(random >> 16) - static_cast<int>(random & 0xFFFF);

        const float value = samples[index] * scale;
        const int whole = static_cast<int>(value);
        const int fraction = static_cast<int>((value - static_cast<float>(whole)) * 65536);
        const int step = fraction == 0 ? 0 : (fraction + dither + 32768) >> 16;
        words[index] = std::clamp(whole + step, -largest - 1, largest) << shift;
    }
}

} // namespace selebi::simd::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace selebi::simd {

HWY_EXPORT(roundWithDither);

void roundWithDither(std::span<const float> samples, int bits, std::uint32_t firstPlace,
                     std::span<int> words) {
    HWY_DYNAMIC_DISPATCH(roundWithDither)(samples, bits, firstPlace, words);
}

} // namespace selebi::simd
#endif
