#pragma once

#include <cstdio>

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

} // namespace selebi
