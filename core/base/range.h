#pragma once

#include <algorithm>
#include <cstdint>

namespace selebi {

/// A place or a length in a recording, counted in sample frames.
using Position = std::int64_t;

/// The sample frames from begin up to, but not including, end.
struct Range {
    Position begin = 0;
    Position end = 0;

    [[nodiscard]] constexpr Position length() const { return end - begin; }
    [[nodiscard]] constexpr bool empty() const { return end <= begin; }
    [[nodiscard]] constexpr bool contains(Position at) const { return begin <= at && at < end; }
    [[nodiscard]] constexpr Range widened(Position by) const { return {begin - by, end + by}; }
    [[nodiscard]] constexpr Range within(Range other) const {
        const Position first = std::max(begin, other.begin);
        return {first, std::max(first, std::min(end, other.end))};
    }
    bool operator==(const Range&) const = default;
};

/// Division that rounds down for negative positions too.
[[nodiscard]] constexpr Position floorDivide(Position value, Position divisor) {
    return value / divisor - (value % divisor < 0 ? 1 : 0);
}

[[nodiscard]] constexpr Position ceilDivide(Position value, Position divisor) {
    return floorDivide(value + divisor - 1, divisor);
}

} // namespace selebi
