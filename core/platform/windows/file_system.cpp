#include "core/platform/file_system.h"

#include "core/platform/windows/win32.h"

#include <algorithm>
#include <array>
#include <optional>

namespace selebi {
namespace {

/// A virus scanner or the search index holds a new file for a moment.
constexpr int replacingAttempts = 10;
constexpr DWORD msBetweenAttempts = 50;

std::optional<BY_HANDLE_FILE_INFORMATION> informationOn(const std::string& path) {
    BY_HANDLE_FILE_INFORMATION information{};
    const win32::Handle handle = win32::openPath(path, FILE_READ_ATTRIBUTES);
    const bool isKnown = handle && GetFileInformationByHandle(handle.get(), &information) != 0;
    return isKnown ? std::optional(information) : std::nullopt;
}

/// With the capitals that it has on the disk, which other systems need to find it.
std::string spelledAsOnDisk(const std::string& full, DWORD flags) {
    const win32::Handle handle = win32::openPath(full, FILE_READ_ATTRIBUTES, OPEN_EXISTING, flags);
    if (std::string found = handle ? win32::pathOfHandle(handle.get()) : ""; !found.empty()) {
        return found;
    }
    const std::size_t rootLength = rootOfPath(full).size();
    if (rootLength == 0 || rootLength >= full.size()) {
        return full;
    }
    const std::size_t slash = full.rfind('/');
    const std::string folder = spelledAsOnDisk(full.substr(0, std::max(slash, rootLength)), 0);
    return folder + full.substr(folder.ends_with('/') ? slash + 1 : slash);
}

bool isDeviceName(std::string name) {
    name.erase(std::min(name.find('.'), name.size()));
    name.erase(name.find_last_not_of(' ') + 1);
    for (char& letter : name) {
        letter = letter >= 'a' && letter <= 'z' ? static_cast<char>(letter - 'a' + 'A') : letter;
    }
    constexpr std::array<std::string_view, 6> devices{"CON", "PRN",    "AUX",
                                                      "NUL", "CONIN$", "CONOUT$"};
    const std::wstring port = win32::wide(name);
    return std::ranges::count(devices, name) > 0 ||
           (port.size() == 4 && (port.starts_with(L"COM") || port.starts_with(L"LPT")) &&
            std::wstring_view(L"0123456789¹²³").find(port.back()) != std::wstring_view::npos);
}

/// Windows 10 can replace a file that is open elsewhere, as other systems do, on most drives.
bool replaceEvenIfOpen(const std::wstring& target, const std::string& replacement) {
    constexpr auto fileRenameInfoEx = static_cast<FILE_INFO_BY_HANDLE_CLASS>(22);
    constexpr DWORD replaceAsPosixDoes = 0x1 | 0x2;
    struct Request {
        DWORD flags;
        HANDLE folder;
        DWORD nameBytes;
        std::array<wchar_t, 32768> name;
    };
    const auto request = std::make_unique<Request>();
    request->flags = replaceAsPosixDoes;
    request->nameBytes = static_cast<DWORD>(
        sizeof(wchar_t) * target.copy(request->name.data(), request->name.size() - 1));
    const win32::Handle handle = win32::openPath(replacement, DELETE);
    return handle && SetFileInformationByHandle(handle.get(), fileRenameInfoEx, request.get(),
                                                sizeof(Request)) != 0;
}

/// Other drives let an open file be renamed, though not replaced. It goes when it is closed.
bool replaceInTwoSteps(const std::wstring& target, const std::wstring& replacement) {
    const std::wstring aside = replacement + L".old";
    const DWORD attributes = GetFileAttributesW(target.c_str());
    if ((attributes & (FILE_ATTRIBUTE_READONLY | FILE_ATTRIBUTE_DIRECTORY)) != 0 ||
        MoveFileExW(target.c_str(), aside.c_str(), 0) == 0) {
        return false;
    }
    if (MoveFileExW(replacement.c_str(), target.c_str(), 0) == 0) {
        MoveFileExW(aside.c_str(), target.c_str(), 0);
        return false;
    }
    DeleteFileW(aside.c_str());
    return true;
}

} // namespace

PathStatus statusOfPath(const std::string& path) {
    using enum PathStatus::Kind;
    if (win32::isDevicePath(path)) {
        return {PipeOrDevice};
    }
    WIN32_FILE_ATTRIBUTE_DATA data{};
    if (GetFileAttributesExW(win32::longPath(path).c_str(), GetFileExInfoStandard, &data) == 0) {
        const DWORD code = GetLastError();
        const bool isJustMissing =
            (code == ERROR_FILE_NOT_FOUND || code == ERROR_PATH_NOT_FOUND) && !path.empty();
        return {Missing, isJustMissing ? "" : win32::lastProblem()};
    }
    PathStatus status{(data.dwFileAttributes & FILE_ATTRIBUTE_DIRECTORY) != 0 ? Folder : File};
    for (const DWORD part :
         {data.ftLastWriteTime.dwHighDateTime, data.ftLastWriteTime.dwLowDateTime,
          data.nFileSizeHigh, data.nFileSizeLow}) {
        status.stamp += std::to_string(part) + " ";
    }
    return status;
}

std::string physicalPath(const std::string& path) {
    return spelledAsOnDisk(win32::plainPath(win32::longPath(path)), 0);
}

std::string physicalPathOfName(const std::string& path) {
    return spelledAsOnDisk(win32::plainPath(win32::longPath(path)), FILE_FLAG_OPEN_REPARSE_POINT);
}

std::string rootOfPath(const std::string& path) {
    constexpr std::string_view slashes = R"(/\)";
    const auto isSlashAt = [&](std::size_t at) {
        return at < path.size() && slashes.find(path[at]) != std::string_view::npos;
    };
    if (isSlashAt(0) && isSlashAt(1)) {
        const std::size_t afterServer = path.find_first_of(slashes, 2);
        const std::size_t afterShare = afterServer == std::string::npos
                                           ? afterServer
                                           : path.find_first_of(slashes, afterServer + 1);
        return afterShare == std::string::npos ? path : path.substr(0, afterShare + 1);
    }
    return path.substr(0, isSlashAt(0) ? 1 : isSlashAt(2) && path[1] == ':' ? 3 : 0);
}

std::string targetOfLinks(const std::string& path) {
    return physicalPath(path);
}

bool areOneFile(const std::string& first, const std::string& second) {
    const auto one = informationOn(first);
    const auto other = informationOn(second);
    // Some network drives number every file 0.
    return one && other && (one->nFileIndexHigh | one->nFileIndexLow) != 0 &&
           one->dwVolumeSerialNumber == other->dwVolumeSerialNumber &&
           one->nFileIndexHigh == other->nFileIndexHigh &&
           one->nFileIndexLow == other->nFileIndexLow;
}

std::string allowedFileName(std::string name) {
    std::ranges::replace_if(
        name,
        [](unsigned char letter) {
            return letter < ' ' ||
                   std::string_view(R"(<>:"/\|?*)").find(static_cast<char>(letter)) !=
                       std::string_view::npos;
        },
        '_');
    if (name.ends_with('.') || name.ends_with(' ')) {
        name.back() = '_';
    }
    return isDeviceName(name) ? "_" + name : name;
}

std::string makeFolders(const std::string& path) {
    const std::string full = win32::plainPath(win32::longPath(path));
    for (std::size_t end = rootOfPath(full).size(); end != std::string::npos;) {
        end = full.find('/', end + 1);
        const std::string part = full.substr(0, end);
        if (statusOfPath(part).kind == PathStatus::Kind::Folder) {
            continue;
        }
        const std::string name = part.substr(part.rfind('/') + 1);
        SetLastError(ERROR_INVALID_NAME);
        if (allowedFileName(name) != name ||
            CreateDirectoryW(win32::longPath(part).c_str(), nullptr) == 0) {
            std::string problem = win32::lastProblem();
            if (statusOfPath(part).kind !=
                PathStatus::Kind::Folder) { // or another made it meanwhile
                return problem;
            }
        }
    }
    return {};
}

std::string replaceFile(const std::string& target, const std::string& replacement) {
    // The permissions are those that the folder hands down, as the replaced file's mostly were.
    const std::wstring to = win32::longPath(target);
    const std::wstring from = win32::longPath(replacement);
    std::string problem;
    for (int attempt = 0; attempt < replacingAttempts; ++attempt) {
        if (MoveFileExW(from.c_str(), to.c_str(), MOVEFILE_REPLACE_EXISTING) != 0) {
            return {};
        }
        problem = win32::lastProblem();
        if (replaceEvenIfOpen(to, replacement) || replaceInTwoSteps(to, from)) {
            return {};
        }
        Sleep(msBetweenAttempts);
    }
    return problem;
}

void removeFile(const std::string& path) {
    DeleteFileW(win32::longPath(path).c_str());
}

std::int64_t freeBytesAt(const std::string& folder) {
    ULARGE_INTEGER free{};
    std::wstring path = win32::longPath(folder);
    path += path.ends_with(L'\\') ? L"" : L"\\";
    GetDiskFreeSpaceExW(path.c_str(), &free, nullptr, nullptr);
    return static_cast<std::int64_t>(free.QuadPart);
}

} // namespace selebi
