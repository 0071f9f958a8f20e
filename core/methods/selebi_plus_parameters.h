#pragma once

#include "core/methods/parameter.h"

namespace selebi {

struct SelebiPlusParameters {
    Parameter attackSensitivity;
    Parameter attackLength;
    Parameter bodyLength;
    Parameter nearVoice;
    Parameter naturalNoise;
};

[[nodiscard]] const SelebiPlusParameters& selebiPlusParameters();

} // namespace selebi
