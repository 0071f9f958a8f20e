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

} // namespace selebi
