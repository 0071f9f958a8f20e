#include "core/files/atomic_file.h"

#include "core/base/message.h"
#include "core/files/paths.h"

#include <filesystem>

namespace selebi {
namespace {

void checkWritten(const std::string& path, const std::error_code& error) {
    if (error) {
        throw Error(translatable("Core", "Cannot write \"%1\": %2."), {path, error.message()});
    }
}

std::string followLinks(std::filesystem::path path) {
    constexpr int maxLinks = 40;
    std::error_code error;
    for (int count = 0; count < maxLinks && std::filesystem::is_symlink(path, error); ++count) {
        path = path.parent_path() / std::filesystem::read_symlink(path, error);
    }
    return path.string();
}

} // namespace

AtomicFile::AtomicFile(const std::string& path) : path_(path) {
    std::error_code error;
    const auto status = std::filesystem::status(path, error);
    if (path == "-" || std::filesystem::is_other(status)) {
        file_ = File::scratch();
        file_.standInFor(path);
        return;
    }
    if (std::filesystem::is_directory(status)) {
        throw Error(translatable("Core", "\"%1\" is a folder, not a file."), {path});
    }
    if (std::filesystem::exists(status)) {
        // A rename would go past a write protection.
        [[maybe_unused]] const File writable = File::toWrite(path);
    } else if (status.type() != std::filesystem::file_type::not_found || path.empty()) {
        checkWritten(path, error);
    }
    target_ = followLinks(path);
    file_ = File::temporary(folderOf(target_), path, temporaryPath_);
}

AtomicFile::~AtomicFile() {
    if (!temporaryPath_.empty()) {
        std::error_code ignored;
        std::filesystem::remove(temporaryPath_, ignored);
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
    std::error_code error;
    const auto replaced = std::filesystem::status(target_, error);
    if (std::filesystem::exists(replaced)) {
        file_.flush(); // or a power cut could take the old content and the new
    }
    if (temporaryPath_.empty()) {
        temporaryPath_ = file_.link(folderOf(target_));
    }
    if (std::filesystem::exists(replaced)) {
        std::filesystem::permissions(temporaryPath_, replaced.permissions(), error);
    }
    std::filesystem::rename(temporaryPath_, target_, error);
    checkWritten(path_, error);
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
