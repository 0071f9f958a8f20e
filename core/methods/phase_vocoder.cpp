#include "core/methods/phase_vocoder.h"

#include "core/audio/continued_source.h"
#include "core/base/message.h"
#include "core/phase/identity_locking.h"
#include "core/phase/phase_gradient.h"

namespace selebi {
namespace {

Planner uniformPlanner(const StretchJob& job) {
    const int length = parameters::windowLength(job.settings, job.source->sampleRateHz());
    return [grid = paperGrid(job), length](Range range) {
        return singleBandPlan(grid.frames(range, length));
    };
}

Method uniformMethod(std::string_view id, const char* name, const char* summary,
                     parameters::Phase phase) {
    return {.id = id,
            .name = name,
            .summary = summary,
            .parameters = {parameters::window()},
            .start =
                [phase](const StretchJob& job, Position outputStart) {
                    return startVocoder(paperVocoder(job, phase), outputStart);
                },
            .plan = [](const StretchJob& job, Range range) { return uniformPlanner(job)(range); }};
}

} // namespace

FrameGrid paperGrid(const StretchJob& job) {
    return {job.timeMap, parameters::windowLength(job.settings, job.source->sampleRateHz()) / 16};
}

VocoderSetup paperVocoder(const StretchJob& job, parameters::Phase phase) {
    const int length = parameters::windowLength(job.settings, job.source->sampleRateHz());
    const int fftSize = fastFftSize(length * std::max(job.timeMap.largestFactor(), 1.0));
    const auto makePhaseRule = [=]() -> std::unique_ptr<PhaseRule> {
        if (phase == parameters::Phase::Pv) {
            return std::make_unique<IdentityLocking>(binFrequencies(fftSize));
        }
        return std::make_unique<PhaseGradient>(binFrequencies(fftSize));
    };
    return {.source = std::make_shared<ContinuedSource>(job.source),
            .timeMap = job.timeMap,
            .planner = uniformPlanner(job),
            .longestWindow = length,
            .fftSize = fftSize,
            .makePhaseRule = makePhaseRule,
            .threadCount = job.threadCount,
            .guide = job.guide ? std::make_shared<ContinuedSource>(job.guide) : nullptr};
}

Method pvMethod() {
    return uniformMethod("pv", "PV",
                         translatable("Core", "The classic phase vocoder with identity phase "
                                              "locking. Clear on held notes; smears drums."),
                         parameters::Phase::Pv);
}

Method pvdrMethod() {
    return uniformMethod("pvdr", "PVDR",
                         translatable("Core", "The phase vocoder done right: follows phase across "
                                              "time and frequency, and detects nothing."),
                         parameters::Phase::Pvdr);
}

} // namespace selebi
