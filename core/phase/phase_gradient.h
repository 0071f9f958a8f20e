#pragma once

#include "core/phase/phase_rule.h"

namespace selebi {

/// "Phase vocoder done right" (Průša and Holighaus, 2017): every bin takes its phase from the
/// previous frame or from a neighbouring bin, whichever path to it is louder.
class PhaseGradient final : public PhaseRule {
public:
    explicit PhaseGradient(std::vector<Angle> frequencies);

    void link(const AnalysedFrame& previous, const AnalysedFrame& current,
              RotationStep& step) override;

private:
    std::vector<Angle> frequencies_;
    std::vector<Angle> gainAlongTime_;
    std::vector<Angle> gainFromBinZero_;
    std::vector<float> pathPower_;
};

/// For each bin, the bin of the previous frame from which its loudest path starts; a path is as
/// loud as its quietest point. These are the paths of the paper's heap, found in two sweeps.
void findLoudestPaths(std::span<const float> previousPower, std::span<const float> power,
                      std::span<float> pathPower, std::span<int> origin);

} // namespace selebi
