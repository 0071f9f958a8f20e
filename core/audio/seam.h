#pragma once

#include <span>

namespace selebi {

/// Bends up to 15 ms at the end of `tail` so that `head` can follow it without a click, and makes
/// it no louder than the two were. They may be the same samples.
void mendSeam(std::span<float> tail, std::span<const float> head, int sampleRateHz);

} // namespace selebi
