#pragma once

#include <filesystem>
#include <string>

// Our paths are UTF-8. On Windows, std::filesystem takes a plain string to be in a code page.

namespace selebi {

[[nodiscard]] inline std::filesystem::path pathOfUtf8(const std::string& text) {
    return std::u8string(text.begin(), text.end());
}

/// With slashes between its names.
[[nodiscard]] inline std::string utf8OfPath(const std::filesystem::path& path) {
    const std::u8string text = path.generic_u8string();
    return {text.begin(), text.end()};
}

} // namespace selebi
