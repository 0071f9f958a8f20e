#include "core/beats/conform.h"

#include "core/base/message.h"
#include "core/beats/beat_editing.h"
#include "core/time/tempo.h"

#include <cmath>

namespace selebi {
namespace {

constexpr double loopCutReachSeconds = 0.03;
/// Each change of speed rounds the markers to frames anew, but they stay well within this.
constexpr double sameTimingSeconds = 0.0005;
constexpr double sameTempoShare = 1e-9;
/// A tempo that was typed against a suggestion from one part of a song is this near to the mean.
constexpr double typedTempoReachShare = 0.06;

/// If the range was cut to whole beats, those beats with one on either end of it.
std::optional<std::vector<Beat>> closedLoop(std::span<const Beat> beats, Range heard,
                                            int sampleRateHz) {
    const double reach = loopCutReachSeconds * sampleRateHz;
    const auto tail = static_cast<double>(heard.end - beats.back().position);
    if (static_cast<double>(std::abs(beats.front().position - heard.begin)) > reach ||
        std::abs(tail - meanBeatFrames(beats)) > reach || tail <= 0) {
        return std::nullopt;
    }
    std::vector<Beat> closed(beats.begin(), beats.end());
    closed.front().position = std::min(heard.begin, closed.front().position);
    closed.push_back({heard.end, beats.back().numberInBar % usualBeatsPerBar(beats) + 1});
    return closed;
}

/// All that conforming needs to know of some beats, whatever the tempo.
struct Performance {
    std::vector<Beat> beats;
    std::vector<Position> counts;
    bool isSteady = false;
    double bpm = 0;
    double firstBeat = 0; ///< a position
    Position sourceLength = 0;
    int sampleRateHz = 0;

