#include "core/platform/file.h"

#include "core/base/message.h"
#include "core/platform/descriptors.h"
#include "core/platform/file_system.h"

#include <random>
#include <utility>

namespace selebi {
namespace {

[[noreturn]] void failToRead(const std::string& name) {
    const std::string reason = descriptors::lastFailure();
    throw Error(translatable("Core", "Cannot read \"%1\": %2."), {name, reason});
}

[[noreturn]] void failToWrite(const std::string& name) {
    const std::string reason = descriptors::lastFailure();
    throw Error(translatable("Core", "Cannot write \"%1\": %2."), {name, reason});
}

std::string randomPathIn(const std::string& folder) {
    std::random_device random;
    return folder + "/.selebi-" + std::to_string(random()) + std::to_string(random()) + ".part";
}

/// Repeats a system call until it has moved all the bytes or reached the end. -1 for a failure.
template <typename Byte, typename Call>
std::int64_t transfer(Call call, int descriptor, std::span<Byte> bytes,
                      std::optional<std::int64_t> offset = {}) {
    std::int64_t done = 0;
    while (done < std::ssize(bytes)) {
        const std::int64_t count =
            call(descriptor, bytes.subspan(done), offset ? *offset + done : offset);
        if (count <= 0) {
            return count < 0 ? -1 : done;
        }
        done += count;
    }
    return done;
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
        descriptors::close(descriptor_);
    }
}

File File::toRead(const std::string& path) {
    File file(descriptors::openToRead(path), path);
    const auto status =
        file.descriptor_ >= 0 ? descriptors::statusOf(file.descriptor_) : std::nullopt;
    if (!status) {
        failToRead(path);
    }
    if (status->isFolder) {
        throw Error(translatable("Core", "\"%1\" is a folder, not a file."), {path});
    }
    return file;
}

File File::toWrite(const std::string& path) {
    File file(descriptors::openToWrite(path), path);
    if (file.descriptor_ < 0) {
        failToWrite(path);
    }
    return file;
}

File File::temporary(const std::string& folder, const std::string& name, std::string& path) {
    path.clear();
    if (File vanishing(descriptors::createVanishing(folder, randomPathIn(folder)), name);
        vanishing.descriptor_ >= 0) {
        return vanishing;
    }
    const std::string chosen = randomPathIn(folder);
    File file(descriptors::create(chosen), name);
    if (file.descriptor_ < 0) {
        failToWrite(name);
    }
    path = chosen;
    return file;
}

File File::scratch(const std::string& folder, const std::string& name) {
    const std::string chosen = folder.empty() ? descriptors::scratchFolder() : folder;
    std::string path;
    File file = temporary(chosen, name.empty() ? chosen : name, path);
    if (!path.empty()) {
        removeFile(path);
    }
    return file;
}

std::string File::link(const std::string& folder) const {
    const std::optional<std::string> path = descriptors::keep(descriptor_, randomPathIn(folder));
    if (!path) {
        failToWrite(name_);
    }
    return *path;
}

File File::duplicate() const {
    File copy(descriptors::duplicate(descriptor_), name_);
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
    const std::int64_t count = transfer(descriptors::read, descriptor_, bytes);
    if (count < 0) {
        failToRead(name_);
    }
    return count;
}

std::size_t File::readAt(std::int64_t offset, std::span<std::byte> bytes) const {
    const std::int64_t count = transfer(descriptors::read, descriptor_, bytes, offset);
    if (count < 0) {
        failToRead(name_);
    }
    return count;
}

void File::write(std::span<const std::byte> bytes) {
    if (transfer(descriptors::write, descriptor_, bytes) != std::ssize(bytes)) {
        failToWrite(name_);
    }
}

void File::writeAt(std::int64_t offset, std::span<const std::byte> bytes) {
    if (transfer(descriptors::write, descriptor_, bytes, offset) != std::ssize(bytes)) {
        failToWrite(name_);
    }
}

void File::flush() {
    if (!descriptors::flush(descriptor_)) {
        failToWrite(name_);
    }
}

std::int64_t File::size() const {
    const auto status = descriptors::statusOf(descriptor_);
    if (!status) {
        failToRead(name_);
    }
    return status->size;
}

bool File::isRegular() const {
    const auto status = descriptors::statusOf(descriptor_);
    return status && status->isRegular;
}

} // namespace selebi
