#include "core/files/quantiser.h"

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
    const float scale = std::ldexp(1.0F, bits_ - 1);
    const int largest = static_cast<int>((std::int64_t{1} << (bits_ - 1)) - 1);
    const int shift = 32 - bits_;
    const std::uint32_t first = count_;
    for (std::size_t index = 0; index < samples.size(); ++index) {
        // An integer hash, whose two halves are the two uniform parts of the dither.
        std::uint32_t random = (first + static_cast<std::uint32_t>(index)) * 0x9E3779B9U;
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
    count_ += static_cast<std::uint32_t>(samples.size());
}

} // namespace selebi
