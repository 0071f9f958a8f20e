#pragma once

#include <cstdint>
#include <memory>
#include <span>
#include <string>

namespace selebi {

/// An open file. Every failure is an Error that names the file and gives the system's reason.
class File {
public:
    File() = default;
    File(File&& other) noexcept { *this = std::move(other); }
    File& operator=(File&& other) noexcept;
    ~File();

    /// "-" is standard input or output. Writing is for pipes and devices that exist.
    [[nodiscard]] static File toRead(const std::string& path);
    [[nodiscard]] static File toWrite(const std::string& path);

    /// A new file in a folder, called `name` in messages. Where the system allows, it has no path
    /// and so cannot outlive the process; otherwise `path` is set, for the caller to remove.
    [[nodiscard]] static File temporary(const std::string& folder, const std::string& name,
                                        std::string& path);
    /// A file that is gone once closed; by default in $TMPDIR or the system's folder for these.
    [[nodiscard]] static File scratch(const std::string& folder = {}, const std::string& name = {});

    /// Gives a temporary file without a path one in its folder, and returns it.
    [[nodiscard]] std::string link(const std::string& folder) const;

    /// The same file, open a second time. The two share the place of read() and write().
    [[nodiscard]] File duplicate() const;
    /// Leaves the descriptor to a library that will close it.
    [[nodiscard]] int release();

    /// Makes this scratch file the stand-in for a pipe or a device.
    void standInFor(std::string path) { outletPath_ = std::move(path); }
    /// That pipe, opened on first use; else null. A writer that never goes back may write there at
    /// once, and leave this file empty.
    [[nodiscard]] File* outlet();

    /// These fill `bytes` unless the file ends, and return the count. readAt() and writeAt() may
    /// be called from several threads at once.
    std::size_t read(std::span<std::byte> bytes);
    [[nodiscard]] std::size_t readAt(std::int64_t offset, std::span<std::byte> bytes) const;
    void write(std::span<const std::byte> bytes);
    void writeAt(std::int64_t offset, std::span<const std::byte> bytes);
    /// Waits until the content is on the disk.
    void flush();

    [[nodiscard]] std::int64_t size() const;
    /// False for a pipe or a device.
    [[nodiscard]] bool isRegular() const;
    [[nodiscard]] int descriptor() const { return descriptor_; }

private:
    File(int descriptor, std::string name) : descriptor_(descriptor), name_(std::move(name)) {}

    int descriptor_ = -1;
    std::string name_;
    std::string outletPath_;
    std::unique_ptr<File> outlet_;
};

} // namespace selebi
