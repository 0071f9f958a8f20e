#include "core/display/colour_map.h"

#include <algorithm>
#include <cmath>

namespace selebi {

const ColourMap& magma() {
    static const ColourMap map = blendThrough(std::array<std::uint32_t, 18>{
        0xff000004, 0xff090720, 0xff1a1042, 0xff311165, 0xff4a1079, 0xff621980, 0xff792282,
        0xff912b81, 0xffaa337d, 0xffc23b75, 0xffd9466b, 0xffec5860, 0xfff7725c, 0xfffc8e64,
        0xfffeaa74, 0xfffec68a, 0xfffde2a3, 0xfffcfdbf});
    return map;
}

const ColourMap& viridis() {
    static const ColourMap map = blendThrough(std::array<std::uint32_t, 18>{
        0xff440154, 0xff481769, 0xff472a7a, 0xff433d84, 0xff3d4e8a, 0xff355e8d, 0xff2e6d8e,
        0xff297b8e, 0xff23898e, 0xff1f978b, 0xff21a585, 0xff2eb37c, 0xff46c06f, 0xff65cb5e,
        0xff89d548, 0xffb0dd2f, 0xffd8e219, 0xfffde725});
    return map;
}

ColourMap blendThrough(std::span<const std::uint32_t> stops) {
    ColourMap map{};
    const auto lastStop = static_cast<double>(stops.size() - 1);
    for (std::size_t index = 0; index < map.size(); ++index) {
        const double place = lastStop * static_cast<double>(index) / (map.size() - 1);
        const auto below = std::min(static_cast<std::size_t>(place), stops.size() - 2);
        for (const int shift : {0, 8, 16, 24}) {
            const double part =
                std::lerp(stops[below] >> shift & 0xff, stops[below + 1] >> shift & 0xff,
                          place - static_cast<double>(below));
            map[index] |= static_cast<std::uint32_t>(std::lround(part)) << shift;
        }
    }
    return map;
}

void colourise(std::span<const float> values, float lowest, float highest, const ColourMap& map,
               std::span<std::uint32_t> pixels) {
    constexpr float last = std::tuple_size_v<ColourMap> - 1;
    const float scale = last / (highest - lowest);
    std::transform(values.begin(), values.end(), pixels.begin(), [&](float value) {
        const float index = std::clamp((value - lowest) * scale, 0.0F, last);
        return std::isnan(index) ? 0 : map[static_cast<int>(index)];
    });
}

} // namespace selebi
