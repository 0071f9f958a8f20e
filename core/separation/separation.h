#pragma once

#include "core/separation/tonalness.h"

namespace selebi {

/// Turns tonalness into a mask: 0 at `none`, 1 at `full`, and a squared sine between (Eq. 4 of
/// Moliner et al.). If they are equal the mask is binary, and keeps what is above them.
struct MaskRamp {
    float none = 0.5F;
    float full = 0.5F;

    [[nodiscard]] float operator()(float tonalness) const;
};

/// Two sources that add up to the one they were made from.
struct Separation {
    SharedSource masked;
    SharedSource rest;
};

/// Splits a source by a mask on its DGT, the same in every channel. Nothing is computed until it
/// is read, and the samples do not depend on what else has been read.
[[nodiscard]] Separation separate(const SharedSource& source, const MedianSettings& settings,
                                  MaskRamp mask, int threadCount);
/// Likewise, by the mask that suits a guide.
[[nodiscard]] Separation separate(const SharedSource& source, SharedSource guide,
                                  const MedianSettings& settings, MaskRamp mask, int threadCount);

/// What is left of `whole` without `part`.
[[nodiscard]] SharedSource remainderOf(SharedSource whole, SharedSource part);

} // namespace selebi
