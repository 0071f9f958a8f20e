#pragma once

#include "core/audio/audio_buffer.h"
#include "core/playback/audio_output.h"

namespace selebi {

/// Turns a recording's channels into a device's. Where they are the same it changes no sample.
class ChannelMap {
public:
    ChannelMap(int channelCount, const OutputFormat& format);

    /// Interleaved, and valid until the next call.
    [[nodiscard]] std::span<const float> apply(const AudioBuffer& block);

private:
    int outputChannels_;
    std::vector<std::vector<float>> gains_; ///< [from][to]
    std::vector<float> mapped_;
};

} // namespace selebi
