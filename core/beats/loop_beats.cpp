#include "core/beats/loop_beats.h"

#include "core/beats/bar_lines.h"
#include "core/beats/repetition.h"

#include <bit>

namespace selebi {
namespace {

// Chosen on Sonic Pi's loops, whose pulse is 0.7 to 1.7. Its drones and speech stay under 0.3.
constexpr double leastLoopPulse = 0.4;
constexpr double leastFragmentPulse = 0.6;
constexpr double slowestLoopBpm = 56;
constexpr double fastestLoopBpm = 210;
/// A loop's tempo must score this share of the best, which allows a cut about 20 ms out.
constexpr double loopScoreShare = 0.8;
constexpr double longestFragmentSeconds = 10;
/// Loops nearly always start on a bar line. This is evidence for each bar that they hold.
constexpr double loopStartFavour = 1;
/// The cut itself looks like a hit for this long.
constexpr Position cutSteps = 10;

struct BeatGuess {
    double steps = 0;
    double pulse = 0;
    double score = 0;
};

BeatGuess judgeBeat(const Repetition& heard, double steps) {
    const auto at = [&](double first, double spacing) {
        return heard.meanAt(first * steps, spacing * steps, HUGE_VAL);
    };
    const double between =
        std::max(at(0.5, 1) + at(0.25, 0.5) / 2, (at(1.0 / 3, 1) + at(2.0 / 3, 1)) / 3);
    const double pulse = at(1, 1) + std::max(between, 0.0);
    return {steps, pulse, pulse * tappingPreference(stepsOfBeat(1) / steps, 0.6)};
}

double exactSteps(const PulseCurves& curves) {
    return static_cast<double>(curves.range.length()) * pulseStepsPerSecond / curves.sampleRateHz;
}

BeatGuess bestFreeBeat(const Repetition& heard, const PulseCurves& curves) {
    const double ratio = 1 + 0.5 / exactSteps(curves); // moves the last beat by half a step
    BeatGuess best;
    for (double steps = stepsOfBeat(fastestLoopBpm); steps < stepsOfBeat(slowestLoopBpm);) {
        best = std::ranges::max(best, judgeBeat(heard, steps), {}, &BeatGuess::score);
        steps *= ratio;
    }
    return best;
}

double correctedBeat(const PulseCurves& curves, const Repetition& heard, double steps) {
    MetreEvidence metre{.hushedShare = curves.hushedShareOf({0, curves.stepCount()})};
    metre.add(heard, steps, 4.1 * steps);
    return steps * metre.lengthCorrection(steps);
}

/// The sum of `valueAt` over evenly spaced steps, leaving out the cut.
template <typename Value>
double sumAlong(const PulseCurves& curves, double first, double spacing, Value valueAt) {
    double sum = 0;
    for (int index = 0; std::llround(first + index * spacing) < curves.stepCount(); ++index) {
        const Position step = std::llround(first + index * spacing);
        sum += step >= cutSteps ? valueAt(step) : 0;
    }
    return sum;
}

/// The start of the range if the hits are in time with it, and else the most accented place.
Position firstBeatOf(const AudioSource& source, const PulseCurves& curves, double beatSteps) {
    const auto strengthAt = [&](Position step) { return curves.strengthNear(step); };
    const auto accentAt = [&](Position step) { return curves.accentAt(step); };
    double bestFirst = 0;
    double mostAccent = -HUGE_VAL;
    for (int first = 0; first < beatSteps; ++first) {
        if (const double accent = sumAlong(curves, first, beatSteps, accentAt);
            accent > mostAccent) {
            mostAccent = accent;
            bestFirst = first;
        }
    }
    const auto startSuits = [&](double spacing, double share) {
        return sumAlong(curves, 0, spacing, strengthAt) >=
               share * sumAlong(curves, std::fmod(bestFirst, spacing), spacing, strengthAt);
    };
    // A syncopated loop may leave its beats empty, but still fills the sixteenths.
    if (curves.hitsIn({0, 1}) > 0 &&
        (startSuits(beatSteps, 0.4) ||
         (startSuits(beatSteps, 0.1) && startSuits(beatSteps / 4, 0.7)))) {
        return curves.range.begin;
    }
    return attackAtStep(source, curves, bestFirst).value_or(curves.positionOf(bestFirst));
}

EvenBeats evenBeatsFrom(const AudioSource& source, const PulseCurves& curves, Position first,
                        double beatSteps) {
    EvenBeats even{beatSteps * curves.sampleRateHz / pulseStepsPerSecond, {{first}}};
    for (int index = 1;; ++index) {
        const Position position = first + std::llround(index * even.beatFrames);
        if (position >= curves.range.end) {
            break;
        }
        even.beats.push_back({position});
    }
    const double bars = static_cast<double>(even.beats.size()) / 4;
    numberBeats(source, even.beats, first == curves.range.begin ? loopStartFavour * bars : 0);
    return even;
}

/// One, two or four bars at a whole number of BPM, to the frame. Any recording may last a round
/// time, but few have such a length by chance.
std::optional<double> beatOfExactCut(const PulseCurves& curves) {
    const Position length = curves.range.length();
    const Position hundredth = length * 100 % curves.sampleRateHz;
    if (std::min(hundredth, curves.sampleRateHz - hundredth) <= 100) {
        return std::nullopt;
    }
    for (const int beats : {4, 8, 16}) {
        const double frameBpm = 60.0 * curves.sampleRateHz * beats;
        const double bpm = std::round(frameBpm / static_cast<double>(length));
        if (bpm >= 80 && bpm < 160 && std::abs(frameBpm / bpm - static_cast<double>(length)) < 2) {
            return exactSteps(curves) / beats;
        }
    }
    return std::nullopt;
}

} // namespace

std::optional<EvenBeats> beatsOfLoop(const AudioSource& source, const PulseCurves& curves) {
    const double length = exactSteps(curves);
    if (length > longestLoopSeconds * pulseStepsPerSecond ||
        curves.hitsIn({0, curves.stepCount()}) < 3) {
        return std::nullopt;
    }
    const Repetition heard(curves, {0, curves.stepCount()}, Repetition::Edges::Sharp);
    BeatGuess loop;
    double best = 0;
    for (unsigned beats = 2; length / beats >= stepsOfBeat(fastestLoopBpm); ++beats) {
        const BeatGuess guess = judgeBeat(heard, length / beats);
        // Loops are mostly 1, 2, 4 or 8 bars of four beats.
        const double score = guess.score * (std::has_single_bit(beats) ? 1.25 : 1);
        if (guess.steps <= stepsOfBeat(slowestLoopBpm) && score > best) {
            best = score;
            loop = guess;
        }
    }
    if (loop.pulse < leastLoopPulse ||
        loop.score < loopScoreShare * bestFreeBeat(heard, curves).score) {
        return std::nullopt;
    }
    const double steps = correctedBeat(curves, heard, loop.steps);
    return evenBeatsFrom(source, curves, firstBeatOf(source, curves, steps), steps);
}

std::optional<EvenBeats> beatsOfFragment(const AudioSource& source, const PulseCurves& curves) {
    if (exactSteps(curves) > longestFragmentSeconds * pulseStepsPerSecond ||
        curves.hitsIn({0, curves.stepCount()}) < 4) {
        return std::nullopt;
    }
    const Repetition heard(curves, {0, curves.stepCount()}, Repetition::Edges::Sharp);
    if (const BeatGuess free = bestFreeBeat(heard, curves); free.pulse >= leastFragmentPulse) {
        const double steps = correctedBeat(curves, heard, free.steps);
        EvenBeats even = evenBeatsFrom(source, curves, firstBeatOf(source, curves, steps), steps);
        const auto isAfterLastHit = [&](const Beat& beat) {
            return curves.hitsIn(
                       {std::llround(curves.stepOf(beat.position)), curves.stepCount()}) == 0;
        };
        even.beats.erase(std::find_if(even.beats.begin() + 1, even.beats.end(), isAfterLastHit),
                         even.beats.end());
        return even;
    }
    const auto cut = beatOfExactCut(curves);
    return cut ? std::optional(evenBeatsFrom(source, curves, curves.range.begin, *cut))
               : std::nullopt;
}

} // namespace selebi
