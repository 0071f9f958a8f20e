#include "core/platform/quiet_audio.h"

#include <dlfcn.h>
#include <fcntl.h>
#include <unistd.h>

#include <cstdio>

namespace selebi {

namespace {

void ignoreAlsaMessage(const char* /*file*/, int /*line*/, const char* /*function*/, int /*error*/,
                       const char* /*format*/, ...) {}

} // namespace

QuietAudio::QuietAudio() {
    // Looked up, not linked: whether PortAudio uses ALSA depends on how it was built.
    if (void* setHandler = dlsym(RTLD_DEFAULT, "snd_lib_error_set_handler")) {
        reinterpret_cast<int (*)(decltype(&ignoreAlsaMessage))>(setHandler)(ignoreAlsaMessage);
    }
    const int nowhere = open("/dev/null", O_WRONLY | O_CLOEXEC);
    if (nowhere >= 0) {
        std::fflush(stderr);
        savedStream_ = fcntl(STDERR_FILENO, F_DUPFD_CLOEXEC, 0);
        if (savedStream_ >= 0) {
            dup2(nowhere, STDERR_FILENO);
        }
        close(nowhere);
    }
}

QuietAudio::~QuietAudio() {
    if (savedStream_ >= 0) {
        std::fflush(stderr);
        dup2(savedStream_, STDERR_FILENO);
        close(savedStream_);
    }
}

} // namespace selebi
