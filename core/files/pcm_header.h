#pragma once

#include "core/files/audio_writer.h"
#include "core/files/tags/chunks.h"

namespace selebi {

// The headers of WAV, Wave64, AIFF and CAF. libsndfile's would be right only once the file is
// closed, which is too late for a pipe, and would lack most of the metadata.

[[nodiscard]] bool hasPcmHeader(Container container);

[[nodiscard]] Position bytesPerFrame(const WriteOptions& options);
/// Whether the file might be too long for sizes of 32 bits.
[[nodiscard]] bool passesFourGibibytes(const WriteOptions& options);

/// All of a file but its samples, which are `frameCount` frames. The first part has the same length
/// for any count.
[[nodiscard]] SurroundingChunks pcmSurroundings(const WriteOptions& options, Position frameCount);

} // namespace selebi
