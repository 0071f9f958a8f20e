#include "core/platform/quiet_audio.h"

#include <dlfcn.h>
#include <fcntl.h>
#include <unistd.h>

#include <algorithm>
#include <cstdio>
#include <mutex>
#include <string_view>

namespace selebi {

namespace {

void ignoreAlsaMessage(const char* /*file*/, int /*line*/, const char* /*function*/, int /*error*/,
                       const char* /*format*/, ...) {}

/// PortAudio reports a lost device from its own thread, at a moment that cannot be foreseen.
void filterPortAudioMessages() {
#ifdef __GLIBC__
    const auto pass = [](void* /*cookie*/, const char* bytes, std::size_t size) {
        const std::string_view text(bytes, size);
        static bool isInMessage = false; // newer C libraries hand over a long line in pieces
        const bool isPortAudios = isInMessage || text.starts_with("Expression '");
        isInMessage = isPortAudios && !text.ends_with('\n');
        return isPortAudios ? std::ssize(text)
                            : std::max<ssize_t>(0, write(STDERR_FILENO, bytes, size));
    };
    if (std::FILE* filtered = fopencookie(nullptr, "w", {.write = pass})) {
        std::setvbuf(filtered, nullptr, _IONBF, 0);
        stderr = filtered;
    }
#endif
}

} // namespace

QuietAudio::QuietAudio() {
    static std::once_flag filtering;
    std::call_once(filtering, filterPortAudioMessages);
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
