#include "core/beats/beat_chain.h"

#include "core/base/progress_parts.h"
#include "core/beats/bar_lines.h"
#include "core/beats/chain_repair.h"
#include "core/beats/quantile.h"
#include "core/beats/tempo_path.h"

namespace selebi {
namespace {

/// The cost of a beat's length, times its squared log ratio to the tempo's. At 300, chains slip
/// onto the off-beats of rock songs; from 1500 to 4000 they hold.
constexpr double chainTightness = 2500;
constexpr Position suddenChangeReach = Position{2} * pulseStepsPerSecond;
constexpr double leastSuddenChange = 0.06;
constexpr Position evenLevelReach = Position{3} * pulseStepsPerSecond;
constexpr float faintestAccent = 0.02F;
/// Off-beats count for the beat too, so that a verse with loud ones does not pull the chain over.
constexpr double offBeatWeight = 0.6;
/// 70 ms: drummers play no faster run for long.
constexpr double shortestNoteSteps = 14;

/// Of a usual beat's strength: beats at the ends of a passage must average this.
constexpr double edgeStrengthShare = 0.45;
/// A passage reaches no farther than this past its music.
constexpr Position doubtfulEdgeSteps = Position{8} * pulseStepsPerSecond;
/// So many beats in a row under this share are a break in the music.
constexpr double breakStrengthShare = 0.08;
constexpr Position leastBreakBeats = 8;
constexpr Position leastRunBeats = 4;
/// Music often starts on a bar line, which settles it where nothing else does.
constexpr double openingFavour = 0.3;

/// Ellis, "Beat tracking by dynamic programming" (2007), with a tempo that moves. The
/// accents on the other equal `parts` of a beat count for it with a weight.
std::vector<Position> bestChain(const PulseCurves& curves, const Passage& passage, int parts,
                                double partWeight) {
    const Position count = passage.steps.length();
    std::vector<float> powers;
    for (Position step = passage.steps.begin; step < passage.steps.end; ++step) {
        powers.push_back(curves.accentAt(step) * curves.accentAt(step));
    }
    powers = movingMean(powers, evenLevelReach);
    std::vector<double> logs(static_cast<std::size_t>(2 * std::ranges::max(passage.beatSteps)));
    for (std::size_t length = 1; length < logs.size(); ++length) {
        logs[length] = std::log(static_cast<double>(length));
    }

    std::vector<double> scores(count);
    std::vector<std::int16_t> lengths(count); // of the beat that ends here; 0 starts a chain
    for (Position at = 0; at < count; ++at) {
        const double beat = passage.beatSteps[at];
        double best = 0;
        // When a sudden change of tempo comes is known only roughly, so near one both will do.
        for (const Position away : {Position{0}, -suddenChangeReach, suddenChangeReach}) {
            const double due = passage.beatSteps[std::clamp<Position>(at + away, 0, count - 1)];
            if (away != 0 && std::abs(due / beat - 1) < leastSuddenChange) {
                continue;
            }
            const double logDue = std::log(due);
            const Position longest = std::min<Position>(std::llround(1.3 * due), at);
            for (Position length = std::llround(0.75 * due); length <= longest; ++length) {
                const double stray = logs[length] - logDue;
                if (const double score = scores[at - length] - chainTightness * stray * stray;
                    score > best) {
                    best = score;
                    lengths[at] = static_cast<std::int16_t>(length);
                }
            }
        }
        const auto accentAt = [&](double beatsAway) {
            return curves.accentAt(
                std::clamp<Position>(passage.steps.begin + at + std::llround(beatsAway * beat), 0,
                                     curves.stepCount() - 1));
        };
        double accent = accentAt(0) + partWeight * (accentAt(-0.5) + accentAt(0.5)) / 2;
        for (int part = 1; part < parts / 2; ++part) {
            accent += partWeight * (accentAt(-1.0 * part / parts) + accentAt(1.0 * part / parts));
        }
        scores[at] =
            best + accent / std::sqrt(std::abs(powers[at]) + faintestAccent * faintestAccent);
    }

    const Position lastBeat = std::min<Position>(std::llround(passage.beatSteps.back()), count);
    Position at = std::max_element(scores.end() - lastBeat, scores.end()) - scores.begin();
    std::vector<Position> chain{passage.steps.begin + at};
    while (lengths[at] > 0) {
        at -= lengths[at];
        chain.push_back(passage.steps.begin + at);
    }
    std::ranges::reverse(chain);
    return chain;
}

std::vector<Position> mendedChain(const PulseCurves& curves, const Passage& passage) {
    const double beat = passage.beatSteps[passage.beatSteps.size() / 2];
    const int parts = beat / 8 >= shortestNoteSteps ? 8 : 4;
    // A chain for which all parts count alike lies on any of them, but gains nothing by leaving it.
    return movedOntoBeats(curves, withoutSlips(curves, bestChain(curves, passage, 2, offBeatWeight),
                                               bestChain(curves, passage, parts, 1), parts));
}

/// From 0 to 1: how closely a beat's rhythm comes again one, two or four beats away.
double recurrenceOf(const PulseCurves& curves, std::span<const Position> chain, Position beat) {
    const Position other = beat > 0 ? beat - 1 : beat + 1;
    const Position length = other < std::ssize(chain) ? std::abs(chain[beat] - chain[other]) : 0;
    double best = 0;
    for (const Position away : {-4, -2, -1, 1, 2, 4}) {
        if (!Range{0, std::ssize(chain)}.contains(beat + away)) {
            continue;
        }
        const Position here = chain[beat];
        const Position there = chain[beat + away];
        const Range offsets = Range{-length / 2, length / 2}.within(
            {-std::min(here, there), curves.stepCount() - std::max(here, there)});
        double shared = 0;
        double total = 1e-9;
        for (const std::vector<float>& curve : curves.registers) {
            for (Position offset = offsets.begin; offset < offsets.end; ++offset) {
                const double own = curve[here + offset];
                const double others = curve[there + offset];
                shared += 2 * own * others;
                total += own * own + others * others;
            }
        }
        best = std::max(best, shared / total);
    }
    return best;
}

/// How many beats to drop from the front, where the chain has run on past the music.
Position faintOpening(const std::vector<double>& strengths, Position most) {
    const Position judged = std::min<Position>(std::ssize(strengths), 48);
    const double usual = quantileOf({strengths.begin(), strengths.begin() + judged}, 0.6);
    Position dropped = 0;
    double sum = 0;
    for (Position beat = 0; beat < std::min(judged, most); ++beat) {
        sum += std::min(strengths[beat], 2 * edgeStrengthShare * usual) - edgeStrengthShare * usual;
        if (sum <= 0) {
            dropped = beat + 1;
            sum = 0;
        }
    }
    return dropped;
}

/// The parts of a chain that the sound bears out.
std::vector<Range> soundedRuns(const PulseCurves& curves, std::span<const Position> chain) {
    std::vector<double> strengths;
    for (const Position step : chain) {
        strengths.push_back(curves.strengthNear(step));
    }
    const double faint = breakStrengthShare * quantileOf(strengths, 0.75);
    std::vector<Range> runs;
    for (Position beat = 0; beat < std::ssize(chain); ++beat) {
        // A lone sound within a break does not end it.
        if (strengths[beat] > faint &&
            std::ranges::count_if(valuesAround(strengths, beat, 4),
                                  [&](double each) { return each > faint; }) > 1) {
            if (runs.empty() || beat - runs.back().end >= leastBreakBeats) {
                runs.push_back({beat, beat});
            }
            runs.back().end = beat + 1;
        }
    }
    for (Range& run : runs) {
        // Speech before a song has strong attacks too, but they do not recur.
        std::vector<double> part;
        for (Position beat = run.begin; beat < run.end; ++beat) {
            const double recurrence = recurrenceOf(curves, chain, beat);
            part.push_back(std::sqrt(strengths[beat]) * recurrence * recurrence);
        }
        const Position most =
            doubtfulEdgeSteps * run.length() / (chain[run.end - 1] - chain[run.begin] + 1);
        run.begin += faintOpening(part, most);
        std::ranges::reverse(part);
        run.end -= faintOpening(part, most);
    }
    std::erase_if(runs, [](Range run) { return run.length() < leastRunBeats; });
    return runs;
}

/// A beat with no clear attack is moved as far as its neighbours were, so it keeps in step.
std::vector<Beat> landedOnAttacks(const AudioSource& source, const PulseCurves& curves,
                                  std::span<const Position> steps, const Progress& progress) {
    std::vector<Beat> beats;
    std::vector<double> moves;
    for (const Position step : steps) {
        const Position rough = curves.positionOf(static_cast<double>(step));
        const auto attack = attackAtStep(source, curves, static_cast<double>(step));
        beats.push_back({rough});
        moves.push_back(attack ? static_cast<double>(*attack - rough) : std::nan(""));
        if (progress) {
            progress(static_cast<double>(beats.size()) / static_cast<double>(steps.size()));
        }
    }
    for (Position index = 0; index < std::ssize(beats); ++index) {
        std::vector<double> near = valuesAround(moves, index, std::isnan(moves[index]) ? 16 : 0);
        std::erase_if(near, [](double move) { return std::isnan(move); });
        beats[index].position =
            std::clamp<Position>(beats[index].position + std::llround(quantileOf(near, 0.5)),
                                 curves.range.begin, curves.range.end - 1);
    }
    return beats;
}

} // namespace

std::vector<Beat> followBeats(const AudioSource& source, const PulseCurves& curves,
                              const Progress& progress) {
    const auto shareAt = [&](Position step) {
        return 0.5 + 0.5 * static_cast<double>(step) / static_cast<double>(curves.stepCount());
    };
    std::vector<Beat> all;
    for (const Passage& passage : findPassages(curves, progressBetween(progress, 0, 0.5))) {
        const std::vector<Position> chain = mendedChain(curves, passage);
        for (const Range run : soundedRuns(curves, chain)) {
            const auto steps = std::span(chain).subspan(run.begin, run.length());
            const Progress part =
                progressBetween(progress, shareAt(steps.front()), shareAt(steps.back()));
            std::vector<Beat> beats =
                landedOnAttacks(source, curves, steps, progressBetween(part, 0, 0.5));
            numberBeats(source, beats, openingFavour, progressBetween(part, 0.5, 1));
            // Where two passages meet, both may claim the same beat.
            const Position halfBeat = (beats[1].position - beats[0].position) / 2;
            while (!all.empty() && all.back().position > beats[0].position - halfBeat) {
                all.pop_back();
            }
            all.insert(all.end(), beats.begin(), beats.end());
        }
    }
    return all;
}

} // namespace selebi
