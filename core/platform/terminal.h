#pragma once

#include <cstdio>
#include <string>
#include <vector>

namespace selebi {

[[nodiscard]] bool isTerminal(std::FILE* stream);

/// While one lives, Ctrl-C and requests to end only set a flag, so that the work can clean up.
/// Its destructor then ends the process by that signal. A second signal ends it at once.
class DeferredInterrupt {
public:
    DeferredInterrupt();
    ~DeferredInterrupt();
    DeferredInterrupt(const DeferredInterrupt&) = delete;
    DeferredInterrupt& operator=(const DeferredInterrupt&) = delete;

    [[nodiscard]] static bool isPending();
};

/// Makes a write past the user's limit on file size fail like any other, and not end the process.
void surviveFileSizeLimit();

/// Those of main(), after the program's name, in UTF-8 and with wildcards expanded.
[[nodiscard]] std::vector<std::string> programArguments(int count, char** arguments);

/// Makes the standard streams carry UTF-8 and plain line feeds, until the process ends.
void usePlainStreams();

} // namespace selebi
