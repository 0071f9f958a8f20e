#pragma once

#include "core/analysis/lone_voice.h"
#include "core/analysis/repetition_meter.h"
#include "core/analysis/sliding_values.h"
#include "core/audio/audio_source.h"

namespace selebi {

/// What a few frames in a row say about the middle one.
struct VoiceEvidence {
    float gliding = 0;
    float steady = 0;
    bool isStill = false;
    float periodFrames = 0;
};

/// Where a range of a recording holds one pitched sound and little else. Gain does not change it.
///
/// Held notes in harmony repeat almost as well as one voice does, but they do not glide together.
/// So a sound that repeats fairly well counts only around a glide, and a steady one only if it
/// repeats all but perfectly.
class VoiceTrack {
public:
    /// The source must outlive it.
    explicit VoiceTrack(const AudioSource& source);

    /// Quickest for a range that overlaps or follows the one before.
    void moveTo(Range range);
    /// For when the source has changed.
    void forget() { periodicities_.forget(); }
    /// Takes all the memory that ranges up to this length need.
    void reserve(Position longestRange);

    /// `position` lies in the range.
    [[nodiscard]] LoneVoice at(Position position) const;

    /// How far past a position the source is read.
    [[nodiscard]] static Position lookAhead(const AudioSource& source);

private:
    void appendPeriodicities(Range frames, std::vector<Periodicity>& found);

    const AudioSource& source_;
    int hop_;
    RepetitionMeter meter_;
    AudioBuffer audio_;
    SlidingValues<Periodicity> periodicities_;
    std::vector<VoiceEvidence> evidence_;
    Position firstFrame_ = 0;
    std::vector<LoneVoice> voices_;
};

} // namespace selebi
