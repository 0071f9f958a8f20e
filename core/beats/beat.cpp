#include "core/beats/beat.h"

#include "core/beats/quantile.h"

#include <cmath>
#include <map>

namespace selebi {
namespace {

/// A space this many times the usual one nearby has lost a beat; a shorter one is a held beat.
constexpr double leastGapRatio = 1.75;
// Sequenced and mastered songs, as tracked, stay within these; see docs/beats.md.
constexpr double steadyScatterSeconds = 0.008; ///< of three beats in four
constexpr double steadyDriftSeconds = 0.015;   ///< of the median of 17 beats
constexpr double unheardDriftSeconds = 0.002;
/// Where the drums pause, the tracker may stray this far for an eighth of a song.
constexpr double briefDriftSeconds = 0.11;
/// A tempo that moves the last beat by less than this is the same tempo.
constexpr double sameTempoSeconds = 0.001;

std::vector<double> spacesBetween(std::span<const Beat> beats) {
    std::vector<double> spaces;
    for (std::size_t index = 1; index < beats.size(); ++index) {
        spaces.push_back(static_cast<double>(beats[index].position - beats[index - 1].position));
    }
    return spaces;
}

std::vector<Position> countBeats(std::span<const Beat> beats, bool keepingBars) {
    const std::vector<double> spaces = spacesBetween(beats);
    const Position perBar = usualBeatsPerBar(beats);
    std::vector<Position> counts(beats.size());
    for (std::ptrdiff_t index = 0; index < std::ssize(spaces); ++index) {
        const double ratio = spaces[index] / quantileOf(valuesAround(spaces, index, 4), 0.49);
        Position step = ratio < leastGapRatio ? 1 : std::llround(ratio);
        if (keepingBars && step >= 2 * perBar) {
            const int onward = beats[index + 1].numberInBar - beats[index].numberInBar;
            step = onward + perBar * std::llround((ratio - onward) / static_cast<double>(perBar));
        }
        counts[index + 1] = counts[index] + std::max<Position>(step, 1);
    }
    return counts;
}

/// Least squares, over the beats that lie within `reach` of an earlier fit.
SteadyPulse refitted(SteadyPulse pulse, std::span<const Beat> beats,
                     std::span<const Position> counts, double reach) {
    double used = 0;
    double sumCount = 0;
    double sumSquare = 0;
    double sumError = 0;
    double sumProduct = 0;
    for (std::size_t index = 0; index < beats.size(); ++index) {
        const auto count = static_cast<double>(counts[index]);
        const double error =
            static_cast<double>(beats[index].position) - pulse.firstBeat - count * pulse.beatFrames;
        if (std::abs(error) <= reach) {
            used += 1;
            sumCount += count;
            sumSquare += count * count;
            sumError += error;
            sumProduct += count * error;
        }
    }
    if (used >= 2) {
        const double slope =
            (used * sumProduct - sumCount * sumError) / (used * sumSquare - sumCount * sumCount);
        pulse.beatFrames += slope;
        pulse.firstBeat += (sumError - slope * sumCount) / used;
    }
    return pulse;
}

} // namespace

int usualBeatsPerBar(std::span<const Beat> beats) {
    std::map<int, int> barsOfLength;
    for (std::size_t index = 1; index < beats.size(); ++index) {
        if (beats[index].numberInBar == 1) {
            ++barsOfLength[beats[index - 1].numberInBar];
        }
    }
    const auto commonest = std::ranges::max_element(barsOfLength, {}, [](const auto& each) {
        return std::pair(each.second, -std::abs(each.first - 4));
    });
    return barsOfLength.empty() ? 4 : commonest->first;
}

std::vector<Position> beatCounts(std::span<const Beat> beats) {
    return countBeats(beats, false);
}

std::vector<Position> beatCountsKeepingBars(std::span<const Beat> beats) {
    return countBeats(beats, true);
}

double meanBeatFrames(std::span<const Beat> beats) {
    const std::vector<Position> counts = beatCounts(beats);
    const std::vector<double> spaces = spacesBetween(beats);
    double frames = 0;
    double used = 0;
    for (std::size_t index = 0; index < spaces.size(); ++index) {
        if (counts[index + 1] - counts[index] == 1) {
            frames += spaces[index];
            used += 1;
        }
    }
    return frames / used; // the shortest space is never a gap
}

SteadyPulse steadyPulseOf(std::span<const Beat> beats, int sampleRateHz) {
    const std::vector<Position> counts = beatCounts(beats);
    SteadyPulse pulse = refitted({}, beats, counts, HUGE_VAL);
    std::vector<double> errors(beats.size());
    double scatter = 0;
    for (int round = 0; round < 3; ++round) {
        if (round > 0) {
            pulse = refitted(pulse, beats, counts, 2 * scatter + 1);
        }
        std::vector<double> sizes;
        for (std::size_t index = 0; index < beats.size(); ++index) {
            errors[index] = static_cast<double>(beats[index].position) - pulse.firstBeat -
                            static_cast<double>(counts[index]) * pulse.beatFrames;
            sizes.push_back(std::abs(errors[index]));
        }
        scatter = quantileOf(sizes, 0.75);
    }
    std::vector<double> drifts;
    drifts.reserve(errors.size());
    for (std::ptrdiff_t index = 0; index < std::ssize(errors); ++index) {
        drifts.push_back(std::abs(quantileOf(valuesAround(errors, index, 8), 0.5)));
    }
    // Errors of measuring differ from beat to beat, and a drift is smooth, however slight.
    std::vector<double> kinks;
    for (std::size_t index = 2; index < errors.size(); ++index) {
        kinks.push_back(std::abs(errors[index] - 2 * errors[index - 1] + errors[index - 2]));
    }
    pulse.fits = scatter < steadyScatterSeconds * sampleRateHz &&
                 scatter < unheardDriftSeconds * sampleRateHz + quantileOf(kinks, 0.75) &&
                 quantileOf(drifts, 0.88) < steadyDriftSeconds * sampleRateHz &&
                 quantileOf(drifts, 1) < briefDriftSeconds * sampleRateHz;

    const double minute = 60.0 * sampleRateHz;
    const double whole = minute / std::max(std::round(minute / pulse.beatFrames), 1.0);
    const double moved = (whole - pulse.beatFrames) * static_cast<double>(counts.back());
    if (pulse.fits && std::abs(moved) < sameTempoSeconds * sampleRateHz + 3 * scatter) {
        pulse.firstBeat -= moved / 2;
        pulse.beatFrames = whole;
    }
    return pulse;
}

std::vector<Beat> withoutJitter(std::vector<Beat> beats, int sampleRateHz) {
    if (beats.size() < 2) {
        return beats;
    }
    if (const SteadyPulse pulse = steadyPulseOf(beats, sampleRateHz); pulse.fits) {
        const double first = beats.front().position == 0 ? 0 : std::max(pulse.firstBeat, 0.0);
        const std::vector<Position> counts = beatCounts(beats);
        for (std::size_t index = 0; index < beats.size(); ++index) {
            beats[index].position =
                std::llround(first + static_cast<double>(counts[index]) * pulse.beatFrames);
        }
    }
    return beats;
}

} // namespace selebi
