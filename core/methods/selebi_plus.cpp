#include "core/methods/selebi_plus.h"

#include "core/analysis/bass_rise.h"
#include "core/analysis/sharp_onsets.h"
#include "core/audio/continued_source.h"
#include "core/base/message.h"
#include "core/phase/band_locking.h"
#include "core/planning/pinned_plan.h"

namespace selebi {
namespace {

const Parameter& attackSensitivity() {
    static const Parameter parameter{
        .key = "attack-sensitivity",
        .label = translatable("Core", "Sensitivity"),
        .group = translatable("Core", "Attacks"),
        .help = translatable("Core", "How readily a rise in the sound counts as an attack. Lower "
                                     "it if soft notes turn hard; raise it if ghost notes blur."),
        .unit = "%",
        .minimum = 0,
        .maximum = 100,
        .defaultValue = 70};
    return parameter;
}

const Parameter& attackLength() {
    static const Parameter parameter{
        .key = "attack-length",
        .label = translatable("Core", "Attack length"),
        .group = translatable("Core", "Attacks"),
        .help = translatable("Core", "How much of each hit is kept at its own speed. Longer keeps "
                                     "more of a drum's body; shorter disturbs held notes less."),
        .unit = "ms",
        .scale = Parameter::Scale::Logarithmic,
        .minimum = 4,
        .maximum = 60,
        .defaultValue = 11};
    return parameter;
}

/// From 10 dB at 0% to a little above what noise gives by chance at 70%, and 0.5 dB at 100%.
double riseThresholdDb(const Settings& settings) {
    return 10 * std::pow(0.05, settings.get(attackSensitivity()) / 100);
}

std::vector<Event> detectSharpOnsets(const AudioSource& source, const Settings& settings,
                                     Range range) {
    return findSharpOnsets(source, riseThresholdDb(settings), range);
}

PinnedPlanSettings planSettings(const StretchJob& job) {
    const AudioSource& source = *job.source;
    const int longest = windowLengthFor(0.093, source.sampleRateHz());
    const int attack = source.framesIn(job.settings.get(attackLength()) / 1000);
    // Bass needs a long window to part its notes; the wavering overtones of a voice, a short one.
    std::vector<PinnedPlanSettings::Band> bands{
        {0, longest}, {500, longest / 2}, {6500, longest / 4}};
    std::erase_if(bands,
                  [&](const auto& band) { return band.lowHz > 0.35 * source.sampleRateHz(); });
    return {.bands = bands,
            .hop = longest * 3 / 32,
            .pin = {.lead = source.framesIn(0.005),
                    .attack = attack,
                    .approach = source.framesIn(0.03),
                    .recovery = std::max(attack * 7 / 2, source.framesIn(0.03))},
            .shortestHalf = std::max(longest / 32, 16),
            .guard = source.framesIn(0.001)};
}

/// An attack that brings no bass of its own leaves the long windows of a held bass alone.
double bassShareOf(const AudioSource& source, Position attack) {
    constexpr double bassTopHz = 640; // where the lowest band has faded out
    constexpr double shareByChance = 0.2;
    return std::clamp(2 * (newShareOfBass(source, attack, bassTopHz) - shareByChance), 0.0, 1.0);
}

Planner pinnedPlanner(const StretchJob& job) {
    const PinnedPlanSettings settings = planSettings(job);
    const Position reach = settings.eventReach(job.timeMap.smallestFactor());
    return [job, settings, reach, grid = FrameGrid(job.timeMap, settings.hop)](Range range) {
        const Range context = range.widened(reach);
        const AudioSource& guide = *job.guideOrSource();
        const auto events = applyEdits(detectSharpOnsets(guide, job.settings, context), job.edits,
                                       context, guide.sampleRateHz());
        return planPinnedFrames(events, grid, settings,
                                std::bind_front(bassShareOf, std::cref(guide)), range);
    };
}

} // namespace

VocoderSetup selebiPlusVocoder(const StretchJob& job) {
    const PinnedPlanSettings settings = planSettings(job);
    const int longest = settings.bands[0].windowLength;
    std::vector<UpperBand> upperBands;
    for (const PinnedPlanSettings::Band& band : std::span(settings.bands).subspan(1)) {
        upperBands.push_back({band.lowHz, band.windowLength});
    }
    const BandLayout layout(longest, upperBands, job.source->sampleRateHz());
    return {.source = std::make_shared<ContinuedSource>(job.source),
            .timeMap = job.timeMap,
            .planner = pinnedPlanner(job),
            .longestWindow = longest,
            .fftSize = longest,
            .upperBands = upperBands,
            .makePhaseRule = [layout] { return std::make_unique<BandLocking>(layout); },
            .threadCount = job.threadCount,
            .plannerLookAhead = settings.eventReach(job.timeMap.smallestFactor()) +
                                sharpOnsetLookAhead(*job.source),
            .longestSourceHop = settings.hop,
            .guide = job.guide ? std::make_shared<ContinuedSource>(job.guide) : nullptr};
}

Method selebiPlusMethod() {
    return {.id = "selebi-plus",
            .name = "SELEBI+",
            .summary =
                translatable("Core", "Selebi's own method: copies each attack as it was, and "
                                     "stretches the rest at three resolutions."),
            .parameters = {attackSensitivity(), attackLength()},
            .start =
                [](const StretchJob& job, Position outputStart) {
                    return startVocoder(selebiPlusVocoder(job), outputStart);
                },
            .plan = [](const StretchJob& job, Range range) { return pinnedPlanner(job)(range); },
            .detectEvents = detectSharpOnsets,
            .onsetCurve =
                [](const AudioSource& source, const Settings& settings, Range range) {
                    return sharpOnsetCurve(source, riseThresholdDb(settings), range);
                }};
}

} // namespace selebi
