#include "core/platform/descriptors.h"

#include <cerrno>
#include <cstdlib>
#include <fcntl.h>
#include <sys/stat.h>
#include <system_error>
#include <unistd.h>

namespace selebi::descriptors {
namespace {

constexpr mode_t newPermissions = 0666; // less the user's mask

std::string pathOfDescriptor(int descriptor) {
    return "/proc/self/fd/" + std::to_string(descriptor);
}

template <typename Call>
std::int64_t despiteSignals(const Call& call) {
    ssize_t count = 0;
    do {
        count = call();
    } while (count < 0 && errno == EINTR);
    return count;
}

} // namespace

std::string lastFailure() {
    return std::generic_category().message(errno);
}

std::string scratchFolder() {
    const char* chosen = std::getenv("TMPDIR");
    if (chosen != nullptr && *chosen != '\0') {
        return chosen;
    }
    // /tmp is often held in memory.
    return access("/var/tmp", W_OK) == 0 ? "/var/tmp" : "/tmp";
}

int openToRead(const std::string& path) {
    return path == "-" ? duplicate(STDIN_FILENO) : open(path.c_str(), O_RDONLY | O_CLOEXEC);
}

int openToWrite(const std::string& path) {
    return path == "-" ? duplicate(STDOUT_FILENO) : open(path.c_str(), O_WRONLY | O_CLOEXEC);
}

int create(const std::string& path) {
    return open(path.c_str(), O_CREAT | O_EXCL | O_RDWR | O_CLOEXEC, newPermissions);
}

int createVanishing([[maybe_unused]] const std::string& folder, const std::string& /*sparePath*/) {
#ifdef O_TMPFILE
    const int descriptor = open(folder.c_str(), O_TMPFILE | O_RDWR | O_CLOEXEC, newPermissions);
    if (descriptor < 0 || access(pathOfDescriptor(descriptor).c_str(), F_OK) == 0) {
        return descriptor;
    }
    close(descriptor);
#endif
    return -1;
}

std::optional<std::string> keep(int descriptor, const std::string& sparePath) {
    const int result = linkat(AT_FDCWD, pathOfDescriptor(descriptor).c_str(), AT_FDCWD,
                              sparePath.c_str(), AT_SYMLINK_FOLLOW);
    return result == 0 ? std::optional(sparePath) : std::nullopt;
}

int duplicate(int descriptor) {
    return fcntl(descriptor, F_DUPFD_CLOEXEC, 0);
}

void close(int descriptor) {
    ::close(descriptor);
}

std::int64_t read(int descriptor, std::span<std::byte> bytes, std::optional<std::int64_t> offset) {
    return despiteSignals([&] {
        return offset ? pread(descriptor, bytes.data(), bytes.size(), *offset)
                      : ::read(descriptor, bytes.data(), bytes.size());
    });
}

std::int64_t write(int descriptor, std::span<const std::byte> bytes,
                   std::optional<std::int64_t> offset) {
    return despiteSignals([&] {
        return offset ? pwrite(descriptor, bytes.data(), bytes.size(), *offset)
                      : ::write(descriptor, bytes.data(), bytes.size());
    });
}

bool flush(int descriptor) {
    return fsync(descriptor) == 0 || errno == EINVAL || errno == ENOTSUP;
}

std::optional<Status> statusOf(int descriptor) {
    struct stat status {};
    if (fstat(descriptor, &status) != 0) {
        return std::nullopt;
    }
    return Status{status.st_size, S_ISREG(status.st_mode), S_ISDIR(status.st_mode)};
}

} // namespace selebi::descriptors
