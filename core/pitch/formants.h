#pragma once

#include "core/audio/audio_stream.h"

#include <functional>
#include <memory>

namespace selebi {

/// Moves the spectral envelope by 1 / pitchRatio, so that resampling, which multiplies every
/// frequency by pitchRatio, puts the formants back where they were. Adds no delay.
[[nodiscard]] std::unique_ptr<AudioStream> withFormantsOffset(std::unique_ptr<AudioStream> input,
                                                              int channelCount, int sampleRateHz,
                                                              double pitchRatio);

struct FormantOffset {
    /// In place of the one pitch ratio, at a frame counted from the stream's first. Where it stays
    /// at 1, the samples are the input's.
    std::function<double(Position)> ratioAt;
    /// If set, the envelope is this sound's, so that all inputs with one guide get the same filter.
    std::unique_ptr<AudioStream> guide;
    int guideChannelCount = 0;
};

/// Likewise by a ratio that changes.
[[nodiscard]] std::unique_ptr<AudioStream> withMovingFormants(std::unique_ptr<AudioStream> input,
                                                              int channelCount, int sampleRateHz,
                                                              FormantOffset offset);

} // namespace selebi
