#pragma once

#include "core/audio/audio_source.h"

namespace selebi {

constexpr int riseHopsPerWindow = 4;

/// For each of `frames`, a quarter of a window apart, the mean over about thirty bands of how far
/// each rises above its own and its neighbours' recent maximum, in dB; or if that is more, a share
/// of the like rise of the treble's power. Gain does not change it.
[[nodiscard]] std::vector<float> riseCurveDb(const AudioSource& source, int windowLength,
                                             Range frames);

} // namespace selebi
