#include "core/files/text.h"

#include <algorithm>
#include <array>
#include <bit>
#include <utf8cpp/utf8.h>

namespace selebi {
namespace {

using namespace std::string_view_literals;

constexpr std::string_view byteOrderMark = "\xEF\xBB\xBF";

bool isContinuation(char byte) {
    return (byte & 0xC0) == 0x80;
}

bool isLeadSurrogate(char16_t unit) {
    return unit >= 0xD800 && unit < 0xDC00;
}

constexpr char32_t replacementCharacter = 0xFFFD;

void appendUtf8(std::string& text, char32_t code) {
    utf8::append(code, std::back_inserter(text));
}

template <typename Unit>
std::basic_string<Unit> unitsOf(std::string_view bytes, std::endian order) {
    std::basic_string<Unit> units(bytes.size() / sizeof(Unit), 0);
    for (std::size_t at = 0; at < units.size() * sizeof(Unit); ++at) {
        const std::size_t place = order == std::endian::big ? ~at : at;
        units[at / sizeof(Unit)] |=
            Unit(Unit{static_cast<unsigned char>(bytes[at])} << (place % sizeof(Unit) * 8));
    }
    return units;
}

/// In these two, each unit that belongs to no character becomes a replacement character.
std::string fromUtf16(std::u16string_view units) {
    std::string text;
    while (!units.empty()) {
        try {
            const std::size_t count = units.size() > 1 && isLeadSurrogate(units[0]) ? 2 : 1;
            text += utf8::utf16to8(units.substr(0, count));
            units.remove_prefix(count);
        } catch (const utf8::exception&) {
            appendUtf8(text, replacementCharacter);
            units.remove_prefix(1);
        }
    }
    return text;
}

std::string fromUtf32(std::u32string_view units) {
    std::string text;
    for (const char32_t unit : units) {
        try {
            appendUtf8(text, unit);
        } catch (const utf8::exception&) {
            appendUtf8(text, replacementCharacter);
        }
    }
    return text;
}

/// Without a mark, wide text shows in where the zero bytes of its first character are.
std::string fromAnyUnicode(std::string_view bytes) {
    if (bytes.size() >= 4 && bytes.starts_with("\0\0"sv)) {
        return fromUtf32(unitsOf<char32_t>(bytes, std::endian::big));
    }
    if (bytes.size() >= 4 && bytes.substr(2, 2) == "\0\0"sv) {
        return fromUtf32(unitsOf<char32_t>(bytes, std::endian::little));
    }
    if (bytes.starts_with("\xFE\xFF") || bytes.starts_with('\0')) {
        return fromUtf16(unitsOf<char16_t>(bytes, std::endian::big));
    }
    if (bytes.starts_with("\xFF\xFE") || (bytes.size() >= 2 && bytes[1] == '\0')) {
        return fromUtf16(unitsOf<char16_t>(bytes, std::endian::little));
    }
    return std::string(bytes);
}

} // namespace

std::string decodeText(std::string_view bytes) {
    std::string text = fromAnyUnicode(bytes);
    if (text.starts_with(byteOrderMark)) {
        text.erase(0, byteOrderMark.size());
    }
    // Old editors end a file with Ctrl-Z, and some programs pad it with zeros.
    text.erase(text.find_last_not_of("\x1A\0"sv) + 1);
    return text;
}

std::string validUtf8(std::string_view bytes) {
    if (utf8::is_valid(bytes)) {
        return std::string(bytes);
    }
    constexpr std::u32string_view windowsFrom0x80 =
        U"€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8DŽ\x8F\x90‘’“”•–—˜™š›œ\x9DžŸ";
    std::string text;
    for (const unsigned char byte : bytes) {
        appendUtf8(text, byte >= 0x80 && byte < 0xA0 ? windowsFrom0x80[byte - 0x80] : byte);
    }
    return text;
}

std::string_view trimmed(std::string_view text) {
    constexpr std::array blanks{" "sv,      "\t"sv,     "\r"sv,     "\n"sv,
                                "\u00A0"sv, "\u200B"sv, "\u3000"sv, byteOrderMark};
    for (std::size_t before = 0; before != text.size();) {
        before = text.size();
        for (const std::string_view blank : blanks) {
            text.remove_prefix(text.starts_with(blank) ? blank.size() : 0);
            text.remove_suffix(text.ends_with(blank) ? blank.size() : 0);
        }
    }
    return text;
}

std::string lowerCase(std::string_view text) {
    std::string result(text);
    for (char& letter : result) {
        letter = letter >= 'A' && letter <= 'Z' ? static_cast<char>(letter - 'A' + 'a') : letter;
    }
    return result;
}

std::string upperCase(std::string_view text) {
    std::string result(text);
    for (char& letter : result) {
        letter = letter >= 'a' && letter <= 'z' ? static_cast<char>(letter - 'a' + 'A') : letter;
    }
    return result;
}

std::string_view firstBytes(std::string_view text, std::size_t count) {
    while (count > 0 && count < text.size() && isContinuation(text[count])) {
        --count;
    }
    return text.substr(0, count);
}

std::string excerpt(std::string_view text) {
    const std::size_t length = firstBytes(text, 60).size();
    std::string result = validUtf8(text.substr(0, length));
    std::replace_if(
        result.begin(), result.end(), [](unsigned char byte) { return byte < ' '; }, ' ');
    return length < text.size() ? result + "..." : result;
}

void replaceAll(std::string& text, std::string_view from, std::string_view to) {
    std::string result;
    std::size_t done = 0;
    for (std::size_t at = text.find(from); at != std::string::npos; at = text.find(from, done)) {
        result.append(text, done, at - done).append(to);
        done = at + from.size();
    }
    if (done > 0) {
        text = result.append(text, done);
    }
}

} // namespace selebi
