#include "app/cli/help.h"

#include "app/cli/options.h"
#include "core/methods/method_table.h"
#include "core/project/presets.h"

#include <sstream>

namespace selebi::cli {
namespace {

constexpr std::size_t helpColumn = 29;
constexpr std::size_t helpWidth = 88;

/// Two columns, of which the second is wrapped.
std::string helpRow(std::string line, std::string_view description) {
    std::string text;
    std::istringstream words{std::string(description)};
    line.resize(std::max(helpColumn - 1, line.size() + 1), ' ');
    for (std::string word; words >> word; line += " " + word) {
        if (line.size() + word.size() >= helpWidth) {
            text += line + "\n";
            line.assign(helpColumn - 1, ' ');
        }
    }
    return text + line + "\n";
}

std::string optionRow(const Option& option) {
    std::string usage =
        option.letter != 0 ? std::string("  -") + option.letter + ", --" : "      --";
    usage.append(option.name).append(option.valueName.empty() ? "" : " ").append(option.valueName);
    return helpRow(usage, option.help);
}

std::string parameterRow(const Parameter& parameter) {
    const bool isChoice = parameter.scale == Parameter::Scale::Choice;
    const std::string standard =
        isChoice ? std::string(parameter.choices[Settings().getInteger(parameter)].key)
                 : numberText(parameter.defaultValue);
    return helpRow("      --" + std::string(parameter.key) + (isChoice ? " NAME" : " X"),
                   std::string(parameter.help) + " " + parameter.allowedText() +
                       (*parameter.unit != '\0' ? " " : "") + parameter.unit + ", default " +
                       standard + ".");
}

std::string methodHelp(const Method& method, bool full) {
    if (!full) {
        std::string keys;
        for (const Parameter& parameter : method.parameters) {
            keys.append(" --").append(parameter.key);
        }
        return helpRow("  " + std::string(method.id) +
                           (&method == &defaultMethod() ? " (default)" : ""),
                       keys);
    }
    std::string text = "\nOptions of -m " + std::string(method.id) + "\n";
    for (const Parameter& parameter : method.parameters) {
        text += parameterRow(parameter);
    }
    std::string names;
    for (const Preset& preset : builtInPresets(method)) {
        names += (names.empty() ? "\"" : ", \"") + preset.name + "\"";
    }
    return text + helpRow("      --preset NAME", names);
}

} // namespace

std::string helpText(bool full) {
    std::string text =
        "Usage: selebi-cli [options] IN OUT\n"
        "       selebi-cli [options] --output-dir DIR IN...\n"
        "       selebi-cli [options] --project FILE OUT\n\n"
        "Changes the length or the pitch of a recording without smearing its drums.\n"
        "\"-\" for IN or OUT reads or writes WAV through a pipe.\n";
    for (const OptionGroup& group : optionGroups()) {
        if (full || !group.onlyInFullHelp) {
            text.append("\n").append(group.title).append("\n");
            for (const Option& option : group.options) {
                text += optionRow(option);
            }
        }
    }
    text += full ? "" : "\nMethods and their options, which --full-help explains\n";
    for (const Method& method : allMethods()) {
        text += methodHelp(method, full);
    }
    return text + "\nExit status: 0 for success, 1 for a failure, 2 for wrong usage.\n";
}

std::string methodListText() {
    std::string text;
    for (const Method& method : allMethods()) {
        std::string id(method.id);
        id.resize(std::max<std::size_t>(id.size() + 1, 13), ' ');
        text += id + method.summary + "\n";
    }
    return text;
}

} // namespace selebi::cli
