#pragma once

#include "core/files/tags/chunks.h"

namespace selebi {

/// Adds what the chunks of an AIFF file say.
void readAiffChunks(const ChunkedFile& file, int channelCount, AudioMetadata& metadata);

[[nodiscard]] SurroundingChunks aiffChunks(const AudioMetadata& metadata, int channelCount);
/// Markers, two loops and the root note, which are among the above.
[[nodiscard]] std::string aiffCueChunks(const AudioMetadata& metadata);

} // namespace selebi
