#pragma once

#include "app/cli/request.h"

namespace selebi::cli {

/// An option with its value, as it was typed.
struct Given {
    std::string option;
    std::string value;
};

/// Described once, for the parser and for the help.
struct Option {
    char letter = 0;
    std::string_view name;
    std::string_view valueName; ///< empty for a switch
    std::string_view help;
    void (*apply)(Request&, const Given&) = nullptr;
};

struct OptionGroup {
    std::string_view title;
    std::vector<Option> options;
    bool onlyInFullHelp = false;
};

/// All but the methods' parameters.
[[nodiscard]] std::span<const OptionGroup> optionGroups();

/// "wav, flac, ...".
[[nodiscard]] std::string writableExtensions();

} // namespace selebi::cli
