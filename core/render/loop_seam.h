#pragma once

#include "core/audio/audio_stream.h"

#include <functional>
#include <memory>

namespace selebi {

struct LoopedSound {
    std::function<std::unique_ptr<AudioStream>(Position start)> start;
    Position frameCount = 0;
    int channelCount = 0;
    int sampleRateHz = 0;
    int guideChannels = 0; ///< see LoopJoin
};

/// The sound from `start` onward, with its last 15 ms bent so that they lead into its first sample
/// without a click, and are no louder for it. Nothing before them changes.
[[nodiscard]] std::unique_ptr<AudioStream> withMendedSeam(LoopedSound sound, Position start);

} // namespace selebi
