#pragma once

#include <span>
#include <vector>

namespace selebi {

struct CurvePeak {
    int index = 0; ///< the middle of a plateau
    float height = 0;
    float base = 0; ///< the higher of the two valleys that part it from higher ground
};

/// The peaks that stand at least `prominence` above their base, as MATLAB's findpeaks defines it,
/// except that valleys are sought only within `reach` values of the peak's middle, so that
/// it depends on nothing further away.
[[nodiscard]] std::vector<CurvePeak> findProminentPeaks(std::span<const float> curve,
                                                        double prominence, int reach);

} // namespace selebi
