#include "core/methods/stn.h"

#include "core/audio/continued_source.h"
#include "core/base/message.h"
#include "core/methods/common_parameters.h"
#include "core/methods/split_methods.h"
#include "core/separation/placed_transients.h"
#include "core/separation/separation.h"
#include "core/separation/transient_onsets.h"
#include "core/vocoder/noise_morph.h"

// Moliner, Fierro, Wright, Hämäläinen and Välimäki, "Noise morphing for audio time stretching",
// 2024.

namespace selebi {
namespace {

constexpr int stnOverlap = 8;
/// With more, nearly all the time goes into the noise, and a second thread only takes memory.
constexpr int mostThreadedChannels = 16;
/// The separations that feed the vocoder have no more.
constexpr int mostSineThreads = 4;
constexpr double sineStageSeconds = 0.186;
constexpr double transientStageSeconds = 0.0116;
constexpr float rampWidth = 0.1F; ///< β_U - β_L

Parameter shareParameter(std::string_view key, const char* label, const char* help, double share) {
    return {.key = key,
            .label = label,
            .group = translatable("Core", "Separation"),
            .help = help,
            .minimum = 0.5,
            .maximum = 0.9,
            .defaultValue = share};
}

struct StnParameters {
    Parameter sineShare = shareParameter(
        "sine-share", translatable("Core", "Sine threshold"),
        translatable("Core", "How tonal a sound must be to start counting as a sine. Lower it if "
                             "notes turn breathy; raise it if noise rings."),
        0.7);
    Parameter transientShare = shareParameter(
        "transient-share", translatable("Core", "Transient threshold"),
        translatable("Core", "How percussive the rest must be to start counting as a transient. "
                             "Lower it to leave more of each hit unstretched."),
        0.75);
    Parameter medianTime = medianTimeParameter(200);
    Parameter medianWidth = medianWidthParameter(500);
    Parameter solo = soloParameter({{"sines", translatable("Core", "Sines")},
                                    {"transients", translatable("Core", "Transients")},
                                    {"noise", translatable("Core", "Noise")}});
    Parameter burstLevel{
        .key = "burst-level",
        .label = translatable("Core", "Burst level"),
        .group = translatable("Core", "Detection"),
        .help =
            translatable("Core", "How loud a transient must be, against the noise around it, to be "
                                 "placed unstretched. Fainter ones are stretched with that noise."),
        .unit = "dB",
        .minimum = -20,
        .maximum = 30,
        .defaultValue = -3};
    Parameter noiseWindow{.key = "noise-window",
                          .label = translatable("Core", "Noise window"),
                          .group = translatable("Core", "Noise"),
                          .help = translatable("Core", "Longer makes the noise smoother; shorter "
                                                       "follows its quick changes."),
                          .unit = "ms",
                          .scale = Parameter::Scale::Logarithmic,
                          .minimum = 10,
                          .maximum = 200,
                          .defaultValue = 46};
    Parameter noiseSmoothing{
        .key = "noise-smoothing",
        .label = translatable("Core", "Noise smoothing"),
        .group = translatable("Core", "Noise"),
        .help = translatable("Core", "The width over which the noise's spectrum is averaged. More "
                                     "stops long stretches ringing; 0 keeps every detail."),
        .unit = "Hz",
        .minimum = 0,
        .maximum = 1000,
        .defaultValue = 150};
};

const StnParameters& stnParameters() {
    static const StnParameters all;
    return all;
}

/// The two stages of the split: sines from the source, then transients from the rest.
struct Stages {
    Stages(SharedSource original, const Settings& settings, int threadCount)
        : recording(std::move(original)), source(std::make_shared<ContinuedSource>(recording)),
          sineMedians(mediansFor(sineStageSeconds, settings)),
          transientMedians(mediansFor(transientStageSeconds, settings)),
          burstPowerRatio(std::pow(10, settings.get(stnParameters().burstLevel) / 10)) {
        const auto tonalness = static_cast<float>(settings.get(stnParameters().sineShare));
        const auto transientness = static_cast<float>(settings.get(stnParameters().transientShare));
        sineMask = {tonalness, tonalness + rampWidth};
        transientMask = {1 - transientness, 1 - transientness - rampWidth};
        sines = separate(source, sineMedians, sineMask, threadCount);
        transients = separate(sines.rest, transientMedians, transientMask, threadCount);
    }

    [[nodiscard]] MedianSettings mediansFor(double seconds, const Settings& settings) const {
        const int length = windowLengthFor(seconds, source->sampleRateHz());
        return medianSettings(length, length / stnOverlap,
                              settings.get(stnParameters().medianTime) / 1000,
                              settings.get(stnParameters().medianWidth), source->sampleRateHz());
    }

    [[nodiscard]] std::vector<Event> bursts(Range range) const {
        return findBursts(*recording, transients, burstPowerRatio, range);
    }

    [[nodiscard]] TransientPieces pieces(const std::vector<EventEdit>& edits) const {
        const auto detect = [stages = *this](Range range) { return stages.bursts(range); };
        return {transients.masked,
                std::make_shared<EventCache>(detect, edits, source->sampleRateHz())};
    }

