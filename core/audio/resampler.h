#pragma once

#include "core/audio/audio_stream.h"

#include <memory>

namespace selebi {

/// A stream at `ratio` output frames for each input frame, band-limited and without delay: output
/// frame n lies at input frame n / ratio. What came before the input counts as silence.
[[nodiscard]] std::unique_ptr<AudioStream> resample(std::unique_ptr<AudioStream> input,
                                                    int channelCount, double ratio);

/// Likewise for the frames `part` of a recording, which run to its end, where a cut would ring. The
/// filter sees the sound continued there instead, and also at the start if the part includes that.
[[nodiscard]] std::unique_ptr<AudioStream> resampleToEnd(std::unique_ptr<AudioStream> input,
                                                         int channelCount, int sampleRateHz,
                                                         double ratio, Range part);

/// Likewise with withEndsMirrored(), so that the results of several sounds add up to their sum's.
[[nodiscard]] std::unique_ptr<AudioStream> resampleToEndLinearly(std::unique_ptr<AudioStream> input,
                                                                 int channelCount, double ratio,
                                                                 Range part);

/// The frames `part` of a recording, which run to its end, with `leadIn` frames before them and
/// `reach` after. Those mirror the sound about its first and last sample, which keeps its slope.
[[nodiscard]] std::unique_ptr<AudioStream>
withEndsMirrored(std::unique_ptr<AudioStream> input, Range part, Position leadIn, Position reach);

} // namespace selebi
