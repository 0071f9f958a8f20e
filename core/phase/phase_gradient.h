#pragma once

#include "core/phase/phase_rule.h"
#include "core/simd/loudest_paths.h"

#include <optional>

namespace selebi {

/// "Phase vocoder done right" (Průša and Holighaus, 2017): every bin takes its phase from the
/// previous frame or from a neighbouring bin, whichever path to it is louder.
class PhaseGradient final : public PhaseRule {
public:
    explicit PhaseGradient(AlignedVector<Angle> frequencies);

    void link(const AnalysedFrame& previous, const AnalysedFrame& current,
              RotationStep& step) override;

private:
    void findGainsOfOneChannel(const AnalysedFrame& previous, const AnalysedFrame& current);

    AlignedVector<Angle> frequencies_;
    AlignedVector<Angle> gainAlongTime_;
    AlignedVector<Angle> gainFromBinZero_;
    simd::PathTables pathTables_;
    std::optional<Frame> latestFrame_;
    AlignedVector<Angle> latestPhases_;
    AlignedVector<Angle> earlierPhases_;
};

} // namespace selebi
