#pragma once

#include "core/audio/audio_buffer.h"

namespace selebi {

/// Resizes `frames` to hold the block frame by frame. `order`, if given, names the block's channel
/// for each place in a frame.
void interleave(const AudioBuffer& block, std::vector<float>& frames,
                std::span<const int> order = {});

/// Fills a block that the caller has sized.
void deinterleave(std::span<const float> frames, AudioBuffer& block,
                  std::span<const int> order = {});

} // namespace selebi
