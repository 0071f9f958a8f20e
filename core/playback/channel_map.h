#pragma once

#include "core/audio/audio_buffer.h"
#include "core/playback/audio_output.h"

namespace selebi {

/// Turns a recording's channels into a device's, so that each is heard, and in its place if the
/// device has that. It raises no peak, and where the two are the same it changes no sample.
class ChannelMap {
public:
    /// `layout` is as in AudioMetadata, and empty for the usual one.
    ChannelMap(int channelCount, const OutputFormat& format, std::span<const int> layout = {});

    /// Interleaved, and valid until the next call.
    [[nodiscard]] std::span<const float> apply(const AudioBuffer& block);

private:
    int outputChannels_;
    std::vector<std::vector<float>> gains_; ///< [from][to]
    std::vector<float> mapped_;
};

} // namespace selebi
