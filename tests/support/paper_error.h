#pragma once

#include "core/audio/audio_buffer.h"

namespace selebi::test {

/// The sample rate of the SELEBI paper's experiments.
constexpr int paperRateHz = 22050;

/// SELEBI Eq. 13: the relative error of the magnitude spectrogram, over the frames centred in
/// `range`. The defaults are the paper's window and hop.
[[nodiscard]] double paperError(const AudioBuffer& ideal, const AudioBuffer& actual, Range range,
                                int windowLength = 2048, int hop = 128);

/// Whole and broken factors, each with clicks near frame 3072: on a frame's centre, beside one,
/// and between two.
[[nodiscard]] std::vector<std::pair<double, int>> factorsAndClickPositions();

} // namespace selebi::test
