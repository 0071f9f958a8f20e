#pragma once

#include "core/base/range.h"

namespace selebi::limits {

constexpr double minFactor = 0.1;
constexpr double maxFactor = 32;
constexpr int maxChannels = 32;
constexpr int minSampleRateHz = 1000;
constexpr int maxSampleRateHz = 384000;
constexpr int maxThreads = 256;
/// Of a source or a result: 18 days at 44.1 kHz.
constexpr Position maxFrames = Position{1} << 36;
/// 240 dB over full scale. Only damage gives more, and its energy would overflow a float.
constexpr float largestSample = 1e12F;

} // namespace selebi::limits
