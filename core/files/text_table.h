#pragma once

#include <functional>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace selebi {

/// Of a time map or label file.
constexpr std::size_t maxTableBytes = std::size_t{16} << 20;

struct TableRow {
    int lineNumber = 0;
    std::string_view line;
    std::vector<std::string> fields; ///< trimmed and unquoted, with no empty ones at the end
    char separator = ' ';
    bool isHeading = false; ///< words above the first row of numbers

    /// The first field that starts with one of these words, in either case.
    [[nodiscard]] std::optional<std::size_t>
    find(std::initializer_list<std::string_view> words) const;
    /// Empty past the last.
    [[nodiscard]] std::string field(std::size_t index) const {
        return index < fields.size() ? fields[index] : std::string();
    }
};

/// Visits the rows of a table of numbers, however an editor or a spreadsheet saved it: in any
/// Unicode encoding, with any line ends, and with tabs, semicolons, commas, bars or spaces between
/// fields. Passes over blank lines and comments. Throws Error if the file is not text.
void visitRows(std::string_view bytes, const std::string& name,
               const std::function<void(const TableRow&)>& visit);

} // namespace selebi
