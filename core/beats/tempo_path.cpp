#include "core/beats/tempo_path.h"

#include "core/beats/repetition.h"

namespace selebi {
namespace {

// The tempo is judged twice a second, from the eight seconds around, in steps of 0.7%.
constexpr Position lookSpacing = pulseStepsPerSecond / 2;
constexpr Position lookReach = Position{4} * pulseStepsPerSecond;
constexpr double slowestTrackedBpm = 50;
constexpr int temposPerOctave = 100;
constexpr int tempoCount = 216;

// Costs are in units of clarity, summed over looks. Chosen on four songs; see docs/beats.md.
constexpr float tempoSlideCost = 0.006F; ///< times the square of the move
constexpr float tempoJumpCost = 6;
constexpr float octaveJumpCost = 40; ///< half-time drums do not change the tempo
/// Speech, noise and random clicks have a clarity of about 0.05, and songs 0.15 to 0.7.
constexpr double leastClarity = 0.12;
constexpr double passageCost = 1;
constexpr Position passageMargin = Position{3} * pulseStepsPerSecond;

using TempoRow = std::array<float, tempoCount>;

double bpmOfTempo(double tempo) {
    return slowestTrackedBpm * std::exp2(tempo / temposPerOctave);
}

Repetition lookAt(const PulseCurves& curves, Position look) {
    return {curves, Range{look * lookSpacing, look * lookSpacing}.widened(lookReach),
            Repetition::Edges::Faded};
}

/// How clearly the sound repeats at a beat, at its multiples up to a bar, and at its half.
double clarityOf(const Repetition& heard, double beat) {
    return (heard.at(beat / 2) / 2 + heard.at(beat) + heard.at(2 * beat) + heard.at(3 * beat) / 2 +
            heard.at(4 * beat)) /
           4;
}

/// The tempo at each look that gives most clarity for least change (Viterbi).
std::vector<int> likeliestTempos(const PulseCurves& curves, const Progress& progress) {
    TempoRow costs{};
    TempoRow beats{};
    TempoRow preferences{};
    for (int tempo = 0; tempo < tempoCount; ++tempo) {
        costs[tempo] =
            std::abs(tempo - temposPerOctave) <= 6
                ? octaveJumpCost
                : std::min(tempoSlideCost * static_cast<float>(tempo * tempo), tempoJumpCost);
        beats[tempo] = static_cast<float>(stepsOfBeat(bpmOfTempo(tempo)));
        preferences[tempo] = static_cast<float>(tappingPreference(bpmOfTempo(tempo), 1));
    }
    const Position looks = curves.stepCount() / lookSpacing + 1;
    std::vector<std::array<std::uint8_t, tempoCount>> origins(looks);
    TempoRow scores{};
    for (Position look = 0; look < looks; ++look) {
        const Repetition heard = lookAt(curves, look);
        const TempoRow before = scores;
        const float best = std::ranges::max(before);
        for (int tempo = 0; tempo < tempoCount; ++tempo) {
            float reached = -HUGE_VALF;
            for (int from = 0; from < tempoCount; ++from) {
                if (const float score = before[from] - costs[std::abs(tempo - from)];
                    score > reached) {
                    reached = score;
                    origins[look][tempo] = static_cast<std::uint8_t>(from);
                }
            }
            scores[tempo] = reached - best +
                            preferences[tempo] * static_cast<float>(clarityOf(heard, beats[tempo]));
        }
        if (progress) {
            progress(static_cast<double>(look) / static_cast<double>(looks));
        }
    }
    std::vector<int> tempos(looks);
    tempos.back() = static_cast<int>(std::ranges::max_element(scores) - scores.begin());
    for (Position look = looks - 1; look > 0; --look) {
        tempos[look - 1] = origins[look][tempos[look]];
    }
    return tempos;
}

/// The runs of looks whose clarity pays for starting a passage, and for any dips within.
std::vector<Range> clearRuns(std::span<const double> clarities) {
    std::vector<Range> runs;
    Range run;
    double sum = 0;
    double best = 0;
    for (Position look = 0; look <= std::ssize(clarities); ++look) {
        sum += look < std::ssize(clarities) ? clarities[look] - leastClarity : -HUGE_VAL;
        if (sum > best) {
            best = sum;
            run.end = look + 1;
        } else if (sum <= 0 || sum < best - passageCost) {
            if (best >= passageCost) {
                runs.push_back(run);
            }
            run = {look + 1, look + 1};
            sum = best = 0;
        }
    }
    return runs;
}

/// Outside its run of looks, a passage keeps the tempo of the nearest.
Passage passageOf(Range steps, Range run, std::span<const int> tempos, double correction) {
    Passage passage{steps, {}};
    for (Position step = steps.begin; step < steps.end; ++step) {
        const Position look =
            std::clamp((step + lookSpacing / 2) / lookSpacing, run.begin, run.end - 1);
        passage.beatSteps.push_back(
            static_cast<float>(correction * stepsOfBeat(bpmOfTempo(tempos[look]))));
    }
    passage.beatSteps = movingMean(passage.beatSteps, lookSpacing);
    return passage;
}

} // namespace

std::vector<Passage> findPassages(const PulseCurves& curves, const Progress& progress) {
    const std::vector<int> tempos = likeliestTempos(curves, progress);
    std::vector<double> clarities;
    clarities.reserve(tempos.size());
    for (Position look = 0; look < std::ssize(tempos); ++look) {
        clarities.push_back(clarityOf(lookAt(curves, look), stepsOfBeat(bpmOfTempo(tempos[look]))));
    }
    const std::vector<Range> runs = clearRuns(clarities);
    std::vector<Passage> passages;
    for (std::size_t index = 0; index < runs.size(); ++index) {
        const Range run = runs[index];
        MetreEvidence metre{
            .hushedShare = curves.hushedShareOf({run.begin * lookSpacing, run.end * lookSpacing})};
        double meanBeat = 0;
        for (Position look = run.begin; look < run.end; ++look) {
            const double beat = stepsOfBeat(bpmOfTempo(tempos[look]));
            metre.add(lookAt(curves, look), beat, 2.1 * beat);
            meanBeat += beat / static_cast<double>(run.length());
        }
        const Range room{passages.empty() ? 0 : passages.back().steps.end,
                         index + 1 < runs.size()
                             ? (run.end + runs[index + 1].begin) * lookSpacing / 2
                             : curves.stepCount()};
        const Range steps = Range{run.begin * lookSpacing, run.end * lookSpacing}
                                .widened(passageMargin)
                                .within(room);
        passages.push_back(passageOf(steps, run, tempos, metre.lengthCorrection(meanBeat)));
    }
    return passages;
}

} // namespace selebi
