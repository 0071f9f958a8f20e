#pragma once

#include "core/platform/file.h"

#include <string>
#include <string_view>

namespace selebi {

/// The one way in which files are written: whatever is at the path stays whole until commit(),
/// and nothing is left behind without it. A link is followed and permissions are kept. "-" is
/// standard output, which like a pipe or a device gets the content on commit(), or at
/// once what is written to file().outlet().
class AtomicFile {
public:
    /// Throws Error, as does commit(), naming the path and the cause.
    explicit AtomicFile(const std::string& path);
    ~AtomicFile();
    AtomicFile(const AtomicFile&) = delete;
    AtomicFile& operator=(const AtomicFile&) = delete;

    [[nodiscard]] File& file() { return file_; }
    /// Another temporary file on the same disk.
    [[nodiscard]] File scratch() const;
    void commit();

private:
    std::string path_;
    std::string target_; ///< empty for a pipe or a device
    std::string temporaryPath_;
    File file_;
};

/// Writes a whole file through an AtomicFile.
void writeFile(const std::string& path, std::string_view bytes);

/// The bytes of a file. Throws Error if it cannot be read or is larger than the limit.
[[nodiscard]] std::string readFile(const std::string& path, std::size_t maxBytes);

} // namespace selebi
