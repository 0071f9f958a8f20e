#pragma once

#include "core/methods/method.h"

namespace selebi {

[[nodiscard]] Method fuzzyMethod();

} // namespace selebi
