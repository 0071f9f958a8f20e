#pragma once

#include "core/base/angle.h"

#include <span>

/// Loops in which each bin depends on the one before, done a vector at a time as prefix scans.
namespace selebi::simd {

/// Gives every bin the peak whose slope it lies on, so that regions meet at the valleys (Laroche
/// and Dolson's regions of influence). A bin with no higher neighbour is its own peak. That holds
/// throughout a flat spectrum, so a lone click is left unlocked, as in the SELEBI paper.
void findPeakOfEachBin(std::span<const float> power, std::span<int> peaks);

/// Replaces each angle by the sum up to it.
void addUp(std::span<Angle> angles);

} // namespace selebi::simd
