#pragma once

#include <array>
#include <span>
#include <vector>

namespace selebi {

/// The periodic Hann window: 0 at index 0 and 1 at length / 2.
[[nodiscard]] std::vector<float> hannWindow(int length);

/// Keeps the last few Hann windows, since plans repeat their lengths. One for each thread.
class HannWindows {
public:
    /// Valid until two other lengths have been asked for.
    [[nodiscard]] std::span<const float> get(int length);

private:
    struct Entry {
        std::vector<float> window;
        unsigned long long lastUse = 0;
    };
    std::array<Entry, 6> entries_;
    unsigned long long uses_ = 0;
};

} // namespace selebi
