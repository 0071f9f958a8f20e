#pragma once

#include <span>

namespace selebi {

/// Bends the last 15 ms of `tail` so that `head` can follow it without a click. The two may be
/// the same samples.
void mendSeam(std::span<float> tail, std::span<const float> head, int sampleRateHz);

} // namespace selebi
