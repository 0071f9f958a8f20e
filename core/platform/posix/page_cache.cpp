#include "core/platform/page_cache.h"

#include <fcntl.h>

namespace selebi {

void releasePageCache([[maybe_unused]] const File& file) {
#ifdef POSIX_FADV_DONTNEED
    posix_fadvise(file.descriptor(), 0, 0, POSIX_FADV_DONTNEED);
#endif
}

} // namespace selebi
