#include "core/files/number_text.h"

#include "core/base/message.h"
#include "core/files/text.h"

#include <algorithm>
#include <array>
#include <charconv>
#include <cmath>

namespace selebi {
namespace {

/// Full-width forms, as a Japanese keyboard gives them, and the true minus sign become ASCII.
std::string narrowed(std::string_view text) {
    std::string result(text);
    if (std::any_of(text.begin(), text.end(), [](unsigned char byte) { return byte > 127; })) {
        for (const char plain : std::string_view("0123456789+-.,:")) {
            const std::string wide{'\xEF', '\xBC', static_cast<char>(plain + 0x60)};
            replaceAll(result, wide, std::string(1, plain));
        }
        replaceAll(result, "\u2212", "-");
    }
    return result;
}

} // namespace

std::optional<double> parseNumber(std::string_view text) {
    std::string plain = narrowed(trimmed(text));
    std::replace(plain.begin(), plain.end(), ',', '.');
    const char* begin = plain.data() + (plain.starts_with('+') && !plain.starts_with("+-") ? 1 : 0);
    const char* end = plain.data() + plain.size();
    double value = 0;
    const auto [stop, error] = std::from_chars(begin, end, value);
    if (error != std::errc() || stop != end || !std::isfinite(value)) {
        return std::nullopt;
    }
    return value;
}

double numberWithin(std::string_view text, double least, double most, const std::string& what) {
    const auto value = parseNumber(text);
    if (!value || *value < least || *value > most) {
        throw Error(translatable("Core", "%1 must be a number from %2 to %3, not \"%4\"."),
                    {what, numberText(least), numberText(most), excerpt(text)});
    }
    return *value;
}

std::optional<double> parseSeconds(std::string_view text) {
    const std::string plain = narrowed(trimmed(text));
    text = plain;
    if (text.ends_with("ms")) {
        const auto milliseconds = parseNumber(text.substr(0, text.size() - 2));
        return milliseconds ? std::optional(*milliseconds / 1000) : std::nullopt;
    }
    text.remove_suffix(text.ends_with('s') ? 1 : 0);
    double total = 0;
    for (int part = 0; part < 3; ++part) {
        const std::size_t colon = text.find(':');
        const bool isLast = colon == std::string_view::npos;
        const auto value = parseNumber(text.substr(0, colon));
        if (!value || (part > 0 && (*value < 0 || *value >= 60)) ||
            (!isLast && (std::signbit(*value) || *value != std::floor(*value) || *value > 1e9))) {
            break;
        }
        total = total * 60 + *value;
        if (isLast) {
            return total;
        }
        text.remove_prefix(colon + 1);
    }
    return std::nullopt;
}

std::string fixedText(double value, int decimals) {
    std::array<char, 400> text{};
    return {text.data(),
            std::to_chars(text.begin(), text.end(), value, std::chars_format::fixed, decimals).ptr};
}

} // namespace selebi
