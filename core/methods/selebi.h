#pragma once

#include "core/methods/method.h"

namespace selebi {

/// Akaishi, Holighaus and Yatabe's SELEBI (Algorithm 1).
[[nodiscard]] Method selebiMethod();

} // namespace selebi
