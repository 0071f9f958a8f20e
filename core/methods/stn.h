#pragma once

#include "core/methods/method.h"

namespace selebi {

[[nodiscard]] Method stnMethod();

} // namespace selebi
