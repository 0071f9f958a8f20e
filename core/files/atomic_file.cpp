#include "core/files/atomic_file.h"

#include "core/base/message.h"
#include "core/files/paths.h"
#include "core/files/utf8_path.h"
#include "core/platform/file_system.h"

namespace selebi {
namespace {

void checkWritten(const std::string& path, const std::string& problem) {
    if (!problem.empty()) {
        throw Error(translatable("Core", "Cannot write \"%1\": %2."), {path, problem});
    }
}

} // namespace

AtomicFile::AtomicFile(const std::string& path) : path_(path) {
    const PathStatus status = statusOfPath(path);
    if (path == "-" || status.kind == PathStatus::Kind::PipeOrDevice) {
        file_ = File::scratch();
        file_.standInFor(path);
        return;
    }
    if (status.kind == PathStatus::Kind::Folder) {
        throw Error(translatable("Core", "\"%1\" is a folder, not a file."), {path});
    }
    if (const std::string name = utf8OfPath(pathOfUtf8(path).filename());
        allowedFileName(name) != name) {
        throw Error(
            translatable("Core", "This system allows no file named \"%1\". \"%2\" would do."),
            {name, allowedFileName(name)});
    }
    checkWritten(path, status.problem);
    if (status.kind == PathStatus::Kind::File) {
        // A rename would go past a write protection.
        [[maybe_unused]] const File writable = File::toWrite(path);
    }
    target_ = targetOfLinks(path);
    file_ = File::temporary(folderOf(target_), path, temporaryPath_);
}

AtomicFile::~AtomicFile() {
    if (!temporaryPath_.empty()) {
        removeFile(temporaryPath_);
    }
}

File AtomicFile::scratch() const {
    return target_.empty() ? File::scratch() : File::scratch(folderOf(target_), path_);
}

void AtomicFile::commit() {
    if (target_.empty()) {
        File destination = std::move(*file_.outlet()); // and closed here, to end the stream
        std::vector<std::byte> bytes(std::size_t{1} << 18);
        for (std::int64_t at = 0; at < file_.size(); at += std::ssize(bytes)) {
            const std::size_t count = file_.readAt(at, bytes);
            destination.write(std::span(bytes).first(count));
        }
        return;
    }
    if (pathExists(target_)) {
        file_.flush(); // or a power cut could take the old content and the new
    }
    if (temporaryPath_.empty()) {
        temporaryPath_ = file_.link(folderOf(target_));
    }
    checkWritten(path_, replaceFile(target_, temporaryPath_));
    temporaryPath_.clear();
}

void writeFile(const std::string& path, std::string_view bytes) {
    AtomicFile output(path);
    output.file().write(std::as_bytes(std::span(bytes)));
    output.commit();
}

std::string readFile(const std::string& path, std::size_t maxBytes) {
    File file = File::toRead(path);
    std::string bytes;
    std::string piece(std::size_t{1} << 16, '\0');
    bool tooLarge = static_cast<std::size_t>(file.size()) > maxBytes;
    while (!tooLarge) {
        const std::size_t count = file.read(std::as_writable_bytes(std::span(piece)));
        if (count == 0) {
            return bytes;
        }
        bytes.append(piece, 0, count);
        tooLarge = bytes.size() > maxBytes;
    }
    throw Error(translatable("Core", "\"%1\" is larger than the limit of %2 MB for such a file."),
                {path, numberText(static_cast<double>(maxBytes) / (1 << 20))});
}

} // namespace selebi
