#include "core/files/text_table.h"

#include "core/base/message.h"
#include "core/files/number_text.h"
#include "core/files/text.h"

#include <algorithm>
#include <span>

namespace selebi {
namespace {

bool isDigit(char letter) {
    return letter >= '0' && letter <= '9';
}

bool isComment(std::string_view text) {
    // A spreadsheet's #REF! or #N/A stands where a number should.
    const bool isCellError = text == "#N/A" || (text.find(' ') == std::string_view::npos &&
                                                (text.ends_with('!') || text.ends_with('?')));
    return (text.starts_with('#') && !isCellError) || text.starts_with("//") ||
           text.starts_with("```");
}

/// Up to a comment that follows a blank.
std::string_view beforeComment(std::string_view line) {
    for (std::size_t at = 1; at < line.size(); ++at) {
        if ((line[at - 1] == ' ' || line[at - 1] == '\t') && isComment(line.substr(at))) {
            return trimmed(line.substr(0, at));
        }
    }
    return line;
}

/// A comma is the last choice, because it may be a decimal one: "1,5 2,5" has two fields.
char separatorOf(std::string_view line) {
    if (const std::size_t end = line.find_first_not_of('"', line.find('"', 1));
        line.starts_with('"') && end != std::string_view::npos &&
        line.find_first_of(",;\t", end) == end) {
        return line[end];
    }
    const std::size_t firstWord = line.find_first_not_of("0123456789.,+-eE:'\"; \t|");
    const bool hasNumbers = firstWord > 1;
    const std::string_view numbers = hasNumbers ? line.substr(0, firstWord) : line;
    for (const char separator : {';', '|', '\t'}) {
        if (numbers.find(separator) != std::string_view::npos) {
            return separator;
        }
    }
    const std::size_t space = line.find(' ');
    if (space != std::string_view::npos && space > 0 && isDigit(line[space - 1]) &&
        line.substr(0, space).find(',') == line.substr(0, space).rfind(',') &&
        trimmed(line.substr(space)).find_first_of("0123456789+-.") == 0) {
        return ' ';
    }
    for (const char separator : {'\t', ';', ','}) {
        if ((separator == ',' ? numbers : line).find(separator) != std::string_view::npos) {
            return separator;
        }
    }
    return ' ';
}

std::string unquoted(std::string_view field) {
    field = trimmed(field);
    for (const char quote : {'"', '\''}) {
        if (field.size() >= 2 && field.front() == quote && field.back() == quote) {
            std::string text(trimmed(field.substr(1, field.size() - 2)));
            replaceAll(text, "\"\"", "\"");
            return text;
        }
    }
    return std::string(field);
}

std::vector<std::string> splitFields(std::string_view line, char separator) {
    constexpr std::size_t maxFields = 256;
    std::vector<std::string> fields;
    bool quoted = false;
    std::size_t begin = 0;
    for (std::size_t at = 0; at <= line.size(); ++at) {
        if (at < line.size() && (line[at] != separator || quoted || fields.size() == maxFields)) {
            quoted = quoted != (line[at] == '"');
            continue;
        }
        std::string field = unquoted(line.substr(begin, at - begin));
        // Runs of blanks line columns up, while two commas hold an empty cell between them.
        if (!field.empty() || (separator != ' ' && separator != '\t')) {
            fields.push_back(std::move(field));
        }
        begin = at + 1;
    }
    while (!fields.empty() && fields.back().empty()) {
        fields.pop_back();
    }
    return fields;
}

/// A first row with a slip of the pen in it must not pass for a heading.
bool looksLikeHeading(std::span<const std::string> fields) {
    while (fields.front().empty()) {
        fields = fields.subspan(1);
    }
    const std::string& first = fields.front();
    if (isDigit(first.front()) || parseSeconds(first)) {
        return false;
    }
    const bool startsWithWord = first.find_first_of("0123456789") == std::string::npos &&
                                lowerCase(first) != "nan" && lowerCase(first) != "inf";
    const bool numberFollows = fields.size() > 1 && parseNumber(fields[1]);
    // "Take 2" is a title, but "n/a 0" was meant to start a time map.
    return !numberFollows || (startsWithWord && fields[1].size() <= 2 && fields[1] != "0");
}

} // namespace

std::optional<std::size_t> TableRow::find(std::initializer_list<std::string_view> words) const {
    for (std::size_t index = 0; index < fields.size(); ++index) {
        const std::string name = lowerCase(fields[index]);
        if (std::ranges::any_of(words,
                                [&](std::string_view word) { return name.starts_with(word); })) {
            return index;
        }
    }
    return std::nullopt;
}

void visitRows(std::string_view bytes, const std::string& name,
               const std::function<void(const TableRow&)>& visit) {
    std::string text = validUtf8(decodeText(bytes));
    if (text.find('\0') != std::string::npos) {
        throw Error(translatable("Core", "\"%1\" is not a text file."), {name});
    }
    replaceAll(text, "\r\r\n", "\n");
    replaceAll(text, "\r\n", "\n");
    for (const char* space : {"\u00A0", "\u202F", "\u3000"}) {
        replaceAll(text, space, " ");
    }
    TableRow row{.isHeading = true};
    for (std::size_t begin = 0; begin < text.size();) {
        const std::size_t end = std::min(text.find_first_of("\r\n", begin), text.size());
        row.line = trimmed(std::string_view(text).substr(begin, end - begin));
        begin = end + 1;
        ++row.lineNumber;
        row.separator = separatorOf(beforeComment(row.line));
        row.fields = splitFields(row.line, row.separator);
        if (!row.fields.empty() && !isComment(row.fields.front()) && !row.line.starts_with("; ")) {
            row.isHeading = row.isHeading && looksLikeHeading(row.fields);
            visit(row);
        }
    }
}

} // namespace selebi
