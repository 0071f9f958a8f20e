#pragma once

#include "core/files/tags/chunks.h"

namespace selebi {

/// Adds what the chunks of a CAF file say.
void readCafChunks(const ChunkedFile& file, int channelCount, AudioMetadata& metadata);

[[nodiscard]] SurroundingChunks cafChunks(const AudioMetadata& metadata, int channelCount);

} // namespace selebi
