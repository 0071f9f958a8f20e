#pragma once

#include "core/base/range.h"

namespace selebi {

/// Random bits that depend only on a position and on which of several streams is meant, so that a
/// render gives the same samples however it is cut up. The mixing is that of SplitMix64.
[[nodiscard]] constexpr std::uint32_t randomBits(Position position, std::uint64_t stream) {
    std::uint64_t bits =
        static_cast<std::uint64_t>(position) * 0x9E3779B97F4A7C15U + stream * 0xD1B54A32D192ED03U;
    bits = (bits ^ (bits >> 30U)) * 0xBF58476D1CE4E5B9U;
    bits = (bits ^ (bits >> 27U)) * 0x94D049BB133111EBU;
    return static_cast<std::uint32_t>(bits >> 32U);
}

} // namespace selebi
