#include "core/platform/process.h"

namespace selebi {

std::optional<int> runProgram(std::vector<std::string> arguments, File& output, File& errors,
                              const std::function<void()>& whileWaiting) {
    return runProgram(std::move(arguments), nullptr, output, errors, whileWaiting);
}

} // namespace selebi
