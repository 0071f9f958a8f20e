#include "core/platform/thread_priority.h"

#include "core/platform/windows/win32.h"

namespace selebi {

void lowerThreadPriority(Urgency urgency) {
    SetThreadPriority(GetCurrentThread(), urgency == Urgency::Awaited ? THREAD_PRIORITY_BELOW_NORMAL
                                                                      : THREAD_PRIORITY_LOWEST);
}

} // namespace selebi
