#pragma once

#include "app/cli/request.h"

namespace selebi::cli {

/// Does what was asked, and returns false if a file of several failed. Throws UsageError or Error.
[[nodiscard]] bool carryOut(const Request& request);

} // namespace selebi::cli
