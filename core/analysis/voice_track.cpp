#include "core/analysis/voice_track.h"

#include "core/base/ramp.h"

#include <array>
#include <functional>

namespace selebi {
namespace {

/// Derived: three periods of the lowest voice. Its frames are 12 ms apart.
constexpr double voiceFftSeconds = 0.046;
constexpr int voiceHopsPerFft = 4;
/// Derived: evidence needs this many frames on each side, which share no sound with each other.
constexpr int evidenceFrames = 2;
/// Derived: as far ahead as the delay of the longest pin allows, which takes in a first consonant.
constexpr int voiceAheadFrames = 8;
/// Fitted: 0.75 s. Shorter drops the voice between words; longer robs drums that follow it.
constexpr int voiceHeldFrames = 65;
/// Derived: speech glides by up to 8% a frame, and the next harmonic is much further off.
constexpr float largestPitchStep = 0.1F;
/// Derived: speech keeps within an octave from one syllable to the next. The hiss of a consonant
/// seems to repeat far faster, and would buzz if it were taken for the voice.
constexpr float widestLeap = 2.1F;

// These are fitted. Stricter, and speech loses its pulses; laxer, and the material named passes
// for a voice, so that its notes blur or its hits lose their body.
constexpr Ramp glidingStrength{0.52F, 0.6F};      // a synthesiser bass under drums
constexpr Ramp steadyStrength{0.88F, 0.92F};      // two notes in harmony
constexpr Ramp glidePerFrame{0.004F, 0.007F};     // notes that beat
constexpr Ramp enoughOvertones{0.15F, 0.25F};     // a tabla or a kick
constexpr Ramp enoughFundamental{0.015F, 0.025F}; // a high sweep
constexpr Ramp sustainedLevel{0.6F, 0.8F};        // a tom
constexpr Ramp presentStrength{0.2F, 0.4F};       // a consonant
/// Fitted. A pitch this still ends a voice: it was one note changing to
/// another. More drops singers on long notes; less blurs melodies.
constexpr float stillPerFrame = 0.0015F;

constexpr Position voiceFramesPerRead = 64;

int voiceFftSize(const AudioSource& source) {
    return windowLengthFor(voiceFftSeconds, source.sampleRateHz());
}

bool isSamePitch(float period, float other) {
    return period > 0 && std::abs(period - other) <= largestPitchStep * period;
}

VoiceEvidence evidenceIn(std::span<const Periodicity, 2 * evidenceFrames + 1> frames) {
    std::array<float, frames.extent - 1> steps{};
    float strength = 0;
    for (std::size_t at = 0; at < steps.size(); ++at) {
        const Periodicity& from = frames[at];
        const Periodicity& to = frames[at + 1];
        if (!isSamePitch(from.periodFrames, to.periodFrames)) {
            return {};
        }
        steps.at(at) = to.periodFrames / from.periodFrames - 1;
        strength += (from.strength + to.strength) / (2 * steps.size());
    }
    std::ranges::sort(steps);
    const float glide = std::max(steps[1], -steps[steps.size() - 2]); // all but one go the same way
    const float overtones = frames[evidenceFrames].overtoneShare;
    const float isRich = enoughOvertones(overtones) * enoughFundamental(1 - overtones);
    return {isRich * glidingStrength(strength) * glidePerFrame(glide) *
                sustainedLevel(frames.back().level / frames.front().level),
            isRich * steadyStrength(strength),
            std::max(-steps.front(), steps.back()) < stillPerFrame,
            frames[evidenceFrames].periodFrames};
}

struct VoiceNearby {
    float nearness = 0;
    float isAlone = 0; ///< that a sound of this period would be that voice, or a steady one
};

/// `now` has the evidence of voiceHeldFrames before it and voiceAheadFrames after it.
VoiceNearby voiceAround(const VoiceEvidence* now, float periodFrames) {
    VoiceNearby found;
    for (int step = -voiceHeldFrames; step <= voiceAheadFrames; ++step) {
        const VoiceEvidence& evidence = now[step];
        if (evidence.isStill && step <= 0) {
            found = {};
        }
        found.nearness = std::max(found.nearness, evidence.gliding);
        if (periodFrames < widestLeap * evidence.periodFrames &&
            evidence.periodFrames < widestLeap * periodFrames) {
            found.isAlone = std::max(
                {found.isAlone, evidence.gliding, step >= -evidenceFrames ? evidence.steady : 0});
        }
    }
    return found;
}

} // namespace

VoiceTrack::VoiceTrack(const AudioSource& source)
    : source_(source), hop_(voiceFftSize(source) / voiceHopsPerFft),
      meter_(voiceFftSize(source), source.sampleRateHz()) {}

void VoiceTrack::appendPeriodicities(Range frames, std::vector<Periodicity>& found) {
    // Before these frames the window sees only silence.
    const Range heard = frames.within({-voiceHopsPerFft / 2, frames.end});
    found.resize(found.size() + (frames.length() - heard.length()));
    for (Position first = heard.begin; first < heard.end; first += voiceFramesPerRead) {
        const Position end = std::min(first + voiceFramesPerRead, heard.end);
        const Range audioRange =
            Range{first * hop_, (end - 1) * hop_}.widened(voiceFftSize(source_) / 2);
        source_.read(audioRange, audio_);
        for (Position frame = first; frame < end; ++frame) {
            found.push_back(meter_.at(audio_, audioRange.begin, frame * hop_));
        }
    }
}

void VoiceTrack::reserve(Position longestRange) {
    const Position first = Position{2} * voiceHeldFrames * hop_; // so that every frame is measured
    forget();
    moveTo({first, first + longestRange + hop_});
    forget();
}

void VoiceTrack::moveTo(Range range) {
    firstFrame_ = floorDivide(range.begin, hop_);
    const Range frames{firstFrame_, floorDivide(range.end, hop_) + 2};
    const Range seen = Range{frames.begin - voiceHeldFrames, frames.end + voiceAheadFrames}.widened(
        evidenceFrames);
    const auto found =
        periodicities_.in(seen, std::bind_front(&VoiceTrack::appendPeriodicities, this));
    evidence_.assign(found.size(), {});
    for (std::size_t at = evidenceFrames; at + evidenceFrames < found.size(); ++at) {
        evidence_[at] =
            evidenceIn(found.subspan(at - evidenceFrames).first<2 * evidenceFrames + 1>());
    }
    voices_.clear();
    for (Position at = frames.begin - seen.begin; at < frames.end - seen.begin; ++at) {
        const Periodicity& own = found[at];
        const auto [nearness, isAlone] = voiceAround(&evidence_[at], own.periodFrames);
        const auto support = [&](const Periodicity& other) {
            return isSamePitch(own.periodFrames, other.periodFrames) ? other.strength : 0;
        };
        const float strength =
            (own.strength + std::max(support(found[at - 1]), support(found[at + 1]))) / 2;
        voices_.push_back({own.periodFrames, isAlone * presentStrength(strength), nearness});
    }
}

LoneVoice VoiceTrack::at(Position position) const {
    const Position frame = floorDivide(position, hop_);
    const float share = static_cast<float>(position - frame * hop_) / static_cast<float>(hop_);
    const LoneVoice& before = voices_[frame - firstFrame_];
    const LoneVoice& after = voices_[frame - firstFrame_ + 1];
    LoneVoice voice = share < 0.5F ? before : after;
    if (isSamePitch(before.periodFrames, after.periodFrames)) {
        voice.periodFrames = std::lerp(before.periodFrames, after.periodFrames, share);
        voice.certainty = std::lerp(before.certainty, after.certainty, share);
    }
    voice.nearness = std::lerp(before.nearness, after.nearness, share);
    return voice;
}

Position VoiceTrack::lookAhead(const AudioSource& source) {
    const int size = voiceFftSize(source);
    return size / 2 + (1 + voiceAheadFrames + evidenceFrames) * size / voiceHopsPerFft;
}

} // namespace selebi
