#pragma once

#include "core/audio/audio_source.h"

namespace selebi {

/// Remembers the last few megabytes read from a costly source, for readers that move through it
/// together. What is missing is made in pieces of 0.7 s, on several threads.
[[nodiscard]] SharedSource cachedSource(SharedSource costly, int threadCount);

} // namespace selebi
