#pragma once

#include <cstdint>
#include <string>

// What depends on the system about paths. They are UTF-8, and those that come back have forward
// slashes. A "problem" is the system's reason for a failure, and is empty after a success.

namespace selebi {

struct PathStatus {
    enum class Kind { Missing, File, Folder, PipeOrDevice };
    Kind kind = Kind::Missing;
    std::string problem; ///< if it cannot even be told that it is missing
    std::string stamp;   ///< changes when a file does
};

[[nodiscard]] PathStatus statusOfPath(const std::string& path);

/// Absolute, with links followed as far as the path exists.
[[nodiscard]] std::string physicalPath(const std::string& path);
/// Likewise, except that a link at its end stays.
[[nodiscard]] std::string physicalPathOfName(const std::string& path);
/// How an absolute path begins, such as "/", "C:/" or "//server/share/". Empty for any other.
[[nodiscard]] std::string rootOfPath(const std::string& path);
/// Where a link leads, even if nothing is there yet; or else the path itself.
[[nodiscard]] std::string targetOfLinks(const std::string& path);
/// False unless both exist.
[[nodiscard]] bool areOneFile(const std::string& first, const std::string& second);

/// The nearest name for a file that this system allows, which is mostly the name itself.
[[nodiscard]] std::string allowedFileName(std::string name);

/// These give the problem. A file is replaced in one step.
[[nodiscard]] std::string makeFolders(const std::string& path);
[[nodiscard]] std::string replaceFile(const std::string& target, const std::string& replacement);
void removeFile(const std::string& path);

/// 0 if it cannot be told.
[[nodiscard]] std::int64_t freeBytesAt(const std::string& folder);

} // namespace selebi
