#pragma once

#include "core/base/progress.h"
#include "core/platform/file.h"

#include <string_view>

namespace selebi {

/// Whether a file that starts so is M4A, AAC, video or another kind that is left to ffmpeg.
[[nodiscard]] bool needsFfmpeg(std::string_view start);

struct FfmpegResult {
    File wav; ///< of floats, in a scratch file
    /// The first error that ffmpeg went past, as in a file that was cut short; or empty.
    std::string complaint;
};

/// The first audio track of a local file. Throws Error, which says what to install if ffmpeg is
/// missing.
[[nodiscard]] FfmpegResult decodeWithFfmpeg(const std::string& path, const Progress& progress);

} // namespace selebi
