#include "core/base/message.h"

#include <array>
#include <charconv>

namespace selebi {

std::string Message::textFrom(const std::string& translatedPattern) const {
    std::string result;
    for (std::size_t at = 0; at < translatedPattern.size(); ++at) {
        const auto index = static_cast<std::size_t>(translatedPattern[at + 1] - '1');
        if (translatedPattern[at] == '%' && index < arguments.size()) {
            result += arguments[index];
            ++at;
        } else {
            result += translatedPattern[at];
        }
    }
    return result;
}

Error::Error(const char* pattern, std::vector<std::string> arguments)
    : std::runtime_error(Message{pattern, arguments}.text()), message_{pattern,
                                                                       std::move(arguments)} {}

std::string numberText(double value) {
    std::array<char, 32> text{};
    char* end = std::to_chars(text.begin(), text.end(), value, std::chars_format::general, 9).ptr;
    return {text.data(), end};
}

} // namespace selebi
