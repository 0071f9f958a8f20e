#pragma once

#include "core/methods/method.h"

namespace selebi {

/// Pictures of what SELEBI+'s phase rule decides: the harmonics that it keeps in line, and the
/// noise that it makes anew.
[[nodiscard]] std::vector<Layer> selebiPlusLayers();

} // namespace selebi
