#pragma once

#include <cstdint>
#include <optional>
#include <span>
#include <string>

/// What File needs of each system. A failure gives -1, false or nothing, and lastFailure() says
/// why.
namespace selebi::descriptors {

struct Status {
    std::int64_t size = 0;
    bool isRegular = false;
    bool isFolder = false;
};

[[nodiscard]] std::string lastFailure();
[[nodiscard]] std::string scratchFolder();

/// "-" is standard input or output.
[[nodiscard]] int openToRead(const std::string& path);
[[nodiscard]] int openToWrite(const std::string& path);
[[nodiscard]] int create(const std::string& path);
/// A file in the folder that is gone once it is closed, however the process ends. It may show
/// meanwhile at `sparePath`, which is free and in that folder.
[[nodiscard]] int createVanishing(const std::string& folder, const std::string& sparePath);
/// Lets such a file stay, at its own path or else at the spare one, and gives that path.
[[nodiscard]] std::optional<std::string> keep(int descriptor, const std::string& sparePath);
[[nodiscard]] int duplicate(int descriptor);
void close(int descriptor);

/// These may move fewer bytes than were asked for, and none at the end. With an offset they leave
/// the file's own place alone, and several threads may call them at once.
[[nodiscard]] std::int64_t read(int descriptor, std::span<std::byte> bytes,
                                std::optional<std::int64_t> offset);
[[nodiscard]] std::int64_t write(int descriptor, std::span<const std::byte> bytes,
                                 std::optional<std::int64_t> offset);
[[nodiscard]] bool flush(int descriptor);
[[nodiscard]] std::optional<Status> statusOf(int descriptor);

} // namespace selebi::descriptors
