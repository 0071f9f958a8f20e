#pragma once

#include <stdexcept>
#include <string>
#include <vector>

namespace selebi {

/// Marks English text for Qt Linguist. The context is always "Core"; the workbench looks the
/// text up there, and the command line prints it as it is.
[[nodiscard]] constexpr const char* translatable(const char* /*context*/, const char* text) {
    return text;
}

/// A sentence for the user, kept apart from its values so that it can be translated.
struct Message {
    const char* pattern = "";           ///< with %1 to %9 for the arguments
    std::vector<std::string> arguments; ///< UTF-8
    std::vector<Message> phrases;       ///< further arguments, which are translated too

    [[nodiscard]] std::string text() const;
    [[nodiscard]] std::string translatedBy(std::string (*translate)(const char*)) const;
};

/// A failure whose message names its cause.
class Error : public std::runtime_error {
public:
    explicit Error(const char* pattern, std::vector<std::string> arguments = {},
                   std::vector<Message> phrases = {});

    [[nodiscard]] const Message& message() const { return message_; }

private:
    Message message_;
};

/// The shortest text for a number, to nine digits, with a decimal point in any locale.
[[nodiscard]] std::string numberText(double value);

} // namespace selebi
