#include "core/platform/file_system.h"

#include <filesystem>

namespace selebi {
namespace {

namespace fs = std::filesystem;

std::string problemOf(const std::error_code& error) {
    return error ? error.message() : "";
}

} // namespace

PathStatus statusOfPath(const std::string& path) {
    using enum PathStatus::Kind;
    std::error_code error;
    const fs::file_status status = fs::status(path, error);
    if (!fs::exists(status)) {
        const bool isJustMissing = status.type() == fs::file_type::not_found && !path.empty();
        return {Missing, isJustMissing ? "" : problemOf(error)};
    }
    const auto changed = fs::last_write_time(path, error).time_since_epoch().count();
    return {fs::is_directory(status) ? Folder
            : fs::is_other(status)   ? PipeOrDevice
                                     : File,
            "", std::to_string(changed) + " " + std::to_string(fs::file_size(path, error))};
}

std::string physicalPath(const std::string& path) {
    // ".." after a link is not lexical.
    std::error_code error;
    const fs::path absolute = fs::absolute(path, error);
    const fs::path physical = fs::weakly_canonical(absolute, error);
    return (error ? absolute.lexically_normal() : physical).generic_string();
}

std::string physicalPathOfName(const std::string& path) {
    std::error_code error;
    const fs::path absolute = fs::absolute(path, error);
    return (physicalPath(absolute.parent_path()) / absolute.filename()).generic_string();
}

std::string rootOfPath(const std::string& path) {
    return path.starts_with('/') ? "/" : "";
}

std::string targetOfLinks(const std::string& path) {
    constexpr int maxLinks = 40;
    fs::path target = path;
    std::error_code error;
    for (int count = 0; count < maxLinks && fs::is_symlink(target, error); ++count) {
        target = target.parent_path() / fs::read_symlink(target, error);
    }
    return target;
}

bool areOneFile(const std::string& first, const std::string& second) {
    std::error_code error;
    return fs::equivalent(first, second, error);
}

std::string allowedFileName(std::string name) {
    return name;
}

std::string makeFolders(const std::string& path) {
    std::error_code error;
    fs::create_directories(path, error);
    return problemOf(error);
}

std::string replaceFile(const std::string& target, const std::string& replacement) {
    std::error_code error;
    if (const fs::file_status replaced = fs::status(target, error); fs::exists(replaced)) {
        fs::permissions(replacement, replaced.permissions(), error);
    }
    fs::rename(replacement, target, error);
    return problemOf(error);
}

void removeFile(const std::string& path) {
    std::error_code ignored;
    fs::remove(path, ignored);
}

std::int64_t freeBytesAt(const std::string& folder) {
    std::error_code error;
    const fs::space_info space = fs::space(folder, error);
    return error ? 0 : static_cast<std::int64_t>(space.available);
}

} // namespace selebi
