#include "core/phase/peak_regions.h"

#include <algorithm>

namespace selebi {

void findPeakOfEachBin(std::span<const float> power, std::span<int> peaks) {
    constexpr float aboveRounding = 1.0001F;
    const int last = static_cast<int>(power.size()) - 1;
    // The choices are as good as random, so they are made with masks: a branch would cost more.
    const auto choose = [](bool first, int a, int b) { return b + ((a - b) & -int{first}); };

    int peak = peaks[0] = 0;
    for (int bin = 1; bin <= last; ++bin) {
        peak = peaks[bin] = choose(power[bin - 1] > aboveRounding * power[bin], peak, bin);
    }
    for (int bin = last - 1; bin >= 0; --bin) {
        const float rival = std::max(aboveRounding * power[bin], power[std::max(bin - 1, 0)]);
        peak = peaks[bin] = choose(power[bin + 1] > rival, peak, peaks[bin]);
    }
}

} // namespace selebi
