#include "core/platform/terminal.h"

#include "core/platform/windows/win32.h"

#include <atomic>
#include <cstdlib>
#include <fcntl.h>
#include <io.h>

// The C library's own splitting of the command line, which can expand wildcards.
// NOLINTNEXTLINE(bugprone-reserved-identifier,readability-identifier-naming)
extern "C" int __wgetmainargs(int* count, wchar_t*** arguments, wchar_t*** environment, int expands,
                              int* newMode);

namespace selebi {
namespace {

std::atomic<bool> isInterruptPending = false;
UINT earlierCodePage = 0;

/// A second one is left to Windows, which ends the process.
BOOL WINAPI noteInterrupt(DWORD /*kind*/) {
    return isInterruptPending.exchange(true) ? FALSE : TRUE;
}

} // namespace

bool isTerminal(std::FILE* stream) {
    DWORD mode = 0;
    return GetConsoleMode(win32::handleOf(_fileno(stream)), &mode) != 0;
}

DeferredInterrupt::DeferredInterrupt() {
    SetConsoleCtrlHandler(noteInterrupt, TRUE);
}

DeferredInterrupt::~DeferredInterrupt() {
    SetConsoleCtrlHandler(noteInterrupt, FALSE);
    if (isPending()) {
        std::exit(static_cast<int>(STATUS_CONTROL_C_EXIT));
    }
}

bool DeferredInterrupt::isPending() {
    return isInterruptPending;
}

std::vector<std::string> programArguments(int /*count*/, char** /*arguments*/) {
    // Those of main() have lost what the system's code page cannot spell.
    int count = 0;
    wchar_t** arguments = nullptr;
    wchar_t** environment = nullptr;
    int newMode = 0;
    __wgetmainargs(&count, &arguments, &environment, 1, &newMode);
    std::vector<std::string> words;
    for (int index = 1; index < count; ++index) {
        words.push_back(win32::narrow(arguments[index]));
    }
    return words;
}

void usePlainStreams() {
    for (std::FILE* stream : {stdout, stderr}) {
        _setmode(_fileno(stream), _O_BINARY);
    }
    earlierCodePage = GetConsoleOutputCP();
    if (earlierCodePage != 0 && SetConsoleOutputCP(CP_UTF8) != 0) {
        std::atexit([] { // the console outlives us
            std::fflush(nullptr);
            SetConsoleOutputCP(earlierCodePage);
        });
    }
}

} // namespace selebi
