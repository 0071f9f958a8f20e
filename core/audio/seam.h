#pragma once

#include "core/audio/audio_buffer.h"

#include <span>

namespace selebi {

/// Bends up to 15 ms at the end of `tail` so that `head` can follow it without a click, and makes
/// it no louder than the two were. They may be the same samples.
void mendSeam(std::span<float> tail, std::span<const float> head, int sampleRateHz);

/// Likewise in every channel, for the frames before `end` and those from `start` onward.
/// If `guideChannels` is above 0 the sound is as guideAndStem() makes it, and the stem is bent by
/// the rules that suit the guide, so that stems still add up.
void mendSeam(AudioBuffer& tail, Position end, const AudioBuffer& head, Position start,
              int sampleRateHz, int guideChannels);

} // namespace selebi
