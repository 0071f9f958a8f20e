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
            events = applyEdits(parameters::detectEvents(*job.source, job.settings, context),
                                job.edits, context, job.source->sampleRateHz());
        }
        return singleBandPlan(planSelebiFrames(events, grid, windows, range));
    };
}

std::unique_ptr<AudioStream> startSelebi(const StretchJob& job, Position outputStart) {
    const auto phase = static_cast<parameters::Phase>(job.settings.getInteger(parameters::phase()));
    VocoderSetup setup = paperVocoder(job, phase);
    setup.planner = selebiPlanner(job);
    return startVocoder(std::move(setup), outputStart);
}

} // namespace

Method selebiMethod() {
    return {.id = "selebi",
            .name = "SELEBI",
            .summary = translatable("Core", "Finds the hits and shortens its windows around them, "
                                            "so that drums stay sharp and held notes stay clear."),
            .parameters = parameters::detectionAnd(
                {parameters::window(), betaParameter(), parameters::phase()}),
            .start = startSelebi,
            .plan = [](const StretchJob& job, Range range) { return selebiPlanner(job)(range); },
            .detectEvents = parameters::detectEvents,
            .detectionSettings = parameters::detectionSettings};
}

} // namespace selebi
