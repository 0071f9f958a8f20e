#include "core/methods/selebi.h"

#include "core/base/message.h"
#include "core/methods/phase_vocoder.h"
#include "core/planning/selebi_plan.h"

namespace selebi {
namespace {

const Parameter& betaParameter() {
    static const Parameter parameter{
        .key = "beta",
        .label = translatable("Core", "β"),
        .group = translatable("Core", "Windows"),
        .help = translatable("Core", "How many of the short windows at a hit overlap. Fewer is "
                                     "quicker and rougher; more is smoother."),
        .scale = Parameter::Scale::Logarithmic,
        .minimum = 2,
        .maximum = 16,
        .defaultValue = WindowSettings{}.beta};
    return parameter;
}

Planner selebiPlanner(const StretchJob& job) {
    const WindowSettings windows{parameters::windowLength(job.settings, job.source->sampleRateHz()),
                                 job.settings.get(betaParameter())};
    return [job, windows, grid = paperGrid(job)](Range range) {
        const Range context = range.widened(eventReach(windows.fullLength));
        std::vector<Event> events;
        if (job.timeMap.largestFactorIn(context) > 1) { // else Eq. 10 shortens nothing
            events =
                applyEdits(parameters::detectEvents(*job.guideOrSource(), job.settings, context),
                           job.edits, context, job.source->sampleRateHz());
        }
        return singleBandPlan(planSelebiFrames(events, grid, windows, range));
    };
}

} // namespace

VocoderSetup selebiVocoder(const StretchJob& job) {
    const auto phase = static_cast<parameters::Phase>(job.settings.getInteger(parameters::phase()));
    VocoderSetup setup = paperVocoder(job, phase);
    setup.planner = selebiPlanner(job);
    const DetectionSettings detection =
        parameters::detectionSettings(job.settings, job.source->sampleRateHz());
    // A frame depends on the rest of its region and on the next event, a window away at most.
    setup.plannerLookAhead =
        setup.longestWindow * 9 / 8 + compressionRateLookAhead(*job.source, detection);
    setup.longestSourceHop =
        static_cast<int>(setup.longestWindow / job.settings.get(betaParameter())) +
        setup.longestWindow / 16;
    return setup;
}

Method selebiMethod() {
    return {
        .id = "selebi",
        .name = "SELEBI",
        .summary = translatable("Core", "Finds the hits and shortens its windows around them, "
                                        "so that drums stay sharp and held notes stay clear."),
        .parameters = parameters::detectionAnd(
            {parameters::eventsAt(), parameters::window(), betaParameter(), parameters::phase()}),
        .start = [](const StretchJob& job,
                    Position outputStart) { return startVocoder(selebiVocoder(job), outputStart); },
        .plan = [](const StretchJob& job, Range range) { return selebiPlanner(job)(range); },
        .detectEvents = parameters::detectEvents,
        .detectionSettings = parameters::detectionSettings};
}

} // namespace selebi
