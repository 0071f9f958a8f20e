#include "core/listening/csv.h"

#include "core/files/text.h"

namespace selebi {

std::string csvText(std::string text) {
    const std::size_t first = text.find_first_not_of(" \t\r\n");
    if (first != std::string::npos && text.find_first_of("=+-@", first) == first) {
        text.insert(text.begin(), '\'');
    }
    replaceAll(text, "\"", "\"\"");
    return '"' + text + '"';
}

std::string csvLine(std::initializer_list<std::string> fields) {
    std::string line;
    for (const std::string& field : fields) {
        line += field + (&field + 1 == fields.end() ? "\r\n" : ",");
    }
    return line;
}

std::string csvHeading(std::initializer_list<std::string> fields) {
    return "\xEF\xBB\xBF" + csvLine(fields);
}

} // namespace selebi
