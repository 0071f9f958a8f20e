#pragma once

#include <algorithm>
#include <cmath>

namespace selebi {

/// Places frequencies between the bottom (0) and the top (1) of a picture.
struct FrequencyAxis {
    static constexpr double lowestLogarithmicHz = 30;

    double highestHz = 22050;
    bool logarithmic = true;
    double lowestHz = 0; ///< on a logarithmic axis, never below lowestLogarithmicHz

    [[nodiscard]] double bottomHz() const {
        return logarithmic ? std::max(lowestHz, lowestLogarithmicHz) : lowestHz;
    }
    [[nodiscard]] double hzAt(double height) const {
        return logarithmic ? bottomHz() * std::pow(highestHz / bottomHz(), height)
                           : bottomHz() + height * (highestHz - bottomHz());
    }
    [[nodiscard]] double heightOf(double hz) const {
        return logarithmic ? std::log(hz / bottomHz()) / std::log(highestHz / bottomHz())
                           : (hz - bottomHz()) / (highestHz - bottomHz());
    }

    bool operator==(const FrequencyAxis&) const = default;
};

} // namespace selebi
