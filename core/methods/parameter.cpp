#include "core/methods/parameter.h"

#include "core/base/message.h"

#include <cmath>

namespace selebi {

void Parameter::check(double value) const {
    const bool whole = value == std::round(value);
    if (scale == Scale::Choice) {
        if (!whole || value < 0 || value >= static_cast<double>(choices.size())) {
            throw Error(translatable("Core", "%1 must be one of %2."),
                        {std::string(key), allowedText()});
        }
    } else if (!(value >= minimum && value <= maximum) || (scale == Scale::Integer && !whole)) {
        throw Error(
            scale == Scale::Integer
                ? translatable("Core", "%1 must be a whole number from %2 to %3, not %4.")
                : translatable("Core", "%1 must be from %2 to %3, not %4."),
            {std::string(key), numberText(minimum), numberText(maximum), numberText(value)});
    }
}

std::string Parameter::allowedText() const {
    if (scale != Scale::Choice) {
        return numberText(minimum) + ".." + numberText(maximum);
    }
    std::string text;
    for (const Choice& choice : choices) {
        text += text.empty() ? "" : "|";
        text += choice.key;
    }
    return text;
}

double Settings::get(const Parameter& parameter) const {
    const auto found = values.find(parameter.key);
    return found == values.end() ? parameter.defaultValue : found->second;
}

int Settings::getInteger(const Parameter& parameter) const {
    return static_cast<int>(std::lround(get(parameter)));
}

void Settings::set(const Parameter& parameter, double value) {
    parameter.check(value);
    if (value == parameter.defaultValue) {
        values.erase(std::string(parameter.key));
    } else {
        values[std::string(parameter.key)] = value;
    }
}

} // namespace selebi
