#pragma once

#include "core/phase/frame_link.h"

namespace selebi {

/// Keeps the level of a tone that glides. Each frame holds the source's glide, and the output a
/// slower or faster one, so overlapping frames drift apart toward their ends. For a straight glide
/// their sum is scaled by (1 - iz)^-1/2, where z is the excess rate times the variance of the
/// squared window. This undoes that, through the step's amplitude and bias, and mends the gain of
/// the peak. `isGlide` gets how sure it is of each cell that it changes.
void mendGlides(const FrameLink& link, std::size_t bandIndex, std::span<const PeakRegion> regions,
                RotationStep& step, std::span<float> isGlide);

} // namespace selebi
