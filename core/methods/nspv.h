#pragma once

#include "core/methods/method.h"

namespace selebi {

[[nodiscard]] Method nspvMethod();

} // namespace selebi
