#pragma once

#include "core/audio/audio_source.h"

namespace selebi {

/// Remembers the last few megabytes read from a costly source, for readers that move through it
/// together. What is missing is made on several threads. The costly source must give the same
/// samples however it is read.
[[nodiscard]] SharedSource cachedSource(SharedSource costly, int threadCount);

} // namespace selebi
