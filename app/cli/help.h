#pragma once

#include <string>

namespace selebi::cli {

[[nodiscard]] std::string helpText(bool full);
/// A line for each method, which starts with its id.
[[nodiscard]] std::string methodListText();

} // namespace selebi::cli
