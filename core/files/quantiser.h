#pragma once

#include "core/base/range.h"

#include <span>
#include <vector>

namespace selebi {

/// The highest and lowest of all samples seen.
struct Extremes {
    float highest = 0;
    float lowest = 0;

    void include(std::span<const float> samples);
    [[nodiscard]] float peak() const { return std::max(highest, -lowest); }
};

/// Rounds samples to integers of some width, with triangular dither that depends only on the
/// sample's place. A sample that needs no rounding gets none, so silence and copies stay exact.
class Quantiser {
public:
    explicit Quantiser(int bits);

    /// Samples beyond -1 and this are clamped.
    [[nodiscard]] float ceiling() const { return ceiling_; }

    /// `samples` are within -1 and ceiling(). The results fill 32 bits from the top.
    void convert(std::span<const float> samples, std::vector<int>& words);

private:
    int bits_;
    float ceiling_;
    std::uint32_t count_ = 0;
};

} // namespace selebi
