#pragma once

#include "core/time/time_map.h"

#include <optional>

namespace selebi {

/// Beats in the output.
struct BeatGrid {
    double bpm = 0;       ///< 0 for no grid
    Position origin = 0;  ///< where a bar starts
    int linesPerBeat = 4; ///< 4 is sixteenth notes
    int beatsPerBar = 4;

    bool operator==(const BeatGrid&) const = default;
};

/// A corner of a pitch curve, which runs straight from one to the next and level beyond the ends.
struct PitchPoint {
    Position source = 0;
    double semitones = 0;

    bool operator==(const PitchPoint&) const = default;
};

/// What is done to time and pitch, whatever the method. Output positions here count from the
/// start of the whole stretched recording, as if there were no trim.
struct Timing {
    /// The whole output is round(source length × factor) long, with markers too. Change it
    /// through withFactor(), which takes the markers along.
    double factor = 1;
    /// Warp markers, rising, strictly between the two ends. A tempo ramp and a stretch of only a
    /// selection are made of these too.
    std::vector<TimePoint> markers;
    BeatGrid grid;
    std::optional<Range> trim; ///< the only part of the source that is used
    bool seamlessLoop = false; ///< the end is made to lead into the start
    double pitchSemitones = 0;
    bool keepFormants = false;
    std::vector<PitchPoint> pitchCurve; ///< rising in position; added to pitchSemitones
    double formantSemitones = 0;        ///< moves the formants, apart from the pitch
    bool varispeed = false;             ///< the pitch follows the speed, as on tape

    /// Of the whole source. Throws Error if the markers or the factor do not fit it.
    [[nodiscard]] TimeMap timeMap(Position sourceLength) const;
    /// Of frequencies: 2 is an octave up.
    [[nodiscard]] double pitchRatio() const;

    bool operator==(const Timing&) const = default;
};

constexpr double maxPitchSemitones = 36;
constexpr double minBpm = 1;
constexpr double maxBpm = 2000;
constexpr int maxGridDivision = 64;
constexpr std::size_t maxMarkers = 200000;

/// Throws Error, with the allowed range, for a value that would suit no source.
void checkTiming(const Timing& timing);

[[nodiscard]] double factorBetween(TimePoint from, TimePoint to);
/// Whether a time map may go straight from one point to the other.
[[nodiscard]] bool isWithinFactorLimits(TimePoint from, TimePoint to);

/// The map through the points, less those that rounding has left level with a neighbour.
[[nodiscard]] TimeMap mapThroughRising(std::span<const TimePoint> inner, TimePoint end);
/// With every output position multiplied. Throws Error outside the limits.
[[nodiscard]] TimeMap scaledMap(const TimeMap& map, double ratio);
/// The map of a part of the source, counted from the start of that part.
[[nodiscard]] TimeMap partOfMap(const TimeMap& map, Range source);

/// With another overall factor, and the markers and the grid moved in proportion. Throws Error.
[[nodiscard]] Timing withFactor(Timing timing, double factor);
/// With the factor and the markers that give this map.
[[nodiscard]] Timing withTimeMap(Timing timing, const TimeMap& map);

} // namespace selebi
