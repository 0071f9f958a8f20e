#pragma once

#include "core/phase/phase_rule.h"

namespace selebi {

/// Keeps a voice's pulses whole. They survive a rotation that is that of a delay, which turns
/// harmonic k by k times as much as the fundamental (Röbel, DAFx 2010). Left alone, each harmonic
/// drifts by itself. This follows the delay that suits them best, and draws them gently to it.
class PulseKeeper {
public:
    /// For every frame in order, once its rotation is added up.
    void steer(const RotationStep& step, std::span<Angle> rotation);

private:
    Angle fundamental_ = 0;
};

} // namespace selebi
