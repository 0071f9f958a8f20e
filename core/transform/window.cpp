#include "core/transform/window.h"

#include "core/simd/kernels.h"

#include <algorithm>

namespace selebi {
namespace {

void fillWindow(std::vector<float>& window, const Frame& frame) {
    window.resize(frame.windowLength);
    const auto stepOver = [](int length) { return angleOfTurns(0.25 / std::max(length, 1)); };
    simd::squaredSines(0, stepOver(frame.riseLength()),
                       std::span(window).first(frame.riseLength()));
    simd::squaredSines(angleOfTurns(0.25), stepOver(frame.fallLength()),
                       std::span(window).subspan(frame.riseLength()));
}

} // namespace

std::vector<float> hannWindow(int length) {
    return windowOf({.windowLength = length});
}

std::vector<float> windowOf(const Frame& frame) {
    std::vector<float> window;
    fillWindow(window, frame);
    return window;
}

std::span<const float> HannWindows::get(int length, int skew) {
    auto* entry = std::find_if(entries_.begin(), entries_.end(), [&](const Entry& each) {
        return std::ssize(each.window) == length && each.skew == skew;
    });
    if (entry == entries_.end()) {
        entry =
            std::min_element(entries_.begin(), entries_.end(),
                             [](const Entry& a, const Entry& b) { return a.lastUse < b.lastUse; });
        fillWindow(entry->window, {.windowLength = length, .skew = skew});
        entry->skew = skew;
    }
    entry->lastUse = ++uses_;
    return entry->window;
}

void HannWindows::reserve(int longest) {
    for (Entry& entry : entries_) {
        entry.window.reserve(longest);
    }
}

} // namespace selebi
