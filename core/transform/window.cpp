#include "core/transform/window.h"

#include "core/simd/kernels.h"

#include <algorithm>

namespace selebi {
namespace {

void fillHann(std::vector<float>& window, int length) {
    window.resize(length);
    simd::squaredSines(0, angleOfTurns(0.5 / length), window);
}

} // namespace

std::vector<float> hannWindow(int length) {
    std::vector<float> window;
    fillHann(window, length);
    return window;
}

std::span<const float> HannWindows::get(int length) {
    auto* entry = std::find_if(entries_.begin(), entries_.end(), [&](const Entry& each) {
        return std::ssize(each.window) == length;
    });
    if (entry == entries_.end()) {
        entry =
            std::min_element(entries_.begin(), entries_.end(),
                             [](const Entry& a, const Entry& b) { return a.lastUse < b.lastUse; });
        fillHann(entry->window, length);
    }
    entry->lastUse = ++uses_;
    return entry->window;
}

} // namespace selebi
