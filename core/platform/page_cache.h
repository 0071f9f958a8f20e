#pragma once

#include "core/platform/file.h"

namespace selebi {

/// Lets the system move a file's content out of memory. Gigabytes left there push out everything
/// else, and take a second to free when the file is closed.
void releasePageCache(const File& file);

} // namespace selebi
