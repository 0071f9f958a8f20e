#include "core/platform/terminal.h"

#include <algorithm>
#include <array>
#include <atomic>
#include <csignal>
#include <unistd.h>

namespace selebi {
namespace {

constexpr std::array endingSignals{SIGINT, SIGTERM, SIGHUP};
std::atomic<int> pendingSignal = 0;

void noteSignal(int number) {
    pendingSignal = number;
    std::signal(number, SIG_DFL);
}

/// Signals that the parent process has switched off, as nohup does, stay off.
void handleEndingSignals(void (*handler)(int)) {
    for (const int number : endingSignals) {
        if (std::signal(number, handler) == SIG_IGN) {
            std::signal(number, SIG_IGN);
        }
    }
}

} // namespace

bool isTerminal(std::FILE* stream) {
    return isatty(fileno(stream)) != 0;
}

DeferredInterrupt::DeferredInterrupt() {
    handleEndingSignals(noteSignal);
}

DeferredInterrupt::~DeferredInterrupt() {
    handleEndingSignals(SIG_DFL);
    if (isPending()) {
        std::raise(pendingSignal);
    }
}

bool DeferredInterrupt::isPending() {
    return pendingSignal != 0;
}

void surviveFileSizeLimit() {
    std::signal(SIGXFSZ, SIG_IGN);
}

std::vector<std::string> programArguments(int count, char** arguments) {
    return {arguments + std::min(count, 1), arguments + count};
}

void usePlainStreams() {} // they are so already

} // namespace selebi
