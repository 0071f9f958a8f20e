#include "core/files/paths.h"

#include "core/base/message.h"
#include "core/files/text.h"
#include "core/files/utf8_path.h"
#include "core/platform/file_system.h"

namespace selebi {

std::string absolutePath(const std::string& path) {
    return path.empty() ? path : physicalPathOfName(path);
}

std::string folderOf(const std::string& path) {
    const std::string absolute = absolutePath(path);
    return absolute.substr(0, std::max(absolute.rfind('/'), rootOfPath(absolute).size()));
}

std::string stemOf(const std::string& path) {
    return utf8OfPath(pathOfUtf8(path).stem());
}

std::string extensionOf(const std::string& path) {
    const std::string extension = utf8OfPath(pathOfUtf8(path).extension());
    return extension.empty() ? extension : lowerCase(extension.substr(1));
}

std::string relativePath(const std::string& path, const std::string& folder) {
    std::string to = absolutePath(path);
    const std::string from = physicalPath(folder);
    const std::string root = rootOfPath(to);
    if (root.empty() || root != rootOfPath(from)) { // no way leads from one drive to another
        return to;
    }
    return utf8OfPath(pathOfUtf8("/" + to.substr(root.size()))
                          .lexically_relative(pathOfUtf8("/" + from.substr(root.size()))));
}

std::string resolvePath(const std::string& path, const std::string& folder) {
    const bool needsFolder = !path.empty() && !folder.empty() && rootOfPath(path).empty();
    return absolutePath(needsFolder ? folder + (folder.ends_with('/') ? "" : "/") + path : path);
}

bool pathExists(const std::string& path) {
    return statusOfPath(path).kind != PathStatus::Kind::Missing;
}

std::string fileStamp(const std::string& path) {
    return statusOfPath(path).stamp;
}

bool isSameFile(const std::string& first, const std::string& second) {
    if (first.empty() || second.empty() || first == "-" || second == "-") {
        return false;
    }
    return areOneFile(first, second) || physicalPath(first) == physicalPath(second);
}

void refuseOverwriting(const std::string& input, const std::string& output) {
    if (isSameFile(input, output)) {
        throw Error(translatable("Core", "Writing \"%1\" would overwrite the source \"%2\". "
                                         "Choose another name."),
                    {output, input});
    }
}

void makeFolder(const std::string& path) {
    if (const std::string problem = makeFolders(path); !problem.empty()) {
        throw Error(translatable("Core", "Cannot make the folder \"%1\": %2."), {path, problem});
    }
}

} // namespace selebi
