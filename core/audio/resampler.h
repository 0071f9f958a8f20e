#pragma once

#include "core/audio/audio_stream.h"

#include <memory>

namespace selebi {

/// A stream at `ratio` output frames for each input frame, band-limited and without delay: output
/// frame n lies at input frame n / ratio. What came before the input counts as silence.
[[nodiscard]] std::unique_ptr<AudioStream> resample(std::unique_ptr<AudioStream> input,
                                                    int channelCount, double ratio);

} // namespace selebi
