#include "core/methods/hpss.h"

#include "core/audio/continued_source.h"
#include "core/base/message.h"
#include "core/methods/common_parameters.h"
#include "core/methods/split_methods.h"
#include "core/separation/separation.h"
#include "core/simd/kernels.h"
#include "core/vocoder/grain_stream.h"

// Driedger, Müller and Ewert, "Improving time-scale modification of music signals using
// harmonic-percussive separation", 2014.

namespace selebi {
namespace {

constexpr int hpssOverlap = 4;
constexpr MaskRamp harmonicMask{0.5F, 0.5F};

struct HpssParameters {
    Parameter separationWindow = separationWindowParameter(
        "separation-window", translatable("Core", "Window"),
        translatable("Core", "The window in which the sound is split. Longer gives more of it to "
                             "the harmonic part."),
        46);
    Parameter medianTime = medianTimeParameter(128);
    Parameter medianWidth = medianWidthParameter(237);
    Parameter solo = soloParameter({{"harmonic", translatable("Core", "Harmonic")},
                                    {"percussive", translatable("Core", "Percussive")}});
    Parameter grain{.key = "grain",
                    .label = translatable("Core", "Percussive grain"),
                    .group = translatable("Core", "Windows"),
                    .help = translatable("Core", "The percussive part is cut into pieces this "
                                                 "long. Shorter buzzes; longer stutters."),
                    .unit = "ms",
                    .scale = Parameter::Scale::Logarithmic,
                    .minimum = 3,
                    .maximum = 50,
                    .defaultValue = 12};
};

const HpssParameters& hpssParameters() {
    static const HpssParameters all;
    return all;
}

MedianSettings hpssMedians(const StretchJob& job) {
    const HpssParameters& own = hpssParameters();
    const int rate = job.source->sampleRateHz();
    const int length = windowLengthFor(job.settings.get(own.separationWindow) / 1000, rate);
    return medianSettings(length, length / hpssOverlap, job.settings.get(own.medianTime) / 1000,
                          job.settings.get(own.medianWidth), rate);
}

/// Eq. 5 with the frames left as they are: windowed once, and divided by the windows' sum.
GrainSetup plainOverlapAdd(const StretchJob& job, const SharedSource& source) {
    const int length =
        windowLengthFor(job.settings.get(hpssParameters().grain) / 1000, source->sampleRateHz());
    auto addGrain = [source, window = hannWindow(length), flat = std::vector(length, 1.0F),
                     grain = AudioBuffer()](const Frame& frame, OverlapAdd& sum) mutable {
        source->read(frame.sourceRange(), grain);
        for (int channel = 0; channel < grain.channelCount(); ++channel) {
            simd::multiply(grain.channel(channel), window, 1, grain.channel(channel));
        }
        sum.add(grain, frame.outputRange().begin, flat, window);
    };
    return {source->channelCount(), job.timeMap, halfOverlapPlanner(job.timeMap, length), length,
            std::move(addGrain)};
}

std::unique_ptr<AudioStream> startHpss(const StretchJob& job, Position outputStart) {
    const SharedSource source = std::make_shared<ContinuedSource>(job.source);
    const SharedSource guide = job.guide ? std::make_shared<ContinuedSource>(job.guide) : source;
    const auto split = [&](const SharedSource& sound) {
        return separate(sound, guide, hpssMedians(job), harmonicMask, job.threadCount);
    };
    const Separation parts = split(source);
    VocoderSetup harmonic = lockedVocoder(job, parts.masked, hpssOverlap);
    harmonic.restoresEnergy = true;
    harmonic.guide = job.guide ? split(guide).masked : nullptr;
    const GrainSetup percussive = plainOverlapAdd(job, parts.rest);
    return startParts(
        job,
        {{parts.masked, [harmonic](Position from) { return startVocoder(harmonic, from); }},
         {parts.rest, [percussive](Position from) { return startGrains(percussive, from); }}},
        job.settings.getInteger(hpssParameters().solo), outputStart);
}

Layer hpssLayer(std::string_view key, const char* title, float (*share)(float)) {
    return {.key = key,
            .title = title,
            .visit = [share](const StretchJob& job, Range range, const Layer::Visitor& visit) {
                visitTonalnessLayer(ContinuedSource(job.source), hpssMedians(job), range, share,
                                    visit);
            }};
}

} // namespace

Method hpssMethod() {
    const HpssParameters& own = hpssParameters();
    return {.id = "hpss",
            .name = "HPSS",
            .summary = translatable("Core", "Splits the sound in two: a phase vocoder stretches "
                                            "the harmonic part, and very short grains the "
                                            "percussive part. Best up to about twice the length."),
            .parameters = {own.separationWindow, own.medianTime, own.medianWidth, own.solo,
                           parameters::window(), own.grain},
            .start = startHpss,
            .plan = [](const StretchJob& job,
                       Range range) { return overlappingPlanner(job, hpssOverlap)(range); },
            .layers = {hpssLayer("harmonic", translatable("Core", "Harmonic mask"),
                                 [](float tonalness) { return harmonicMask(tonalness); }),
                       hpssLayer("percussive", translatable("Core", "Percussive mask"),
                                 [](float tonalness) { return 1 - harmonicMask(tonalness); })}};
}

} // namespace selebi
