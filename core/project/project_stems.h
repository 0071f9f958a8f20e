#pragma once

#include "core/project/project.h"

namespace selebi {

/// A project's recording, and then its stems.
[[nodiscard]] std::vector<Stem> allStemsOf(const Project& project);
/// In frames, as they were when they were added; 0 if it has none.
[[nodiscard]] Position longestStemOf(const Project& project);

/// The files that a project reads, and that nothing may therefore be written over.
[[nodiscard]] std::vector<std::string> pathsNeededBy(const Project& project);

} // namespace selebi
