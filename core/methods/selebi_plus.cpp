#include "core/methods/selebi_plus.h"

#include "core/analysis/sharp_onsets.h"
#include "core/audio/continued_source.h"
#include "core/base/message.h"
#include "core/methods/channels_apart.h"
#include "core/methods/selebi_plus_layers.h"
#include "core/methods/selebi_plus_parameters.h"
#include "core/methods/selebi_plus_planner.h"
#include "core/phase/band_locking.h"

namespace selebi {
namespace {

/// With the three later controls at 0, the method gives the samples that it gave without them.
bool isRefined(const Settings& settings) {
    const SelebiPlusParameters& own = selebiPlusParameters();
    return settings.get(own.bodyLength) > 0 || settings.get(own.nearVoice) > 0 ||
           settings.get(own.naturalNoise) > 0;
}

std::vector<Event> detectSharpOnsets(const AudioSource& source, const Settings& settings,
                                     Range range) {
    return findSharpOnsets(source, riseThresholdDb(settings), range);
}

MethodPlan planOfRange(const StretchJob& job, const FrameGrid& grid, Range range) {
    const AudioSource& guide = *job.guideOrSource();
    SelebiPlusPlanner planner(guide, job.settings);
    const Range context =
        range.widened(planner.settings().eventReach(job.timeMap.smallestFactor()));
    return planner.plan(applyEdits(detectSharpOnsets(guide, job.settings, context), job.edits,
                                   context, guide.sampleRateHz()),
                        grid, range);
}

Planner pinnedPlanner(const StretchJob& job) {
    const int hop = selebiPlusPlanSettings(*job.source, job.settings).hop;
    return std::bind_front(planOfRange, job, FrameGrid(job.timeMap, hop));
}

PhaseRuleFactory bandLockingFor(const StretchJob& job, const BandLayout& layout) {
    if (!isRefined(job.settings)) {
        return [layout] { return std::make_unique<BandLocking>(layout); };
    }
    const BandLocking::Refinements refinements{
        job.source->sampleRateHz(), job.settings.get(selebiPlusParameters().naturalNoise) > 0};
    return [layout, refinements] { return std::make_unique<BandLocking>(layout, refinements); };
}

std::unique_ptr<AudioStream> startSelebiPlus(const StretchJob& job, Position outputStart) {
    const auto together = [](const StretchJob& own,
                             Position start) -> std::unique_ptr<AudioStream> {
        return startVocoder(selebiPlusVocoder(own), start);
    };
    return isRefined(job.settings) ? startWithChannelsApart(job, together, outputStart)
                                   : together(job, outputStart);
}

} // namespace

VocoderSetup selebiPlusVocoder(const StretchJob& job) {
    const PinnedPlanSettings settings = selebiPlusPlanSettings(*job.source, job.settings);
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
            .makePhaseRule = bandLockingFor(job, layout),
            .threadCount = job.threadCount,
            .plannerLookAhead = selebiPlusLookAhead(*job.source, job.settings, settings,
                                                    job.timeMap.smallestFactor()),
            .longestSourceHop = settings.hop,
            .guide = job.guide ? std::make_shared<ContinuedSource>(job.guide) : nullptr,
            .decimates = isRefined(job.settings),
            .worksAhead = true,
            .longestLag = std::llround(std::max(settings.pin.body - settings.pin.attack, 0) *
                                       std::max(1 - 1 / job.timeMap.largestFactor(), 0.0))};
}

Method selebiPlusMethod() {
    const SelebiPlusParameters& own = selebiPlusParameters();
    return {.id = "selebi-plus",
            .name = "SELEBI+",
            .summary =
                translatable("Core", "Selebi's own method: copies each attack as it was, and "
                                     "stretches the rest at three resolutions."),
            .parameters = {own.attackSensitivity, own.attackLength, own.bodyLength, own.nearVoice,
                           own.naturalNoise},
            .start = startSelebiPlus,
            .plan = [](const StretchJob& job, Range range) { return pinnedPlanner(job)(range); },
            .detectEvents = detectSharpOnsets,
            .onsetCurve =
                [](const AudioSource& source, const Settings& settings, Range range) {
                    return sharpOnsetCurve(source, riseThresholdDb(settings), range);
                },
            .layers = selebiPlusLayers()};
}

} // namespace selebi
