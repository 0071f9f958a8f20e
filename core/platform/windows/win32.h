#pragma once

#include <memory>
#include <string>
#include <string_view>

#define WIN32_LEAN_AND_MEAN
#include <windows.h>

namespace selebi::win32 {

[[nodiscard]] std::wstring wide(std::string_view text);
[[nodiscard]] std::string narrow(std::wstring_view text);

/// Whether a path is meant as a pipe or a device, such as NUL.
[[nodiscard]] bool isDevicePath(const std::string& path);
/// In the form that may be longer than 260 characters.
[[nodiscard]] std::wstring longPath(const std::string& path);
/// From that form to Selebi's.
[[nodiscard]] std::string plainPath(std::wstring_view path);
/// Empty if it cannot be told.
[[nodiscard]] std::string pathOfHandle(HANDLE handle);

/// Of GetLastError(), as the end of a sentence.
[[nodiscard]] std::string lastProblem();

struct HandleCloser {
    void operator()(HANDLE handle) const { CloseHandle(handle); }
};
using Handle = std::unique_ptr<void, HandleCloser>;

/// Null after a failure. Others may still read, write, rename and delete the file.
[[nodiscard]] Handle openPath(const std::string& path, DWORD access,
                              DWORD disposition = OPEN_EXISTING, DWORD flags = 0);

/// The handle behind a descriptor of the C library, which stays its owner.
[[nodiscard]] HANDLE handleOf(int descriptor);
/// Another handle for the same file. Null after a failure.
[[nodiscard]] Handle copyOf(HANDLE handle, bool isInherited);

/// For the calls that fill a buffer, and give the size that is needed if it is too small.
template <typename Call>
[[nodiscard]] std::wstring textFrom(const Call& call) {
    std::wstring text(MAX_PATH, 0);
    for (DWORD room = 0; room < text.size();) {
        room = static_cast<DWORD>(text.size());
        text.resize(call(text.data(), room));
    }
    return text;
}

} // namespace selebi::win32
