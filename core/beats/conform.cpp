#include "core/beats/conform.h"

#include "core/base/message.h"
#include "core/time/tempo.h"

#include <cmath>

namespace selebi {
namespace {

constexpr double loopCutReachSeconds = 0.03;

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

} // namespace

Timing withBeatsConformed(Timing timing, std::span<const Beat> beats, const Conforming& how,
                          Position sourceLength, int sampleRateHz) {
    if (beats.size() < 2) {
        throw Error(translatable("Core", "A tempo needs at least two beats."));
    }
    const double minute = 60.0 * sampleRateHz;
    const SteadyPulse pulse = steadyPulseOf(beats, sampleRateHz);
    // A loop must come out at a whole number of beats, so its ends count for more than its attacks.
    const auto loop = closedLoop(beats, timing.trim.value_or(Range{0, sourceLength}), sampleRateHz);
    if (loop) {
        beats = *loop;
    }
    const bool followsPulse = pulse.fits && !loop;
    const double ownBpm = minute / (followsPulse ? pulse.beatFrames : meanBeatFrames(beats));
    const double bpm = how.bpm.value_or(ownBpm);
    const double factor = factorFromTempo(ownBpm, bpm);

    const std::vector<Position> counts =
        pulse.fits ? beatCounts(beats) : beatCountsKeepingBars(beats);
    const double first =
        followsPulse ? pulse.firstBeat : static_cast<double>(beats.front().position);
    const auto lineOf = [&](std::size_t index) {
        return factor * first + static_cast<double>(counts[index]) * minute / bpm;
    };
    const std::size_t firstBar = std::ranges::find(beats, 1, &Beat::numberInBar) - beats.begin();
    timing.grid = {bpm, std::llround(lineOf(firstBar % beats.size())), timing.grid.linesPerBeat,
                   usualBeatsPerBar(beats)};
    timing.factor = factor;
    timing.markers.clear();

    if (!pulse.fits && how.strength > 0) {
        std::vector<TimePoint> points;
        for (std::size_t index = 0; index < beats.size(); ++index) {
            // The outermost beats close the bars that are not whole.
            if (!how.byBar || beats[index].numberInBar == 1 || index == 0 ||
                index + 1 == beats.size()) {
                const double unmoved = factor * static_cast<double>(beats[index].position);
                points.push_back({beats[index].position,
                                  std::llround(std::lerp(unmoved, lineOf(index), how.strength))});
            }
        }
        const auto tail = static_cast<double>(sourceLength - points.back().source);
        const TimePoint end{sourceLength, points.back().output + std::llround(factor * tail)};
        timing = withTimeMap(timing, mapThroughRising(points, end));
    }
    checkTiming(timing);
    return timing;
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
