#pragma once

#include <span>

namespace selebi {

/// Gives every bin the peak whose slope it lies on, so that regions meet at the valleys (Laroche
/// and Dolson's regions of influence). A bin with no higher neighbour is its own peak. That holds
/// throughout a flat spectrum, so a lone click is left unlocked, as in the SELEBI paper.
void findPeakOfEachBin(std::span<const float> power, std::span<int> peaks);

} // namespace selebi
