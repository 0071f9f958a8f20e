#pragma once

#include "core/transform/frame.h"

#include <array>
#include <span>
#include <vector>

namespace selebi {

/// The periodic Hann window: 0 at index 0 and 1 at length / 2.
[[nodiscard]] std::vector<float> hannWindow(int length);

/// A frame's window: a Hann window, or halves of two if it is skewed.
[[nodiscard]] std::vector<float> windowOf(const Frame& frame);

/// Keeps the last few Hann windows, since plans repeat their lengths. One for each thread.
class HannWindows {
public:
    /// Valid until sixteen other lengths have been asked for.
    [[nodiscard]] std::span<const float> get(int length, int skew = 0);
    [[nodiscard]] std::span<const float> get(const Frame& frame) {
        return get(frame.windowLength, frame.skew);
    }
    /// Takes all the memory that windows up to this length need.
    void reserve(int longest);

private:
    struct Entry {
        std::vector<float> window;
        int skew = 0;
        unsigned long long lastUse = 0;
    };
    std::array<Entry, 20> entries_;
    unsigned long long uses_ = 0;
};

} // namespace selebi
