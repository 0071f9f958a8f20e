#include "core/platform/file.h"

#include "core/base/message.h"

#include <cerrno>
#include <cstdlib>
#include <fcntl.h>
#include <random>
#include <sys/stat.h>
#include <system_error>
#include <unistd.h>
#include <utility>

namespace selebi {
namespace {

[[noreturn]] void failToRead(const std::string& name) {
    const std::string reason = std::generic_category().message(errno);
    throw Error(translatable("Core", "Cannot read \"%1\": %2."), {name, reason});
}

[[noreturn]] void failToWrite(const std::string& name) {
    const std::string reason = std::generic_category().message(errno);
    throw Error(translatable("Core", "Cannot write \"%1\": %2."), {name, reason});
}

std::string randomPathIn(const std::string& folder) {
    std::random_device random;
    return folder + "/.selebi-" + std::to_string(random()) + std::to_string(random()) + ".part";
}

std::string pathOfDescriptor(int descriptor) {
    return "/proc/self/fd/" + std::to_string(descriptor);
}

std::string scratchFolder() {
    const char* chosen = std::getenv("TMPDIR");
    if (chosen != nullptr && *chosen != '\0') {
        return chosen;
    }
    // /tmp is often held in memory.
    return access("/var/tmp", W_OK) == 0 ? "/var/tmp" : "/tmp";
}

/// Repeats a system call until it has moved `size` bytes or reached the end. -1 for a failure.
template <typename Call>
std::int64_t transfer(std::size_t size, Call call) {
    std::size_t done = 0;
    while (done < size) {
        const ssize_t count = call(done);
        if (count == 0) {
            break;
        }
        if (count < 0 && errno != EINTR) {
            return -1;
        }
        done += count < 0 ? 0 : count;
    }
    return static_cast<std::int64_t>(done);
}

} // namespace

File& File::operator=(File&& other) noexcept {
    std::swap(descriptor_, other.descriptor_);
    std::swap(name_, other.name_);
    std::swap(outletPath_, other.outletPath_);
    std::swap(outlet_, other.outlet_);
    return *this;
}

File::~File() {
    if (descriptor_ >= 0) {
        close(descriptor_);
    }
}

File File::toRead(const std::string& path) {
    File file(path == "-" ? fcntl(STDIN_FILENO, F_DUPFD_CLOEXEC, 0)
                          : open(path.c_str(), O_RDONLY | O_CLOEXEC),
              path);
    struct stat status {};
    if (file.descriptor_ < 0 || fstat(file.descriptor_, &status) != 0) {
        failToRead(path);
    }
    if (S_ISDIR(status.st_mode)) {
        throw Error(translatable("Core", "\"%1\" is a folder, not a file."), {path});
    }
    return file;
}

File File::toWrite(const std::string& path) {
    File file(path == "-" ? fcntl(STDOUT_FILENO, F_DUPFD_CLOEXEC, 0)
                          : open(path.c_str(), O_WRONLY | O_CLOEXEC),
              path);
    if (file.descriptor_ < 0) {
        failToWrite(path);
    }
    return file;
}

File File::temporary(const std::string& folder, const std::string& name, std::string& path) {
    constexpr mode_t permissions = 0666; // less the user's mask
    path.clear();
#ifdef O_TMPFILE
    File nameless(open(folder.c_str(), O_TMPFILE | O_RDWR | O_CLOEXEC, permissions), name);
    if (nameless.descriptor_ >= 0 &&
        access(pathOfDescriptor(nameless.descriptor_).c_str(), F_OK) == 0) {
        return nameless;
    }
#endif
    const std::string chosen = randomPathIn(folder);
    File file(open(chosen.c_str(), O_CREAT | O_EXCL | O_RDWR | O_CLOEXEC, permissions), name);
    if (file.descriptor_ < 0) {
        failToWrite(name);
    }
    path = chosen;
    return file;
}

File File::scratch(const std::string& folder, const std::string& name) {
    const std::string chosen = folder.empty() ? scratchFolder() : folder;
    std::string path;
    File file = temporary(chosen, name.empty() ? chosen : name, path);
    if (!path.empty()) {
        unlink(path.c_str());
    }
    return file;
}

std::string File::link(const std::string& folder) const {
    std::string path = randomPathIn(folder);
    if (linkat(AT_FDCWD, pathOfDescriptor(descriptor_).c_str(), AT_FDCWD, path.c_str(),
               AT_SYMLINK_FOLLOW) != 0) {
        failToWrite(name_);
    }
    return path;
}

File File::duplicate() const {
    File copy(fcntl(descriptor_, F_DUPFD_CLOEXEC, 0), name_);
    if (copy.descriptor_ < 0) {
        failToRead(name_);
    }
    return copy;
}

int File::release() {
    return std::exchange(descriptor_, -1);
}

File* File::outlet() {
    if (!outlet_ && !outletPath_.empty()) {
        outlet_ = std::make_unique<File>(toWrite(outletPath_));
    }
    return outlet_.get();
}

std::size_t File::read(std::span<std::byte> bytes) {
    const std::int64_t count = transfer(bytes.size(), [&](std::size_t done) {
        return ::read(descriptor_, bytes.data() + done, bytes.size() - done);
    });
    if (count < 0) {
        failToRead(name_);
    }
    return count;
}

std::size_t File::readAt(std::int64_t offset, std::span<std::byte> bytes) const {
    const std::int64_t count = transfer(bytes.size(), [&](std::size_t done) {
        return pread(descriptor_, bytes.data() + done, bytes.size() - done,
                     offset + static_cast<off_t>(done));
    });
    if (count < 0) {
        failToRead(name_);
    }
    return count;
}

void File::write(std::span<const std::byte> bytes) {
    const std::int64_t count = transfer(bytes.size(), [&](std::size_t done) {
        return ::write(descriptor_, bytes.data() + done, bytes.size() - done);
    });
    if (count != std::ssize(bytes)) {
        failToWrite(name_);
    }
}

void File::writeAt(std::int64_t offset, std::span<const std::byte> bytes) {
    const std::int64_t count = transfer(bytes.size(), [&](std::size_t done) {
        return pwrite(descriptor_, bytes.data() + done, bytes.size() - done,
                      offset + static_cast<off_t>(done));
    });
    if (count != std::ssize(bytes)) {
        failToWrite(name_);
    }
}

void File::flush() {
    if (fsync(descriptor_) != 0 && errno != EINVAL && errno != ENOTSUP) {
        failToWrite(name_);
    }
}

std::int64_t File::size() const {
    struct stat status {};
    if (fstat(descriptor_, &status) != 0) {
        failToRead(name_);
    }
    return status.st_size;
}

bool File::isRegular() const {
    struct stat status {};
    return fstat(descriptor_, &status) == 0 && S_ISREG(status.st_mode);
}

} // namespace selebi
