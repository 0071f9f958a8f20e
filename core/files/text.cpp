#include "core/files/text.h"

#include <algorithm>
#include <array>

namespace selebi {
namespace {

using namespace std::string_view_literals;

constexpr std::string_view byteOrderMark = "\xEF\xBB\xBF";

bool isContinuation(char byte) {
    return (byte & 0xC0) == 0x80;
}

void appendUtf8(std::string& text, char32_t code) {
    if (code > 0x10FFFF || (code >= 0xD800 && code < 0xE000)) {
        code = 0xFFFD;
    }
    const int following = code < 0x80 ? 0 : code < 0x800 ? 1 : code < 0x10000 ? 2 : 3;
    constexpr std::array<char32_t, 4> leads{0, 0xC0, 0xE0, 0xF0};
    text += static_cast<char>(leads[following] | code >> (6 * following));
    for (int index = following - 1; index >= 0; --index) {
        text += static_cast<char>(0x80 | (code >> (6 * index) & 0x3F));
    }
}

std::string fromUnits(std::string_view bytes, std::size_t width, bool bigEndian) {
    const auto unitAt = [&](std::size_t at) {
        char32_t unit = 0;
        for (std::size_t index = 0; index < width && at + width <= bytes.size(); ++index) {
            unit = unit << 8 |
                   static_cast<unsigned char>(bytes[at + (bigEndian ? index : width - 1 - index)]);
        }
        return unit;
    };
    std::string text;
    for (std::size_t at = 0; at + width <= bytes.size(); at += width) {
        char32_t code = unitAt(at);
        if (code >> 10 == 0x36 && unitAt(at + width) >> 10 == 0x37) { // a surrogate pair
            at += width;
            code = 0x10000 + ((code & 0x3FF) << 10 | (unitAt(at) & 0x3FF));
        }
        appendUtf8(text, code);
    }
    return text;
}

/// Without a mark, wide text shows in where the zero bytes of its first character are.
std::string fromAnyUnicode(std::string_view bytes) {
    if (bytes.size() >= 4 && bytes.starts_with("\0\0"sv)) {
        return fromUnits(bytes, 4, true);
    }
    if (bytes.size() >= 4 && bytes.substr(2, 2) == "\0\0"sv) {
        return fromUnits(bytes, 4, false);
    }
    if (bytes.starts_with("\xFE\xFF") || bytes.starts_with('\0')) {
        return fromUnits(bytes, 2, true);
    }
    if (bytes.starts_with("\xFF\xFE") || (bytes.size() >= 2 && bytes[1] == '\0')) {
        return fromUnits(bytes, 2, false);
    }
    return std::string(bytes);
}

/// Encoding again what was decoded gives other bytes for every kind of malformed sequence.
bool isUtf8(std::string_view bytes) {
    std::string again;
    for (std::size_t at = 0; at < bytes.size();) {
        const auto lead = static_cast<unsigned char>(bytes[at++]);
        int following = lead < 0xC0 ? 0 : lead < 0xE0 ? 1 : lead < 0xF0 ? 2 : 3;
        char32_t code = following == 0 ? lead : lead & (0x3F >> following);
        for (; following > 0 && at < bytes.size(); --following) {
            code = code << 6 | (bytes[at++] & 0x3F);
        }
        appendUtf8(again, code);
    }
    return again == bytes;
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
    if (isUtf8(bytes)) {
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
