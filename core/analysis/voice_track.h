#pragma once

#include "core/analysis/lone_voice.h"
#include "core/audio/audio_source.h"

namespace selebi {

/// Where a range of a recording holds one pitched sound and little else. Gain does not change it.
///
/// Held notes in harmony repeat almost as well as one voice does, but they do not glide together.
/// So a sound that repeats fairly well counts only around a glide, and a steady one only if it
/// repeats all but perfectly.
class VoiceTrack {
public:
    VoiceTrack(const AudioSource& source, Range range);

    /// `position` lies in the range.
    [[nodiscard]] LoneVoice at(Position position) const;

    /// How far past a position the source is read.
    [[nodiscard]] static Position lookAhead(const AudioSource& source);

private:
    int hop_;
    Position firstFrame_;
    std::vector<LoneVoice> voices_;
};

} // namespace selebi
