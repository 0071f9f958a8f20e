#pragma once

#include "core/base/progress.h"
#include "core/files/audio_format.h"
#include "core/platform/file.h"

namespace selebi {

struct DecodedMp3 {
    File samples; ///< interleaved floats, in a scratch file
    int sampleRateHz = 0;
    int channelCount = 0;
    bool cutShort = false;
    std::map<std::string, std::string> tags;
    bool damaged = false; ///< bytes between frames were passed over
};

/// Nothing unless the file is MPEG audio. libsndfile is not used for this, because it stops where
/// the first frame's bit rate suggests that the file ends, and lets its decoder print.
[[nodiscard]] std::optional<DecodedMp3> decodeMp3(const File& file, const Progress& progress);

} // namespace selebi
