#pragma once

#include <cmath>
#include <cstdint>

namespace selebi {

/// An angle in units of 2⁻³² of a turn. Unsigned arithmetic wraps at a whole turn, so sums of
/// angles need no unwrapping and lose no precision, however long the recording.
using Angle = std::uint32_t;

constexpr double anglesPerTurn = 4294967296.0;

[[nodiscard]] inline Angle angleOfTurns(double turns) {
    return static_cast<Angle>(static_cast<std::int64_t>(turns * anglesPerTurn));
}

/// From -1/2 up to 1/2.
[[nodiscard]] constexpr float turnsOf(Angle angle) {
    return static_cast<float>(static_cast<std::int32_t>(angle)) / static_cast<float>(anglesPerTurn);
}

} // namespace selebi
