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

/// Likewise with a file for its standard input, unless that is null.
[[nodiscard]] std::optional<int> runProgram(std::vector<std::string> arguments, const File* input,
                                            File& output, File& errors,
                                            const std::function<void()>& whileWaiting);

/// The path by which a program can open that file, and seek in it, if the system has such a path.
constexpr const char* standardInputPath = "/dev/stdin";
[[nodiscard]] bool hasStandardInputPath();

} // namespace selebi
