#pragma once

#include <array>
#include <cstdint>
#include <span>

namespace selebi {

/// Premultiplied 0xAARRGGBB, from the lowest value to the highest.
using ColourMap = std::array<std::uint32_t, 256>;

/// Perceptually uniform maps by Nathaniel J. Smith, Stéfan van der Walt and Eric Firing (CC0).
[[nodiscard]] const ColourMap& magma();
[[nodiscard]] const ColourMap& viridis();

/// An even blend through premultiplied colours.
[[nodiscard]] ColourMap blendThrough(std::span<const std::uint32_t> stops);

/// Values beyond `lowest` and `highest` get the colours at the ends; NaN is transparent.
void colourise(std::span<const float> values, float lowest, float highest, const ColourMap& map,
               std::span<std::uint32_t> pixels);

} // namespace selebi
