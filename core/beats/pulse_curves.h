#pragma once

#include "core/audio/audio_source.h"
#include "core/base/progress.h"

#include <array>
#include <optional>

namespace selebi {

/// The curves have this many steps a second, at any sample rate.
constexpr int pulseStepsPerSecond = 200;

/// How much new sound starts at each step of a range, whatever its level: the evidence for beats
/// and for tempo. The curves are centred, so that they are 0 on average and negative between hits.
struct PulseCurves {
    Range range;
    int sampleRateHz = 0;
    std::array<std::vector<float>, 3> registers; ///< bass, middle and treble
    std::vector<bool> isHushed;                  ///< far quieter than the last few seconds

    [[nodiscard]] Position stepCount() const { return std::ssize(registers[0]); }
    [[nodiscard]] Position positionOf(double step) const;
    [[nodiscard]] double stepOf(Position position) const;
    /// The registers added, with less of the treble, where hi-hats play between the beats.
    [[nodiscard]] float accentAt(Position step) const;
    /// The registers added evenly: the largest value within 15 ms of a step.
    [[nodiscard]] float strengthNear(Position step) const;
    /// How many times the strength rises well above that of steady noise.
    [[nodiscard]] int hitsIn(Range steps) const;
    /// From 0 for music that rings on, to nearly 1 for ticks with silence between them.
    [[nodiscard]] double hushedShareOf(Range steps) const;
};

/// Reads the range a second at a time.
[[nodiscard]] PulseCurves measurePulse(const AudioSource& source, Range range,
                                       const Progress& progress = {});

/// The attack that made the curves peak at a step, to the sample, if it is a clear one.
[[nodiscard]] std::optional<Position> attackAtStep(const AudioSource& source,
                                                   const PulseCurves& curves, double step);

/// Each value's mean with those within `reach` steps.
[[nodiscard]] std::vector<float> movingMean(std::span<const float> values, Position reach);

} // namespace selebi
