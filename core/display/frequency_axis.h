#pragma once

#include <cmath>

namespace selebi {

/// Places frequencies between the bottom (0) and the top (1) of a picture.
struct FrequencyAxis {
    static constexpr double lowestLogarithmicHz = 30;

    double highestHz = 22050;
    bool logarithmic = true;

    [[nodiscard]] double hzAt(double height) const {
        return logarithmic ? lowestLogarithmicHz * std::pow(highestHz / lowestLogarithmicHz, height)
                           : height * highestHz;
    }
    [[nodiscard]] double heightOf(double hz) const {
        return logarithmic
                   ? std::log(hz / lowestLogarithmicHz) / std::log(highestHz / lowestLogarithmicHz)
                   : hz / highestHz;
    }

    bool operator==(const FrequencyAxis&) const = default;
};

} // namespace selebi
