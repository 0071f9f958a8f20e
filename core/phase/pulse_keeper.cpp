#include "core/phase/pulse_keeper.h"

namespace selebi {
namespace {

/// Fitted: the misfit at which a better delay is sought, and how much better it must be. Seeking
/// more readily makes the delay jump, which roughens the voice; less, and a word starts out of
/// line.
constexpr float lostMisfit = 0.02F;
constexpr float betterMisfitShare = 0.7F;
/// Derived: enough to put the 16th harmonic within an eighth of a turn.
constexpr int delayTrials = 64;

float turnsOutOfLine(const Harmonic& harmonic, std::span<const Angle> rotation, Angle fundamental) {
    return turnsOf(rotation[harmonic.firstCell] -
                   static_cast<Angle>(harmonic.number) * fundamental);
}

/// The weighted mean square of how far the harmonics are from a delay, in turns. Chance gives 1/12.
float misfitOf(std::span<const Harmonic> harmonics, std::span<const Angle> rotation,
               Angle fundamental) {
    float sum = 0;
    float weights = 0;
    for (const Harmonic& harmonic : harmonics) {
        const float turns = turnsOutOfLine(harmonic, rotation, fundamental);
        sum += harmonic.weight * turns * turns;
        weights += harmonic.weight;
    }
    return weights > 0 ? sum / weights : 0;
}

} // namespace

void PulseKeeper::steer(const RotationStep& step, std::span<Angle> rotation) {
    if (step.harmonics.empty()) {
        return;
    }
    fundamental_ += step.fundamentalGain;
    if (const float misfit = misfitOf(step.harmonics, rotation, fundamental_);
        misfit > lostMisfit) {
        float best = misfit * betterMisfitShare;
        const Angle expected = fundamental_;
        for (int trial = 1; trial < delayTrials; ++trial) {
            const Angle tried = expected + angleOfTurns(static_cast<double>(trial) / delayTrials);
            if (const float own = misfitOf(step.harmonics, rotation, tried); own < best) {
                best = own;
                fundamental_ = tried;
            }
        }
    }
    // A step of least squares, in which a harmonic that is half a turn out has no say.
    float moment = 0;
    float inertia = 0;
    for (const Harmonic& harmonic : step.harmonics) {
        const auto number = static_cast<float>(harmonic.number);
        const float turns = turnsOutOfLine(harmonic, rotation, fundamental_);
        const float trust = 1 - 2 * std::abs(turns);
        moment += trust * harmonic.weight * number * turns;
        inertia += trust * harmonic.weight * number * number;
    }
    fundamental_ += inertia > 0 ? angleOfTurns(moment / inertia) : 0;
    for (const Harmonic& harmonic : step.harmonics) {
        const Angle pull =
            angleOfTurns(harmonic.pull * turnsOutOfLine(harmonic, rotation, fundamental_));
        for (int cell = harmonic.firstCell; cell < harmonic.endCell; ++cell) {
            rotation[cell] -= pull;
        }
    }
}

} // namespace selebi
