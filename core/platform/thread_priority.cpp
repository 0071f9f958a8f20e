#include "core/platform/thread_priority.h"

#ifdef __linux__
#include <sys/resource.h>
#endif

namespace selebi {

void lowerThreadPriority() {
#ifdef __linux__
    constexpr int niceness = 5; // a third of the processor time of an ordinary thread
    setpriority(PRIO_PROCESS, 0, getpriority(PRIO_PROCESS, 0) + niceness);
#endif
}

} // namespace selebi
