#include "core/files/paths.h"

#include "core/base/message.h"
#include "core/files/text.h"

#include <filesystem>

namespace selebi {
namespace {

/// With links followed as far as the path exists, since ".." after a link is not lexical.
std::filesystem::path physicalPath(const std::filesystem::path& path) {
    std::error_code error;
    const auto absolute = std::filesystem::absolute(path, error);
    const auto physical = std::filesystem::weakly_canonical(absolute, error);
    return error ? absolute.lexically_normal() : physical;
}

} // namespace

std::string absolutePath(const std::string& path) {
    if (path.empty()) {
        return path;
    }
    std::error_code error;
    const auto absolute = std::filesystem::absolute(path, error);
    return (physicalPath(absolute.parent_path()) / absolute.filename()).generic_string();
}

std::string folderOf(const std::string& path) {
    return std::filesystem::path(absolutePath(path)).parent_path().generic_string();
}

std::string stemOf(const std::string& path) {
    return std::filesystem::path(path).stem().string();
}

std::string extensionOf(const std::string& path) {
    const std::string extension = std::filesystem::path(path).extension().string();
    return extension.empty() ? extension : lowerCase(extension.substr(1));
}

std::string relativePath(const std::string& path, const std::string& folder) {
    const auto relative =
        std::filesystem::path(absolutePath(path)).lexically_relative(physicalPath(folder));
    return relative.empty() ? path : relative.generic_string();
}

std::string resolvePath(const std::string& path, const std::string& folder) {
    return path.empty() ? path : absolutePath((std::filesystem::path(folder) / path).string());
}

bool pathExists(const std::string& path) {
    std::error_code error;
    return std::filesystem::exists(path, error);
}

std::string fileStamp(const std::string& path) {
    std::error_code error;
    const auto changed = std::filesystem::last_write_time(path, error).time_since_epoch().count();
    return std::to_string(changed) + " " + std::to_string(std::filesystem::file_size(path, error));
}

bool isSameFile(const std::string& first, const std::string& second) {
    if (first.empty() || second.empty() || first == "-" || second == "-") {
        return false;
    }
    std::error_code error;
    return std::filesystem::equivalent(first, second, error) ||
           physicalPath(first) == physicalPath(second);
}

void refuseOverwriting(const std::string& input, const std::string& output) {
    if (isSameFile(input, output)) {
        throw Error(translatable("Core", "Writing \"%1\" would overwrite the source \"%2\". "
                                         "Choose another name."),
                    {output, input});
    }
}

void makeFolder(const std::string& path) {
    std::error_code error;
    std::filesystem::create_directories(path, error);
    if (error) {
        throw Error(translatable("Core", "Cannot make the folder \"%1\": %2."),
                    {path, error.message()});
    }
}

} // namespace selebi
