#include "core/phase/phase_gradient.h"

namespace selebi {

void findLoudestPaths(std::span<const float> previousPower, std::span<const float> power,
                      std::span<float> pathPower, std::span<int> origin) {
    // After silence this makes the loudest bin the start of every path.
    constexpr float negligibleShare = 1e-12F;
    const int count = static_cast<int>(power.size());
    float offered = 0;
    int start = 0;
    const auto visit = [&](int bin, float ownPower, int ownStart) {
        // The choice is as good as random, so it is made with a mask: a branch would cost more.
        start = ownStart + ((start - ownStart) & -int{offered > ownPower});
        origin[bin] = start;
        const float best = std::max(offered, ownPower);
        offered = std::min(best, power[bin]);
        return best;
    };
    for (int bin = 0; bin < count; ++bin) {
        pathPower[bin] =
            visit(bin, std::max(previousPower[bin], negligibleShare * power[bin]), bin);
    }
    offered = 0;
    for (int bin = count - 1; bin >= 0; --bin) {
        visit(bin, pathPower[bin], origin[bin]);
    }
}

PhaseGradient::PhaseGradient(std::vector<Angle> frequencies)
    : frequencies_(std::move(frequencies)), gainAlongTime_(frequencies_.size()),
      gainFromBinZero_(frequencies_.size()), pathPower_(frequencies_.size()) {}

void PhaseGradient::link(const AnalysedFrame& previous, const AnalysedFrame& current,
                         RotationStep& step) {
    gainAlongTime(previous, current, frequencies_, gainAlongTime_);
    gainAlongFrequency(current, gainFromBinZero_);
    findLoudestPaths(previous.power, current.power, pathPower_, step.origin);
    for (std::size_t bin = 0; bin < step.gain.size(); ++bin) {
        const int start = step.origin[bin];
        step.gain[bin] = gainAlongTime_[start] + gainFromBinZero_[bin] - gainFromBinZero_[start];
    }
}

} // namespace selebi
