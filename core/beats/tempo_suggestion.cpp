#include "core/beats/tempo_suggestion.h"

#include "core/base/progress_parts.h"
#include "core/beats/beat_chain.h"
#include "core/beats/loop_beats.h"

namespace selebi {
namespace {

constexpr double excerptSeconds = 90;
/// A long recording without a beat is given up after this many excerpts, spread over it.
constexpr Position mostExcerpts = 6;
constexpr std::size_t leastSteadyBeats = 40;

TempoSuggestion suggestionOf(std::span<const Beat> beats, double beatFrames, int sampleRateHz) {
    const auto bar = std::ranges::find(beats, 1, &Beat::numberInBar);
    return {60.0 * sampleRateHz / beatFrames, (bar == beats.end() ? beats.front() : *bar).position};
}

/// That of the whole or of a half if it is steady, since an intro may be free; else the mean.
double typicalBeatFrames(std::span<const Beat> beats, int sampleRateHz) {
    const std::size_t half = beats.size() >= 2 * leastSteadyBeats ? beats.size() / 2 : beats.size();
    for (const auto part : {beats, beats.first(half), beats.last(half)}) {
        if (const SteadyPulse pulse = steadyPulseOf(part, sampleRateHz); pulse.fits) {
            return pulse.beatFrames;
        }
    }
    return meanBeatFrames(beats);
}

std::optional<TempoSuggestion> tempoOfExcerpt(const AudioSource& source, Range range, bool isWhole,
                                              const Progress& progress) {
    const int rate = source.sampleRateHz();
    const PulseCurves curves = measurePulse(source, range, progressBetween(progress, 0, 0.7));
    if (const auto loop = isWhole ? beatsOfLoop(source, curves) : std::nullopt) {
        return suggestionOf(loop->beats, loop->beatFrames, rate);
    }
    if (const auto beats = followBeats(source, curves, progressBetween(progress, 0.7, 1));
        !beats.empty()) {
        return suggestionOf(beats, typicalBeatFrames(beats, rate), rate);
    }
    const auto few = isWhole ? beatsOfFragment(source, curves) : std::nullopt;
    return few ? std::optional(suggestionOf(few->beats, few->beatFrames, rate)) : std::nullopt;
}

} // namespace

std::optional<TempoSuggestion> suggestTempo(const AudioSource& source, Range range,
                                            const Progress& progress) {
    range = range.within(source.whole());
    const Position length = source.framesIn(excerptSeconds);
    const Position count = std::min(ceilDivide(range.length(), length), mostExcerpts);
    std::optional<TempoSuggestion> found;
    for (Position index = 0; index < count && !found; ++index) {
        const Position begin =
            range.begin + index * (range.length() - length) / std::max<Position>(count - 1, 1);
        const double share = 1 / static_cast<double>(count);
        const double done = share * static_cast<double>(index);
        found = tempoOfExcerpt(source, Range{begin, begin + length}.within(range), count == 1,
                               progressBetween(progress, done, done + share));
    }
    if (progress) {
        progress(1);
    }
    return found;
}

} // namespace selebi
