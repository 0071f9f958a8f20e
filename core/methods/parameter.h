#pragma once

#include <map>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace selebi {

/// One setting of a method. Command-line options, controls and project files are all made from
/// this. Methods that share a key mean the same thing by it.
struct Parameter {
    enum class Scale { Linear, Logarithmic, Integer, Choice };
    struct Choice {
        std::string_view key; ///< as typed and stored
        const char* label = "";
    };

    std::string_view key;   ///< "theta-mag" is the option --theta-mag
    const char* label = ""; ///< this, group and help are translatable()
    const char* group = ""; ///< heading in the panel
    const char* help = "";  ///< in plain words
    const char* unit = "";
    Scale scale = Scale::Linear;
    double minimum = 0;
    double maximum = 1;
    double defaultValue = 0;
    std::vector<Choice> choices; ///< for Scale::Choice; the value is an index into these
    /// The version of projects and presets that brought it. Above 1 it is stored only away from its
    /// default, so that earlier releases open the files that do not use it.
    int sinceFormat = 1;
    /// What the method did before it, if that is not its default. That value then takes the
    /// default's place in files: it is left out, and stands where a file has none.
    std::optional<double> earlierValue;

    [[nodiscard]] double unstoredValue() const { return earlierValue.value_or(defaultValue); }

    /// Throws Error, with the allowed range, unless the parameter can take the value.
    void check(double value) const;
    /// For help texts: "2..16" or "pv|pvdr".
    [[nodiscard]] std::string allowedText() const;
};

/// The values that differ from a method's defaults, by key.
struct Settings {
    std::map<std::string, double, std::less<>> values;

    [[nodiscard]] double get(const Parameter& parameter) const;
    [[nodiscard]] int getInteger(const Parameter& parameter) const;
    /// Checks the value, and forgets it if it is the default.
    void set(const Parameter& parameter, double value);

    bool operator==(const Settings&) const = default;
};

/// Methods that split the sound offer a choice with this key, whose first entry is the whole.
constexpr std::string_view soloKey = "solo";

} // namespace selebi
