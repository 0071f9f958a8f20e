#pragma once

#include "core/project/project.h"

namespace selebi {

constexpr std::string_view projectExtension = "selebi";

/// Atomic. Throws Error, also if the path is that of the project's audio.
void saveProject(const Project& project, const std::string& path);

/// Throws Error for a damaged file or one from a newer release. Does not look for the audio.
[[nodiscard]] Project loadProject(const std::string& path);

/// The content of a project file at `path`, which places relative paths and is named in messages.
[[nodiscard]] std::string projectAsText(const Project& project, const std::string& path);
[[nodiscard]] Project parseProject(std::string_view bytes, const std::string& path);

} // namespace selebi
