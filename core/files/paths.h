#pragma once

#include <string>

namespace selebi {

// Paths are UTF-8 strings throughout.

[[nodiscard]] std::string absolutePath(const std::string& path);
/// The absolute folder that holds a path.
[[nodiscard]] std::string folderOf(const std::string& path);
/// "loop" for "drums/loop.wav".
[[nodiscard]] std::string stemOf(const std::string& path);
/// In lower case, without the dot.
[[nodiscard]] std::string extensionOf(const std::string& path);
/// `path` as seen from `folder`, and the way back.
[[nodiscard]] std::string relativePath(const std::string& path, const std::string& folder);
[[nodiscard]] std::string resolvePath(const std::string& path, const std::string& folder);

[[nodiscard]] bool pathExists(const std::string& path);
/// Text that changes when the file does.
[[nodiscard]] std::string fileStamp(const std::string& path);
/// Whether two paths lead to one file, through links too, or would once it is written.
[[nodiscard]] bool isSameFile(const std::string& first, const std::string& second);
/// Throws Error if writing to `output` would destroy `input`.
void refuseOverwriting(const std::string& input, const std::string& output);
/// Makes a folder and those above it. Throws Error.
void makeFolder(const std::string& path);

} // namespace selebi
