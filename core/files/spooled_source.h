#pragma once

#include "core/audio/mixing.h"
#include "core/base/progress.h"
#include "core/platform/file.h"

namespace selebi {

/// Pulls a whole stream into a scratch file, from which it can be read again as often as is needed.
/// Throws Error or Cancelled.
[[nodiscard]] SharedSource spooled(AudioStream& stream, MixShape shape, File scratch,
                                   const Progress& progress);

/// Pulls so many frames, and visits them block by block.
void pullInBlocks(AudioStream& stream, MixShape shape, const Progress& progress,
                  const std::function<void(const AudioBuffer&)>& visit);

} // namespace selebi
