#pragma once

#include "core/base/progress.h"
#include "core/platform/file.h"

#include <string_view>

namespace selebi {

/// Whether a file that starts so is M4A, AAC, video or another kind that is left to ffmpeg.
[[nodiscard]] bool needsFfmpeg(std::string_view start);

/// The first audio track of a local file as a float WAV in a scratch file. Throws Error, which
/// says what to install if ffmpeg is missing.
[[nodiscard]] File decodeWithFfmpeg(const std::string& path, const Progress& progress);

} // namespace selebi
