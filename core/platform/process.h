#pragma once

#include "core/platform/file.h"

#include <functional>
#include <optional>
#include <vector>

namespace selebi {

/// Runs a program from the PATH, with no shell and no input, and returns its exit status, or
/// nothing if it is not installed. Calls `whileWaiting` often; if that throws, the program is
/// ended.
[[nodiscard]] std::optional<int> runProgram(std::vector<std::string> arguments, File& output,
                                            File& errors,
                                            const std::function<void()>& whileWaiting);

} // namespace selebi
