#pragma once

#include "core/beats/pulse_curves.h"

namespace selebi {

/// How alike some steps of the curves are to themselves a while later: their autocorrelation,
/// about 1 for an exact repeat and 0 for chance or for sound without attacks.
class Repetition {
public:
    enum class Edges { Sharp, Faded };

    /// The steps may reach past the ends of the curves.
    Repetition(const PulseCurves& curves, Range steps, Edges edges);

    /// Falls with the lag, in steps, as less of the range overlaps itself.
    [[nodiscard]] double at(double lag) const;
    /// The mean at `first`, `first + spacing` and so on up to `end`, with that fall undone.
    [[nodiscard]] double meanAt(double first, double spacing, double end) const;

private:
    std::vector<float> likeness_;
    double length_;
};

/// The repetition at whole numbers of beats, and at the places between.
struct MetreEvidence {
    double evenBeats = 0;
    double oddBeats = 0;
    double halves = 0;
    double quarters = 0;
    double hushedShare = 1; ///< as PulseCurves gives it

    /// Adds what lags up to `end` say of a beat of this many steps.
    void add(const Repetition& repetition, double beatSteps, double end);
    /// What to multiply the beat's length by. Listeners prefer a middling tempo, but not where
    /// every other beat would be silent (2), or where a plain tick also falls between (0.5).
    [[nodiscard]] double lengthCorrection(double beatSteps) const;
};

[[nodiscard]] constexpr double stepsOfBeat(double bpm) {
    return 60 * pulseStepsPerSecond / bpm;
}

/// How readily people tap at a tempo: 1 at 120 BPM, falling as a bell of this width.
[[nodiscard]] double tappingPreference(double bpm, double widthOctaves);

} // namespace selebi
