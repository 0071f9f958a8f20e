#pragma once

#include <string>

namespace selebi {

/// Text as one field of a CSV line. An apostrophe goes before what a spreadsheet would otherwise
/// run as a formula.
[[nodiscard]] std::string csvText(std::string text);

[[nodiscard]] std::string csvLine(std::initializer_list<std::string> fields);
/// With a byte-order mark, without which Excel reads UTF-8 in the system's old code page.
[[nodiscard]] std::string csvHeading(std::initializer_list<std::string> fields);

} // namespace selebi
