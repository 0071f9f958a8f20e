#pragma once

#include "core/base/aligned_vector.h"

#include <span>

namespace selebi::simd {

/// Scratch for findLoudestPaths(), which sizes it.
struct PathTables {
    AlignedVector<float> power;
    AlignedVector<float> pathPower;
    AlignedVector<int> origin;
};

/// For each bin, the bin of the previous frame from which its loudest path starts; a path is as
/// loud as its quietest point. These are the paths of PVDR's heap, found in two sweeps.
void findLoudestPaths(std::span<const float> previousPower, std::span<const float> power,
                      PathTables& tables, std::span<int> origin);

} // namespace selebi::simd
