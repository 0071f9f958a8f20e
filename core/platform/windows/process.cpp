#include "core/platform/process.h"

#include "core/platform/windows/win32.h"

#include <array>

namespace selebi {
namespace {

constexpr DWORD msBetweenLooks = 10;

/// Beside this program or on the PATH. Windows' own search starts in the current folder, where a
/// download might lie.
std::wstring findProgram(const std::string& name) {
    std::wstring own(32768, 0);
    own.resize(GetModuleFileNameW(nullptr, own.data(), static_cast<DWORD>(own.size())));
    const std::wstring folders =
        own.substr(0, own.rfind(L'\\')) + L";" + win32::textFrom([](wchar_t* text, DWORD room) {
            return GetEnvironmentVariableW(L"PATH", text, room);
        });
    return win32::textFrom([&](wchar_t* text, DWORD room) {
        return SearchPathW(folders.c_str(), win32::wide(name).c_str(), L".exe", room, text,
                           nullptr);
    });
}

/// So that the C library of the program gets the same words back. Backslashes count only before a
/// quotation mark, and are doubled there.
std::wstring commandLineOf(const std::vector<std::string>& arguments) {
    std::string line;
    for (const std::string& argument : arguments) {
        line += line.empty() ? "\"" : " \"";
        std::size_t backslashes = 0;
        for (const char letter : argument) {
            line.append(letter == '"' ? backslashes + 1 : 0, '\\').push_back(letter);
            backslashes = letter == '\\' ? backslashes + 1 : 0;
        }
        line.append(backslashes, '\\').push_back('"');
    }
    return win32::wide(line);
}

/// Suspended, and with these as its only handles of ours. Nothing after a failure.
std::optional<PROCESS_INFORMATION> startProgram(const std::vector<std::string>& arguments,
                                                std::array<HANDLE, 3> streams) {
    const std::wstring program = findProgram(arguments.front());
    SIZE_T listBytes = 0;
    InitializeProcThreadAttributeList(nullptr, 1, 0, &listBytes);
    std::vector<std::byte> list(listBytes);
    STARTUPINFOEXW startup{.StartupInfo = {.cb = sizeof startup,
                                           .dwFlags = STARTF_USESTDHANDLES,
                                           .hStdInput = streams[0],
                                           .hStdOutput = streams[1],
                                           .hStdError = streams[2]},
                           .lpAttributeList =
                               reinterpret_cast<LPPROC_THREAD_ATTRIBUTE_LIST>(list.data())};
    if (program.empty() ||
        InitializeProcThreadAttributeList(startup.lpAttributeList, 1, 0, &listBytes) == 0) {
        return std::nullopt;
    }
    PROCESS_INFORMATION started{};
    const bool worked =
        UpdateProcThreadAttribute(startup.lpAttributeList, 0, PROC_THREAD_ATTRIBUTE_HANDLE_LIST,
                                  static_cast<void*>(streams.data()), sizeof streams, nullptr,
                                  nullptr) != 0 &&
        CreateProcessW(program.c_str(), commandLineOf(arguments).data(), nullptr, nullptr, TRUE,
                       CREATE_NO_WINDOW | CREATE_SUSPENDED | EXTENDED_STARTUPINFO_PRESENT, nullptr,
                       nullptr, &startup.StartupInfo, &started) != 0;
    DeleteProcThreadAttributeList(startup.lpAttributeList);
    return worked ? std::optional(started) : std::nullopt;
}

} // namespace

bool hasStandardInputPath() {
    return false;
}

// NOLINTNEXTLINE(performance-unnecessary-value-param): other systems change the arguments
std::optional<int> runProgram(std::vector<std::string> arguments, const File* input, File& output,
                              File& errors, const std::function<void()>& whileWaiting) {
    const win32::Handle nothing = win32::openPath("NUL", GENERIC_READ);
    const std::array streams{
        win32::copyOf(input != nullptr ? win32::handleOf(input->descriptor()) : nothing.get(),
                      true),
        win32::copyOf(win32::handleOf(output.descriptor()), true),
        win32::copyOf(win32::handleOf(errors.descriptor()), true)};
    SetFilePointerEx(streams[0].get(), {}, nullptr, FILE_BEGIN);
    const auto started =
        startProgram(arguments, {streams[0].get(), streams[1].get(), streams[2].get()});
    if (!started) {
        return std::nullopt;
    }
    const win32::Handle process(started->hProcess);
    const win32::Handle thread(started->hThread);

    // The job ends the program when it is closed, even if this process is killed.
    const win32::Handle job(CreateJobObjectW(nullptr, nullptr));
    JOBOBJECT_EXTENDED_LIMIT_INFORMATION limits{};
    limits.BasicLimitInformation.LimitFlags = JOB_OBJECT_LIMIT_KILL_ON_JOB_CLOSE;
    SetInformationJobObject(job.get(), JobObjectExtendedLimitInformation, &limits, sizeof limits);
    AssignProcessToJobObject(job.get(), process.get());
    ResumeThread(thread.get());
    while (WaitForSingleObject(process.get(), msBetweenLooks) == WAIT_TIMEOUT) {
        whileWaiting();
    }
    DWORD status = 0;
    return GetExitCodeProcess(process.get(), &status) != 0 ? static_cast<int>(status) : -1;
}

} // namespace selebi
