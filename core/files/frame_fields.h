#pragma once

#include "core/files/text_table.h"

namespace selebi {

// For tables whose rows start with a sample frame.

/// The fields before any comment.
[[nodiscard]] std::vector<std::string> fieldsBeforeComment(const TableRow& row);

/// A frame, which may be written in groups of three digits. Throws Error, with the file's `name`
/// and the line number, for anything else and for a number that could be read in two ways.
[[nodiscard]] double frameInField(const std::string& field, const std::string& name,
                                  int lineNumber);

} // namespace selebi
