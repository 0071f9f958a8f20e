#pragma once

#include <cstdint>
#include <span>

namespace selebi::simd {

/// Quantiser's loop: rounds to `bits` bits, at the top of each word. The dither of a sample is a
/// hash of its place, which counts on from `firstPlace`.
void roundWithDither(std::span<const float> samples, int bits, std::uint32_t firstPlace,
                     std::span<int> words);

} // namespace selebi::simd
