#pragma once

#include "core/analysis/event_cache.h"
#include "core/analysis/percussive_mask.h"
#include "core/simd/running_median.h"
#include "core/time/time_map.h"
#include "core/transform/frame.h"

namespace selebi {

/// DIALGA's spectrogram squeezing. Each percussive bin at time t moves to t̂ + (t - t̂) / α, where
/// t̂ is the nearest event that its window sees, and a spline through the moved magnitudes is read
/// at the frames. An event with a rate under 1 draws its bins only that share of the way.
///
/// Gives what that multiplies each magnitude by: a row for each of `frames`, which have one
/// length, and a column for each bin of an FFT of that length. Where α ≤ 1 nothing moves.
[[nodiscard]] simd::Table squeezingGains(const AudioSource& source, const TimeMap& timeMap,
                                         const MaskThresholds& thresholds, EventCache& events,
                                         std::span<const Frame> frames);

} // namespace selebi
