#include "core/methods/fuzzy.h"

#include "core/audio/continued_source.h"
#include "core/audio/mixing.h"
#include "core/base/message.h"
#include "core/methods/cached_events.h"
#include "core/methods/common_parameters.h"
#include "core/methods/split_methods.h"
#include "core/phase/fuzzy_effect.h"
#include "core/separation/transient_onsets.h"
#include "core/vocoder/grain_energy.h"

// Damskägg and Välimäki, "Audio time stretching using fuzzy classification of spectral bins", 2017.

namespace selebi {
namespace {

constexpr int fuzzyOverlap = 8;
/// Bins are classified on the paper's analysis grid for a factor of 2, whatever the factor, so that
/// the transients found do not change with it.
constexpr int classifyingOverlap = 16;

struct FuzzyParameters {
    Parameter medianTime = medianTimeParameter(200);
    Parameter medianWidth = medianWidthParameter(500);
    Parameter threshold{
        .key = "transient-rise",
        .label = translatable("Core", "Transient threshold"),
        .group = translatable("Core", "Detection"),
        .help = translatable("Core", "How fast the sound must turn percussive for a transient. "
                                     "Lower it to find more."),
        .unit = "1/s",
        .scale = Parameter::Scale::Logarithmic,
        .minimum = 1,
        .maximum = 50,
        .defaultValue = 4.4}; // 10⁻⁴ a sample at 44.1 kHz
    Parameter randomness{
        .key = "randomness",
        .label = translatable("Core", "Phase randomness"),
        .group = translatable("Core", "Noise"),
        .help = translatable("Core", "How much the phases of noisy sound are scattered, mostly "
                                     "above a factor of 1.5. More is less metallic, and quieter."),
        .minimum = 0,
        .maximum = 2,
        .defaultValue = 1};
};

const FuzzyParameters& fuzzyParameters() {
    static const FuzzyParameters all;
    return all;
}

MedianSettings fuzzyMedians(const Settings& settings, int sampleRateHz) {
    const int length = parameters::windowLength(settings, sampleRateHz);
    return medianSettings(length, length / classifyingOverlap,
                          settings.get(fuzzyParameters().medianTime) / 1000,
                          settings.get(fuzzyParameters().medianWidth), sampleRateHz);
}

std::vector<Event> detectFuzzyTransients(const AudioSource& source, const Settings& settings,
                                         Range range) {
    return findTransientnessOnsets(source, fuzzyMedians(settings, source.sampleRateHz()),
                                   settings.get(fuzzyParameters().threshold), range);
}

/// A stem at a level so low that it is lost in the rounding of any sum over channels. The gain is
/// a power of two, so undoing it restores every bit.
class FaintSource final : public DerivedSource {
public:
    static constexpr float gain = 0x1p-48F;

    using DerivedSource::DerivedSource;

    void read(Range range, AudioBuffer& block) const override {
        original().read(range, block);
        scaleGrain(gain, block);
    }
};

std::unique_ptr<AudioStream> startFuzzy(const StretchJob& job, Position outputStart) {
    const int rate = job.source->sampleRateHz();
    SharedSource sound = std::make_shared<ContinuedSource>(job.source);
    if (job.guide) {
        // The vocoder hands on only the gains of an effect, and this one scatters phases too. So
        // the stem goes through it in further channels of the guide.
        sound = stackOf({std::make_shared<ContinuedSource>(job.guide),
                         std::make_shared<FaintSource>(std::move(sound))});
    }
    VocoderSetup setup = lockedVocoder(job, sound, fuzzyOverlap);
    // Classified without its continuation, in which a hit at the start would recur and seem held.
    setup.effect = FuzzyEffect({.source = job.guideOrSource(),
                                .medians = fuzzyMedians(job.settings, rate),
                                .grid = {job.timeMap, setup.longestWindow / fuzzyOverlap},
                                .transients = cachedEvents(job, detectFuzzyTransients),
                                .randomness = job.settings.get(fuzzyParameters().randomness)});
    std::unique_ptr<AudioStream> stream = startVocoder(std::move(setup), outputStart);
    return job.guide ? channelsOf(std::move(stream), sound->channelCount(),
                                  job.guide->channelCount(), 1 / FaintSource::gain)
                     : std::move(stream);
}

Layer fuzzyLayer(std::string_view key, const char* title, float (*share)(float)) {
    return {.key = key,
            .title = title,
            .visit = [share](const StretchJob& job, Range range, const Layer::Visitor& visit) {
                visitTonalnessLayer(*job.source,
                                    fuzzyMedians(job.settings, job.source->sampleRateHz()), range,
                                    share, visit);
            }};
}

} // namespace

Method fuzzyMethod() {
    const FuzzyParameters& own = fuzzyParameters();
    return {.id = "fuzzy",
            .name = "Fuzzy",
            .summary = translatable("Core", "Grades all of the sound as tone, noise or transient. "
                                            "Scatters the phases of noise, and gathers each hit "
                                            "into one frame. Suits voices and mixed material."),
            .parameters = {own.medianTime, own.medianWidth, own.threshold, own.randomness,
                           parameters::window()},
            .start = startFuzzy,
            .plan = [](const StretchJob& job,
                       Range range) { return overlappingPlanner(job, fuzzyOverlap)(range); },
            .detectEvents = detectFuzzyTransients,
            .layers = {fuzzyLayer("tonalness", translatable("Core", "Tonalness"),
                                  [](float tonalness) { return tonalness; }),
                       fuzzyLayer("noisiness", translatable("Core", "Noisiness"), noisinessOf),
                       fuzzyLayer("transientness", translatable("Core", "Transientness"),
                                  [](float tonalness) { return 1 - tonalness; })}};
}

} // namespace selebi
