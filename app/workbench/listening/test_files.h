#pragma once

#include <QString>

namespace selebi {

/// Where results files were last kept; at first the user's documents.
[[nodiscard]] QString testFolder();
void rememberTestFolder(const QString& resultsPath);

/// For a file dialog.
[[nodiscard]] QString testFilter();
[[nodiscard]] QString withTestExtension(const QString& path);

} // namespace selebi
