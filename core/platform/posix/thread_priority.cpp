#include "core/platform/thread_priority.h"

#ifdef __linux__
#include <dlfcn.h>
#include <sys/resource.h>
#endif

namespace selebi {

void lowerThreadPriority([[maybe_unused]] Urgency urgency) {
#ifdef __linux__
    // Each step of 5 leaves a third of the processor time.
    const int niceness = urgency == Urgency::Awaited ? 5 : 10;
    setpriority(PRIO_PROCESS, 0, getpriority(PRIO_PROCESS, 0) + niceness);
#endif
}

void raiseAlsaCallbackPriority([[maybe_unused]] void* portAudioStream) {
#ifdef __linux__
    if (void* enable = dlsym(RTLD_DEFAULT, "PaAlsa_EnableRealtimeScheduling")) {
        reinterpret_cast<void (*)(void*, int)>(enable)(portAudioStream, 1);
    }
#endif
}

} // namespace selebi
