#pragma once

#include <string>
#include <string_view>

namespace selebi {

/// The content of a text file as UTF-8. Takes UTF-8, UTF-16 and UTF-32, with a byte-order mark or
/// without. Other bytes are left as they are.
[[nodiscard]] std::string decodeText(std::string_view bytes);

/// Text that is not valid UTF-8 is taken for Latin-1 with the additions of Windows, as in old tags.
[[nodiscard]] std::string validUtf8(std::string_view bytes);

/// Without blanks at either end, no-break and zero-width ones included.
[[nodiscard]] std::string_view trimmed(std::string_view text);

/// Changes only A to Z.
[[nodiscard]] std::string lowerCase(std::string_view text);
[[nodiscard]] std::string upperCase(std::string_view text);

/// At most so many bytes, and no part of a character.
[[nodiscard]] std::string_view firstBytes(std::string_view text, std::size_t count);

/// The start of some input, fit to be quoted in a message of one line.
[[nodiscard]] std::string excerpt(std::string_view text);

void replaceAll(std::string& text, std::string_view from, std::string_view to);

} // namespace selebi
