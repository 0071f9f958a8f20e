#include "core/files/frame_fields.h"

#include "core/base/limits.h"
#include "core/base/message.h"
#include "core/files/number_text.h"
#include "core/files/text.h"

namespace selebi {
namespace {

/// The digits of a number that is written in groups of three, such as "1,323,000" or "30 000".
std::optional<std::string> withoutDigitGroups(const std::string& field) {
    const std::size_t first = field.find_first_not_of("0123456789");
    if (first == 0 || first > 3 || field.front() == '0' || (field.size() - first) % 4 != 0 ||
        std::string_view(",.' _").find(field[first]) == std::string_view::npos) {
        return std::nullopt;
    }
    std::string digits = field;
    for (std::size_t at = first; at < field.size(); at += 4) {
        if (field[at] != field[first]) {
            return std::nullopt;
        }
    }
    std::erase(digits, field[first]);
    return digits.find_first_not_of("0123456789") == std::string::npos ? std::optional(digits)
                                                                       : std::nullopt;
}

} // namespace

std::vector<std::string> fieldsBeforeComment(const TableRow& row) {
    std::vector<std::string> fields;
    for (const std::string& field : row.fields) {
        const std::size_t comment = std::min(field.find('#'), field.find("//"));
        std::string_view text = trimmed(std::string_view(field).substr(0, comment));
        text.remove_suffix(text.ends_with(',') ? 1 : 0);
        if (!text.empty() || comment == std::string::npos) {
            fields.emplace_back(text);
        }
        if (comment != std::string::npos) {
            break;
        }
    }
    return fields;
}

double frameInField(const std::string& field, const std::string& name, int lineNumber) {
    const auto digits = withoutDigitGroups(field);
    if (digits && parseNumber(field)) {
        throw Error(translatable("Core", "\"%1\", line %2: %3 could be seconds or %4 frames. Write "
                                         "whole sample frames, without separators."),
                    {name, std::to_string(lineNumber), field, *digits});
    }
    const auto value = parseNumber(digits.value_or(field));
    if (!value || *value < 0 || *value > static_cast<double>(limits::maxFrames)) {
        throw Error(
            translatable("Core", "\"%1\", line %2: \"%3\" is not a frame from 0 to %4."),
            {name, std::to_string(lineNumber), excerpt(field), std::to_string(limits::maxFrames)});
    }
    return *value;
}

} // namespace selebi
