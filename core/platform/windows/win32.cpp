#include "core/platform/windows/win32.h"

#include <algorithm>
#include <array>
#include <io.h>
#include <system_error>

namespace selebi::win32 {
namespace {

constexpr std::wstring_view longPrefix = LR"(\\?\)";
constexpr std::wstring_view longNetworkPrefix = LR"(\\?\UNC\)";

} // namespace

std::wstring wide(std::string_view text) {
    std::wstring result(text.size(), 0);
    const auto size = static_cast<int>(text.size());
    // NOLINTNEXTLINE(bugprone-suspicious-stringview-data-usage): the size goes with it
    result.resize(MultiByteToWideChar(CP_UTF8, 0, text.data(), size, result.data(), size));
    return result;
}

std::string narrow(std::wstring_view text) {
    std::string result(3 * text.size(), 0);
    result.resize(WideCharToMultiByte(CP_UTF8, 0, text.data(), static_cast<int>(text.size()),
                                      result.data(), static_cast<int>(result.size()), nullptr,
                                      nullptr));
    return result;
}

bool isDevicePath(const std::string& path) {
    return path.starts_with(R"(\\.\)") || path.starts_with("//./") ||
           lstrcmpiA(path.c_str(), "NUL") == 0;
}

std::wstring longPath(const std::string& path) {
    std::wstring given = wide(path);
    std::ranges::replace(given, L'/', L'\\');
    if (given.empty() || given.starts_with(longPrefix) || isDevicePath(path)) {
        return given;
    }
    // Windows would take a last part such as "con.wav" for a device, so one more is put after it.
    given += LR"(\_)";
    std::wstring full = textFrom([&](wchar_t* text, DWORD room) {
        return GetFullPathNameW(given.c_str(), room, text, nullptr);
    });
    if (full.size() < 2) {
        return {};
    }
    full.resize(full.size() - (full.ends_with(LR"(:\_)") ? 1 : 2));
    return full.starts_with(LR"(\\)") ? std::wstring(longNetworkPrefix) + full.substr(2)
                                      : std::wstring(longPrefix) + full;
}

std::string plainPath(std::wstring_view path) {
    std::string plain =
        path.starts_with(longNetworkPrefix)
            ? "//" + narrow(path.substr(longNetworkPrefix.size()))
            : narrow(path.substr(path.starts_with(longPrefix) ? longPrefix.size() : 0));
    std::ranges::replace(plain, '\\', '/');
    return plain;
}

std::string pathOfHandle(HANDLE handle) {
    return plainPath(textFrom([&](wchar_t* text, DWORD room) {
        return GetFinalPathNameByHandleW(handle, text, room, FILE_NAME_NORMALIZED);
    }));
}

std::string lastProblem() {
    const DWORD code = GetLastError();
    if (code == ERROR_FILE_NOT_FOUND || code == ERROR_PATH_NOT_FOUND) { // as on other systems
        return std::make_error_code(std::errc::no_such_file_or_directory).message();
    }
    std::array<wchar_t, 512> text{};
    const DWORD length = FormatMessageW(FORMAT_MESSAGE_FROM_SYSTEM | FORMAT_MESSAGE_IGNORE_INSERTS,
                                        nullptr, code, 0, text.data(), text.size(), nullptr);
    std::string problem = narrow({text.data(), length});
    problem.erase(problem.find_last_not_of(". \r\n") + 1);
    return problem.empty() ? "Windows error " + std::to_string(code) : problem;
}

Handle openPath(const std::string& path, DWORD access, DWORD disposition, DWORD flags) {
    HANDLE handle = CreateFileW(longPath(path).c_str(), access,
                                FILE_SHARE_READ | FILE_SHARE_WRITE | FILE_SHARE_DELETE, nullptr,
                                disposition, flags | FILE_FLAG_BACKUP_SEMANTICS, nullptr);
    return Handle(handle != INVALID_HANDLE_VALUE ? handle
                                                 : nullptr); // NOLINT(performance-no-int-to-ptr)
}

HANDLE handleOf(int descriptor) {
    // NOLINTNEXTLINE(performance-no-int-to-ptr)
    return descriptor >= 0 ? reinterpret_cast<HANDLE>(_get_osfhandle(descriptor)) : nullptr;
}

Handle copyOf(HANDLE handle, bool isInherited) {
    HANDLE copy = nullptr;
    DuplicateHandle(GetCurrentProcess(), handle, GetCurrentProcess(), &copy, 0,
                    isInherited ? TRUE : FALSE, DUPLICATE_SAME_ACCESS);
    return Handle(copy);
}

} // namespace selebi::win32