    /// Where a beat falls at a tempo, with no markers and with them.
    [[nodiscard]] double unmovedAt(double resultBpm, std::size_t index) const {
        return bpm / resultBpm * static_cast<double>(beats[index].position);
    }
    [[nodiscard]] double lineAt(double resultBpm, std::size_t index) const {
        return bpm / resultBpm * firstBeat +
               static_cast<double>(counts[index]) * framesInBeat(resultBpm, sampleRateHz);
    }
};

/// Nothing if there are fewer than two beats in the source.
std::optional<Performance> performanceOf(std::span<const Beat> beats, std::optional<Range> trim,
                                         Position sourceLength, int sampleRateHz) {
    beats = beatsIn(beats, {0, sourceLength + 1});
    if (beats.size() < 2) {
        return std::nullopt;
    }
    const SteadyPulse pulse = steadyPulseOf(beats, sampleRateHz);
    // A loop must come out at a whole number of beats, so its ends count for more than its attacks.
    auto loop = closedLoop(beats, trim.value_or(Range{0, sourceLength}), sampleRateHz);
    if (!loop && trim) {
        loop = closedLoop(beats, {0, sourceLength}, sampleRateHz);
    }
    if (loop) {
        beats = *loop;
    }
    const bool followsPulse = pulse.fits && !loop;
    return Performance{
        .beats = {beats.begin(), beats.end()},
        .counts = pulse.fits ? beatCounts(beats) : beatCountsKeepingBars(beats),
        .isSteady = pulse.fits,
        .bpm = 60.0 * sampleRateHz / (followsPulse ? pulse.beatFrames : meanBeatFrames(beats)),
        .firstBeat = followsPulse ? pulse.firstBeat : static_cast<double>(beats.front().position),
        .sourceLength = sourceLength,
        .sampleRateHz = sampleRateHz};
}

Timing conformedTo(const Performance& played, Timing timing, const Conforming& how) {
    const std::vector<Beat>& beats = played.beats;
    const double bpm = how.bpm.value_or(played.bpm);
    const double factor = factorFromTempo(played.bpm, bpm);
    const std::size_t firstBar = std::ranges::find(beats, 1, &Beat::numberInBar) - beats.begin();
    timing.grid = {bpm, std::llround(played.lineAt(bpm, firstBar % beats.size())),
                   timing.grid.linesPerBeat, usualBeatsPerBar(beats)};
    timing.factor = factor;
    timing.markers.clear();

    if (!played.isSteady && how.strength > 0) {
        std::vector<TimePoint> points;
        for (std::size_t index = 0; index < beats.size(); ++index) {
            // The outermost beats close the bars that are not whole.
            if (!how.byBar || beats[index].numberInBar == 1 || index == 0 ||
                index + 1 == beats.size()) {
                points.push_back(
                    {beats[index].position,
                     std::llround(std::lerp(played.unmovedAt(bpm, index), played.lineAt(bpm, index),
                                            how.strength))});
            }
        }
        const auto tail = static_cast<double>(played.sourceLength - points.back().source);
        const TimePoint end{played.sourceLength,
                            points.back().output + std::llround(factor * tail)};
        timing = withTimeMap(timing, mapThroughRising(points, end));
    }
    checkTiming(timing);
    return timing;
}

/// Told from the marker that has the farthest to go. Nothing if one is not on a beat.
std::optional<double> strengthOf(const Timing& timing, const Performance& played) {
    double farthest = 0;
    double strength = timing.markers.empty() && !played.isSteady ? 0 : 1;
    for (const TimePoint& marker : timing.markers) {
        const auto index = indexOfBeat(played.beats, marker.source);
        if (!index) {
            return std::nullopt;
        }
        const double unmoved = played.unmovedAt(timing.grid.bpm, *index);
        const double way = played.lineAt(timing.grid.bpm, *index) - unmoved;
        if (std::abs(way) > farthest) {
            farthest = std::abs(way);
            strength = (static_cast<double>(marker.output) - unmoved) / way;
        }
    }
    const double slack = sameTimingSeconds * played.sampleRateHz / 2;
    for (const double parts : {1, 100}) { // the roundest that fits is the one that was typed
        if (const double round = std::round(parts * strength) / parts;
            std::abs(round - strength) * farthest <= slack) {
            return std::clamp(round, 0.0, 1.0);
        }
    }
    return std::clamp(strength, 0.0, 1.0);
}

bool isSameTiming(const Timing& first, const Timing& second, const Performance& played) {
    const auto isNear = [&](auto one, auto other) {
        return std::abs(static_cast<double>(one - other)) <=
               sameTimingSeconds * played.sampleRateHz;
    };
    const auto length = static_cast<double>(played.sourceLength);
    return isNear(first.factor * length, second.factor * length) &&
           (!first.markers.empty() || isNear(first.grid.origin, second.grid.origin)) &&
           std::ranges::equal(first.markers, second.markers, [&](TimePoint one, TimePoint other) {
               return one.source == other.source && isNear(one.output, other.output);
           });
}

std::optional<Conforming> conformingTo(const Performance& played, const Timing& timing) {
    const auto strength = timing.grid.bpm > 0 ? strengthOf(timing, played) : std::nullopt;
    if (!strength) {
        return std::nullopt;
    }
    const bool isMean = std::abs(timing.grid.bpm / played.bpm - 1) < sameTempoShare;
    for (const bool byBar : {false, true}) {
        const Conforming how{isMean ? std::nullopt : std::optional(timing.grid.bpm), byBar,
                             *strength};
        try {
            if (isSameTiming(timing, conformedTo(played, timing, how), played)) {
                return how;
            }
        } catch (const Error&) { // what cannot be done is not what was done
            continue;
        }
    }
    return std::nullopt;
}

} // namespace

Timing withBeatsConformed(Timing timing, std::span<const Beat> beats, const Conforming& how,
                          Position sourceLength, int sampleRateHz) {
    const auto played = performanceOf(beats, timing.trim, sourceLength, sampleRateHz);
    if (!played) {
        throw Error(translatable("Core", "A tempo needs at least two beats."));
    }
    return conformedTo(*played, std::move(timing), how);
}

std::optional<Conforming> conformingOf(const Timing& timing, std::span<const Beat> beats,
                                       Position sourceLength, int sampleRateHz) {
    const auto played = performanceOf(beats, timing.trim, sourceLength, sampleRateHz);
    return played ? conformingTo(*played, timing) : std::nullopt;
}

Timing withBeatsCorrected(Timing timing, std::span<const Beat> before, std::span<const Beat> after,
                          Position sourceLength, int sampleRateHz) {
    const auto was = performanceOf(before, timing.trim, sourceLength, sampleRateHz);
    auto how = was ? conformingTo(*was, timing) : std::nullopt;
    if (!was || !how || std::ranges::equal(before, after)) {
        return timing;
    }
    const auto is = performanceOf(after, timing.trim, sourceLength, sampleRateHz);
    if (!is) {
        return withoutConforming(std::move(timing), before, sourceLength, sampleRateHz);
    }
    if (how->bpm) {
        *how->bpm *= std::exp2(std::round(std::log2(is->bpm / was->bpm)));
    }
    return conformedTo(*is, std::move(timing), *how);
}

Timing withoutConforming(Timing timing, std::span<const Beat> beats, Position sourceLength,
                         int sampleRateHz) {
    const auto played = performanceOf(beats, timing.trim, sourceLength, sampleRateHz);
    if (played && timing.grid.bpm > 0) {
        timing.factor = factorFromTempo(played->bpm, timing.grid.bpm);
    }
    timing.markers.clear();
    timing.grid = {.linesPerBeat = timing.grid.linesPerBeat};
    return timing;
}

std::optional<double> tempoKeepingSpeed(const Timing& timing, std::span<const Beat> beats,
                                        Position sourceLength, int sampleRateHz) {
    const auto played = performanceOf(beats, timing.trim, sourceLength, sampleRateHz);
    if (!played || timing.factor == 1) {
        return std::nullopt;
    }
    const double bpm = tempoAfter(played->bpm, timing.factor);
    return std::abs(timing.grid.bpm / bpm - 1) < typedTempoReachShare ? timing.grid.bpm : bpm;
}

std::vector<Beat> beatsInResult(std::span<const Beat> beats, const Timing& timing,
                                Position sourceLength) {
    const TimeMap map = timing.timeMap(sourceLength);
    const Range heard = timing.trim.value_or(Range{0, sourceLength});
    std::vector<Beat> moved;
    for (const Beat& beat : beats) {
        const Position position =
            map.outputPosition(beat.position) - map.outputPosition(heard.begin);
        if (heard.contains(beat.position) && (moved.empty() || position > moved.back().position)) {
            moved.push_back({position, beat.numberInBar});
        }
    }
    return moved;
}

} // namespace selebi
