#include "core/platform/heap.h"

#if __has_include(<malloc.h>)
#include <malloc.h>
#endif

namespace selebi {

void tuneHeap() {
#ifdef M_ARENA_MAX
    mallopt(M_ARENA_MAX, 2);
    // Blocks of analysis come and go, and fresh pages cost more than the work on them.
    mallopt(M_MMAP_THRESHOLD, 16 << 20);
    mallopt(M_TRIM_THRESHOLD, 32 << 20);
#endif
}

} // namespace selebi
