#include "core/base/message.h"

#include <array>
#include <charconv>

namespace selebi {

std::string Message::text() const {
    return translatedBy([](const char* english) { return std::string(english); });
}

std::string Message::translatedBy(std::string (*translate)(const char*)) const {
    std::vector<std::string> values = arguments;
    for (const Message& phrase : phrases) {
        values.push_back(phrase.translatedBy(translate));
    }
    const std::string translated = translate(pattern);
    std::string result;
    for (std::size_t at = 0; at < translated.size(); ++at) {
        const auto index = static_cast<std::size_t>(translated[at + 1] - '1');
        if (translated[at] == '%' && index < values.size()) {
            result += values[index];
            ++at;
        } else {
            result += translated[at];
        }
    }
    return result;
}

Error::Error(const char* pattern, std::vector<std::string> arguments, std::vector<Message> phrases)
    : std::runtime_error(Message{pattern, arguments, phrases}.text()), message_{
                                                                           pattern,
                                                                           std::move(arguments),
                                                                           std::move(phrases)} {}

std::string numberText(double value) {
    std::array<char, 32> text{};
    char* end = std::to_chars(text.begin(), text.end(), value, std::chars_format::general, 9).ptr;
    return {text.data(), end};
}

} // namespace selebi
