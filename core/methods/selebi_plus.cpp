#include "core/methods/selebi_plus.h"

#include "core/analysis/bass_rise.h"
#include "core/analysis/hit_body.h"
#include "core/analysis/sharp_onsets.h"
#include "core/analysis/voice_track.h"
#include "core/audio/continued_source.h"
#include "core/base/message.h"
#include "core/methods/channels_apart.h"
#include "core/methods/selebi_plus_layers.h"
#include "core/methods/selebi_plus_parameters.h"
#include "core/phase/band_locking.h"
#include "core/planning/pinned_plan.h"

namespace selebi {
namespace {

/// Fitted. Shorter cannot part bass notes, and the timbre of real music suffers; longer blurs quick
/// notes and speech. Each band above has half the window of the one below.
constexpr double bassWindowSeconds = 0.093;
/// Fitted. Lower gives chords too short a window; higher, the overtones of a voice too long a one.
constexpr double middleBandHz = 500;
constexpr double topBandHz = 6500; // flat
/// Derived: a crossover must end below half the sample rate.
constexpr double highestCrossoverShare = 0.35;
/// Fitted, as shares of the bass window. Longer blurs speech, and shorter a voice over drums.
constexpr double voiceBassWindowShare = 0.62;
constexpr double voiceMiddleWindowShare = 0.34;
/// Derived: the longest hop at which the squares of the top band's windows add up almost evenly.
constexpr int hopsIn32BassWindows = 3;

/// Fitted, and flat. Shorter misses the start of a hit that was placed late; longer bends more
/// time.
constexpr double pinLeadSeconds = 0.005;
/// Fitted, and flat: how far time bends on each side of a pin. Shorter makes it lurch; longer
/// moves more of the music off its place.
constexpr double leastBendSeconds = 0.03;
constexpr double recoveryPerAttackLength = 3.5;
/// Fitted, and flat. A shorter half splatters held notes; a longer one lets the attack echo ahead.
constexpr int shortestHalvesPerWindow = 32;
/// Derived: attacks are placed to about a millisecond.
constexpr double windowGuardSeconds = 0.001;
/// Fitted: how much of its length a pin gives up in speech, whose syllables are no hits. More blurs
/// a drum under a voice; less hurries the start of each syllable.
constexpr double voicePinCut = 0.7;

/// Derived: where the lowest band has faded out.
constexpr double bassTopHz = 640;
/// Fitted, and flat: how much of the bass must be new. Readier, and a hi-hat shakes a held bass;
/// less ready, and a kick echoes ahead.
constexpr double newBassByChance = 0.2;
constexpr double bassSharePerNewShare = 2;

/// Derived: 70% then lies a little above the rises that noise makes by chance.
constexpr double leastSensitiveRiseDb = 10;
constexpr double mostSensitiveRiseDb = 0.5;

double riseThresholdDb(const Settings& settings) {
    return leastSensitiveRiseDb *
           std::pow(mostSensitiveRiseDb / leastSensitiveRiseDb,
                    settings.get(selebiPlusParameters().attackSensitivity) / 100);
}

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

PinnedPlanSettings planSettings(const StretchJob& job) {
    const AudioSource& source = *job.source;
    const SelebiPlusParameters& own = selebiPlusParameters();
    const int longest = windowLengthFor(bassWindowSeconds, source.sampleRateHz());
    const int attack = source.framesIn(job.settings.get(own.attackLength) / 1000);
    std::vector<PinnedPlanSettings::Band> bands{
        {0, longest, static_cast<int>(voiceBassWindowShare * longest)},
        {middleBandHz, longest / 2, static_cast<int>(voiceMiddleWindowShare * longest)},
        {topBandHz, longest / 4, longest / 4}};
    std::erase_if(bands, [&](const auto& band) {
        return band.lowHz > highestCrossoverShare * source.sampleRateHz();
    });
    return {.bands = bands,
            .hop = longest * hopsIn32BassWindows / 32,
            .pin = {.lead = source.framesIn(pinLeadSeconds),
                    .attack = attack,
                    .approach = source.framesIn(leastBendSeconds),
                    .recovery = std::max(static_cast<int>(attack * recoveryPerAttackLength),
                                         source.framesIn(leastBendSeconds)),
                    .body = source.framesIn(job.settings.get(own.bodyLength) / 1000)},
            .shortestHalf = std::max(longest / shortestHalvesPerWindow, 16),
            .guard = source.framesIn(windowGuardSeconds)};
}

/// An attack that brings no bass of its own leaves the long windows of a held bass alone.
double bassShareOf(const AudioSource& source, Position attack) {
    return std::clamp(bassSharePerNewShare *
                          (newShareOfBass(source, attack, bassTopHz) - newBassByChance),
                      0.0, 1.0);
}

MethodPlan planOfRange(const StretchJob& job, const PinnedPlanSettings& settings,
                       const FrameGrid& grid, Range range) {
    const AudioSource& guide = *job.guideOrSource();
    const Range context = range.widened(settings.eventReach(job.timeMap.smallestFactor()));
    const auto events = applyEdits(detectSharpOnsets(guide, job.settings, context), job.edits,
                                   context, guide.sampleRateHz());
    PinnedPlanCues cues{std::bind_front(bassShareOf, std::cref(guide))};
    const auto voiceShare =
        static_cast<float>(job.settings.get(selebiPlusParameters().nearVoice) / 100);
    if (voiceShare > 0) {
        cues.voiceAt = [voiceShare, track = VoiceTrack(guide, context)](Position position) {
            const LoneVoice voice = track.at(position);
            return LoneVoice{voice.periodFrames, voiceShare * voice.certainty,
                             voiceShare * voice.nearness};
        };
    }
    HitBodies bodies(guide);
    cues.pinFit = [&](Position attack) {
        const double voice = cues.voiceAt ? cues.voiceAt(attack).nearness : 0;
        return PinFit{1 - voicePinCut * voice, settings.pin.body > 0 && voice < 1
                                                   ? (1 - voice) * bodies.shareAt(attack)
                                                   : 0};
    };
    return planPinnedFrames(events, grid, settings, range, cues);
}

Planner pinnedPlanner(const StretchJob& job) {
    const PinnedPlanSettings settings = planSettings(job);
    return std::bind_front(planOfRange, job, settings, FrameGrid(job.timeMap, settings.hop));
}

Position planLookAhead(const StretchJob& job, const PinnedPlanSettings& settings) {
    const AudioSource& source = *job.source;
    const bool followsVoice = job.settings.get(selebiPlusParameters().nearVoice) > 0;
    // A pin's frames start a lead before its attack, and its length is decided there.
    const Position cues = std::max(settings.pin.body > 0 ? HitBodies::lookAhead(source) : 0,
                                   followsVoice ? VoiceTrack::lookAhead(source) : 0);
    return std::max(settings.eventReachAhead(job.timeMap.smallestFactor()) +
                        sharpOnsetLookAhead(source),
                    settings.pin.lead + cues);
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
            .makePhaseRule = bandLockingFor(job, layout),
            .threadCount = job.threadCount,
            .plannerLookAhead = planLookAhead(job, settings),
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
