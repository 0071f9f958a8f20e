#include "core/files/quantiser.h"

#include "core/simd/dither.h"

#include <bit>
#include <cmath>

namespace selebi {

void Extremes::include(std::span<const float> samples) {
    // Floats of one sign sort as their bits do, and integer maxima vectorise.
    auto positive = std::bit_cast<std::int32_t>(highest);
    auto negative = std::bit_cast<std::uint32_t>(-std::abs(lowest));
    for (const float sample : samples) {
        positive = std::max(positive, std::bit_cast<std::int32_t>(sample));
        negative = std::max(negative, std::bit_cast<std::uint32_t>(sample));
    }
    highest = std::bit_cast<float>(positive);
    lowest = std::bit_cast<float>(negative);
}

Quantiser::Quantiser(int bits)
    : bits_(bits), ceiling_(1 - std::ldexp(1.0F, -std::min(bits - 1, 24))) {}

void Quantiser::convert(std::span<const float> samples, std::vector<int>& words) {
    words.resize(samples.size());
    simd::roundWithDither(samples, bits_, count_, words);
    count_ += static_cast<std::uint32_t>(samples.size());
}

} // namespace selebi
