#include "core/platform/descriptors.h"

#include "core/platform/windows/win32.h"

#include <array>
#include <fcntl.h>
#include <io.h>
#include <mutex>
#include <tuple>

namespace selebi::descriptors {
namespace {

using win32::handleOf;

constexpr std::size_t mostBytesAtOnce = std::size_t{1} << 24;

int descriptorFor(win32::Handle handle) {
    if (!handle) {
        return -1;
    }
    const int descriptor =
        _open_osfhandle(reinterpret_cast<std::intptr_t>(handle.get()), _O_BINARY | _O_NOINHERIT);
    if (descriptor >= 0) {
        std::ignore = handle.release();
    } else {
        SetLastError(ERROR_TOO_MANY_OPEN_FILES);
    }
    return descriptor;
}

win32::Handle createAt(const std::string& path) {
    return win32::openPath(path, GENERIC_READ | GENERIC_WRITE | DELETE, CREATE_NEW);
}

/// Unlike FILE_FLAG_DELETE_ON_CLOSE, this can be taken back.
bool setVanishing(HANDLE handle, bool vanishes) {
    FILE_DISPOSITION_INFO disposition{static_cast<BOOLEAN>(vanishes)};
    return SetFileInformationByHandle(handle, FileDispositionInfo, &disposition,
                                      sizeof disposition) != 0;
}

/// Windows moves the file's own place even for a call with an offset, so that is put back.
template <typename Call, typename Byte>
std::int64_t moveBytes(Call call, int descriptor, std::span<Byte> bytes,
                       std::optional<std::int64_t> offset) {
    static std::array<std::mutex, 64> placeLocks;
    HANDLE handle = handleOf(descriptor);
    std::unique_lock lock(placeLocks[static_cast<unsigned>(descriptor) % placeLocks.size()],
                          std::defer_lock);
    LARGE_INTEGER place{};
    OVERLAPPED at{};
    if (offset) {
        lock.lock();
        SetFilePointerEx(handle, {}, &place, FILE_CURRENT);
        at.Offset = static_cast<DWORD>(*offset);
        at.OffsetHigh = static_cast<DWORD>(*offset >> 32);
    }
    DWORD count = 0;
    const auto size = static_cast<DWORD>(std::min(bytes.size(), mostBytesAtOnce));
    const bool worked = call(handle, bytes.data(), size, &count, offset ? &at : nullptr) != 0;
    const DWORD failure = GetLastError();
    if (offset) {
        SetFilePointerEx(handle, place, nullptr, FILE_BEGIN);
    }
    SetLastError(failure);
    return worked                                                        ? std::int64_t{count}
           : failure == ERROR_HANDLE_EOF || failure == ERROR_BROKEN_PIPE ? 0
                                                                         : -1;
}

} // namespace

std::string lastFailure() {
    return win32::lastProblem();
}

std::string scratchFolder() {
    return win32::plainPath(
        win32::textFrom([](wchar_t* text, DWORD room) { return GetTempPathW(room, text); }));
}

int openToRead(const std::string& path) {
    return descriptorFor(path == "-" ? win32::copyOf(GetStdHandle(STD_INPUT_HANDLE), false)
                                     : win32::openPath(path, GENERIC_READ));
}

int openToWrite(const std::string& path) {
    return descriptorFor(path == "-" ? win32::copyOf(GetStdHandle(STD_OUTPUT_HANDLE), false)
                                     : win32::openPath(path, GENERIC_WRITE));
}

int create(const std::string& path) {
    return descriptorFor(createAt(path));
}

int createVanishing(const std::string& /*folder*/, const std::string& sparePath) {
    win32::Handle handle = createAt(sparePath);
    if (handle && !setVanishing(handle.get(), true)) {
        handle.reset();
        DeleteFileW(win32::longPath(sparePath).c_str());
    }
    return descriptorFor(std::move(handle));
}

std::optional<std::string> keep(int descriptor, const std::string& sparePath) {
    // The name alone is asked for, since some drives cannot tell a file's whole path.
    struct {
        FILE_NAME_INFO info;
        std::array<wchar_t, 32768> rest;
    } name{};
    HANDLE handle = handleOf(descriptor);
    if (!setVanishing(handle, false) ||
        GetFileInformationByHandleEx(handle, FileNameInfo, &name, sizeof name) == 0) {
        return std::nullopt;
    }
    const std::string own =
        win32::plainPath({&name.info.FileName[0], name.info.FileNameLength / sizeof(wchar_t)});
    return sparePath.substr(0, sparePath.rfind('/')) + own.substr(own.rfind('/'));
}

int duplicate(int descriptor) {
    return descriptorFor(win32::copyOf(handleOf(descriptor), false));
}

void close(int descriptor) {
    _close(descriptor);
}

std::int64_t read(int descriptor, std::span<std::byte> bytes, std::optional<std::int64_t> offset) {
    return moveBytes(ReadFile, descriptor, bytes, offset);
}

std::int64_t write(int descriptor, std::span<const std::byte> bytes,
                   std::optional<std::int64_t> offset) {
    return moveBytes(WriteFile, descriptor, bytes, offset);
}

bool flush(int descriptor) {
    return FlushFileBuffers(handleOf(descriptor)) != 0 || GetLastError() == ERROR_INVALID_FUNCTION;
}

std::optional<Status> statusOf(int descriptor) {
    if (GetFileType(handleOf(descriptor)) != FILE_TYPE_DISK) {
        return Status();
    }
    FILE_STANDARD_INFO info{};
    if (GetFileInformationByHandleEx(handleOf(descriptor), FileStandardInfo, &info, sizeof info) ==
        0) {
        return std::nullopt;
    }
    return Status{info.EndOfFile.QuadPart, info.Directory == 0, info.Directory != 0};
}

} // namespace selebi::descriptors
