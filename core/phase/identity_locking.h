#pragma once

#include "core/phase/phase_rule.h"

namespace selebi {

/// The phase vocoder with identity phase locking (Laroche and Dolson, 1999): each peak keeps its
/// frequency, and the bins around it turn with it.
class IdentityLocking final : public PhaseRule {
public:
    explicit IdentityLocking(AlignedVector<Angle> frequencies)
        : frequencies_(std::move(frequencies)) {}

    void link(const AnalysedFrame& previous, const AnalysedFrame& current,
              RotationStep& step) override;

private:
    AlignedVector<Angle> frequencies_;
};

} // namespace selebi