    SharedSource recording;
    SharedSource source; ///< continued past its ends
    MedianSettings sineMedians;
    MedianSettings transientMedians;
    double burstPowerRatio;
    MaskRamp sineMask;
    MaskRamp transientMask;
    Separation sines;
    Separation transients;
};

/// The three parts of a sound, which add up to it.
struct StnParts {
    StnParts(const Separation& sineStage, TransientPieces transientPieces)
        : sines(sineStage.masked), pieces(std::move(transientPieces)),
          transients(piecesInPlace(pieces)), noise(remainderOf(sineStage.rest, transients)) {}

    SharedSource sines;
    TransientPieces pieces;
    SharedSource transients;
    SharedSource noise; ///< with whatever of the transient part is in no piece, so nothing is lost
};

/// A job's source, split by the masks and the events of its guide.
StnParts partsOfStem(const StretchJob& job, const Stages& guide, const TransientPieces& pieces) {
    const Separation sines = separate(std::make_shared<ContinuedSource>(job.source), guide.source,
                                      guide.sineMedians, guide.sineMask, job.threadCount);
    const Separation transients = separate(sines.rest, guide.sines.rest, guide.transientMedians,
                                           guide.transientMask, job.threadCount);
    return {sines, {transients.masked, pieces.events}};
}

std::unique_ptr<AudioStream> startStn(const StretchJob& job, Position outputStart) {
    const StnParameters& own = stnParameters();
    const Stages stages(job.guideOrSource(), job.settings, job.threadCount);
    const StnParts guide(stages.sines, stages.pieces(job.edits));
    const StnParts parts = job.guide ? partsOfStem(job, stages, guide.pieces) : guide;

    VocoderSetup vocoder = lockedVocoder(job, parts.sines, stnOverlap);
    vocoder.guide = job.guide ? guide.sines : nullptr;
    vocoder.threadCount = std::min(
        job.threadCount, job.source->channelCount() > mostThreadedChannels ? 1 : mostSineThreads);
    const GrainSetup morph = noiseMorph(
        guide.noise, job.timeMap,
        windowLengthFor(job.settings.get(own.noiseWindow) / 1000, job.source->sampleRateHz()),
        job.settings.get(own.noiseSmoothing), job.guide ? parts.noise : nullptr);
    return startParts(
        job,
        {{parts.sines, [vocoder](Position from) { return startVocoder(vocoder, from); }},
         {parts.transients,
          [pieces = parts.pieces, timeMap = job.timeMap](Position from) {
              return startPlacedPieces(pieces, timeMap, from);
          }},
         {parts.noise, [morph](Position from) { return startGrains(morph, from); }}},
        job.settings.getInteger(own.solo), outputStart);
}

MethodPlan planStn(const StretchJob& job, Range range) {
    MethodPlan plan = overlappingPlanner(job, stnOverlap)(range);
    plan.pins = spansOf(Stages(job.guideOrSource(), job.settings, 1).pieces(job.edits), range);
    return plan;
}

std::vector<Event> detectStnBursts(const AudioSource& source, const Settings& settings,
                                   Range range) {
    const SharedSource borrowed(SharedSource(), &source);
    return Stages(borrowed, settings, 1).bursts(range);
}

void visitSineMask(const StretchJob& job, Range range, const Layer::Visitor& visit) {
    const Stages stages(job.source, job.settings, 1);
    visitTonalnessLayer(*stages.source, stages.sineMedians, range, stages.sineMask, visit);
}

/// The mask of the second stage, or what it leaves.
Layer residualLayer(std::string_view key, const char* title, bool isNoise) {
    return {.key = key,
            .title = title,
            .visit = [isNoise](const StretchJob& job, Range range, const Layer::Visitor& visit) {
                const Stages stages(job.source, job.settings, 1);
                const MaskRamp mask = stages.transientMask;
                visitTonalnessLayer(*stages.sines.rest, stages.transientMedians, range,
                                    isNoise ? MaskRamp{mask.full, mask.none} : mask, visit);
            }};
}

} // namespace

Method stnMethod() {
    const StnParameters& own = stnParameters();
    return {
        .id = "stn",
        .name = "STN",
        .summary = translatable("Core", "Splits the sound into sines, transients and noise, "
                                        "and makes the noise anew. Suits rain, crowds and "
                                        "effects, also at very large factors."),
        .parameters = {own.sineShare, own.transientShare, own.medianTime, own.medianWidth, own.solo,
                       own.burstLevel, own.noiseWindow, own.noiseSmoothing, parameters::window()},
        .start = startStn,
        .plan = planStn,
        .detectEvents = detectStnBursts,
        .layers = {
            {.key = "sines", .title = translatable("Core", "Sine mask"), .visit = visitSineMask},
            residualLayer("transients", translatable("Core", "Transient mask"), false),
            residualLayer("noise", translatable("Core", "Noise mask"), true)}};
}

} // namespace selebi
