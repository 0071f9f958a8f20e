#include "core/phase/pulse_keeper.h"

namespace selebi {
namespace {

float turnsOutOfLine(const Harmonic& harmonic, std::span<const Angle> rotation, Angle fundamental) {
    return turnsOf(rotation[harmonic.firstCell] -
                   static_cast<Angle>(harmonic.number) * fundamental);
}

} // namespace

void PulseKeeper::steer(const RotationStep& step, std::span<Angle> rotation) {
    if (step.harmonics.empty()) {
        return;
    }
    fundamental_ += step.fundamentalGain;
    // A step of least squares, in which a harmonic that is half a turn out has no say. Searching
    // for a better delay instead measured no better, and lets it jump, which roughens a voice.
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
