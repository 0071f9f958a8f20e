#pragma once

#include "core/base/range.h"
#include "core/platform/file.h"

namespace selebi {

/// The part of so many decoded frames that is sound. Encoders that work in blocks pad the last one,
/// and MP4, CAF and WAV state the true length, which ffmpeg and libsndfile pass over.
[[nodiscard]] Range withoutPadding(const File& file, int sampleRateHz, Position decodedFrames);

} // namespace selebi
