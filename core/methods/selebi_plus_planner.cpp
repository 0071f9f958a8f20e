#include "core/methods/selebi_plus_planner.h"

#include "core/analysis/sharp_onsets.h"
#include "core/methods/selebi_plus_parameters.h"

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

} // namespace

double riseThresholdDb(const Settings& settings) {
    return leastSensitiveRiseDb *
           std::pow(mostSensitiveRiseDb / leastSensitiveRiseDb,
                    settings.get(selebiPlusParameters().attackSensitivity) / 100);
}

PinnedPlanSettings selebiPlusPlanSettings(const AudioSource& source, const Settings& settings) {
    const SelebiPlusParameters& own = selebiPlusParameters();
    const int longest = windowLengthFor(bassWindowSeconds, source.sampleRateHz());
    const int attack = source.framesIn(settings.get(own.attackLength) / 1000);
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
                    .body = source.framesIn(settings.get(own.bodyLength) / 1000)},
            .shortestHalf = std::max(longest / shortestHalvesPerWindow, 16),
            .guard = source.framesIn(windowGuardSeconds)};
}

Position selebiPlusLookAhead(const AudioSource& source, const Settings& settings,
                             const PinnedPlanSettings& plan, double smallestFactor) {
    const bool followsVoice = settings.get(selebiPlusParameters().nearVoice) > 0;
    // A pin's frames start a lead before its attack, and its length is decided there.
    const Position cues = std::max(plan.pin.body > 0 ? HitBodies::lookAhead(source) : 0,
                                   followsVoice ? VoiceTrack::lookAhead(source) : 0);
    return std::max(plan.eventReachAhead(smallestFactor) + sharpOnsetLookAhead(source),
                    plan.pin.lead + cues);
}

SelebiPlusPlanner::SelebiPlusPlanner(const AudioSource& source, const Settings& settings)
    : settings_(selebiPlusPlanSettings(source, settings)),
      voiceShare_(static_cast<float>(settings.get(selebiPlusParameters().nearVoice) / 100)),
      bass_(source, bassTopHz),
      bodies_(source), cues_{[this](Position attack) { return heardAt(attack).bassShare; },
                             [this](Position attack) {
                                 return heardAt(attack).fit.value_or(PinFit());
                             }} {
    if (voiceShare_ > 0) {
        voice_.emplace(source);
        cues_.voiceAt = [this](Position position) { return voiceAt(position); };
    }
}

const MethodPlan& SelebiPlusPlanner::plan(std::span<const Event> events, const FrameGrid& grid,
                                          Range range) {
    listen(events, range);
    return frames_.plan(events, grid, settings_, range, cues_);
}

void SelebiPlusPlanner::listen(std::span<const Event> events, Range range) {
    std::erase_if(heard_, [&](const Heard& each) {
        return events.empty() || each.attack < events.front().position;
    });
    for (const Event& event : events) {
        if (heard_.empty() || heard_.back().attack < event.position) {
            // An attack that brings no bass of its own leaves the long windows of a held bass
            // alone.
            const double newBass = bass_.newShareAt(event.position) - newBassByChance;
            heard_.push_back(
                {event.position, std::clamp(bassSharePerNewShare * newBass, 0.0, 1.0)});
        }
    }
    const auto unfitted = std::ranges::find_if(heard_, [](const Heard& each) { return !each.fit; });
    const Range due{unfitted != heard_.end() ? std::min(unfitted->attack, range.begin)
                                             : range.begin,
                    range.end + settings_.pin.lead};
    if (voice_) {
        voice_->moveTo(due);
    }
    for (auto each = unfitted; each != heard_.end() && each->attack < due.end; ++each) {
        each->fit = fitAt(each->attack);
    }
}

const SelebiPlusPlanner::Heard& SelebiPlusPlanner::heardAt(Position attack) const {
    return *std::ranges::lower_bound(heard_, attack, {}, &Heard::attack);
}

LoneVoice SelebiPlusPlanner::voiceAt(Position position) const {
    const LoneVoice voice = voice_ ? voice_->at(position) : LoneVoice();
    return {voice.periodFrames, voiceShare_ * voice.certainty, voiceShare_ * voice.nearness};
}

PinFit SelebiPlusPlanner::fitAt(Position attack) {
    const double voice = voiceAt(attack).nearness;
    return {1 - voicePinCut * voice,
            settings_.pin.body > 0 && voice < 1 ? (1 - voice) * bodies_.shareAt(attack) : 0};
}

void SelebiPlusPlanner::forget() {
    heard_.clear();
    if (voice_) {
        voice_->forget();
    }
}

void SelebiPlusPlanner::reserve(Position eventCount, Position longestRange) {
    heard_.reserve(eventCount);
    frames_.reserve(settings_, eventCount, longestRange);
    static_cast<void>(bass_.newShareAt(0));
    static_cast<void>(bodies_.shareAt(0));
    if (voice_) {
        voice_->reserve(longestRange + settings_.pin.lead);
    }
}

} // namespace selebi
