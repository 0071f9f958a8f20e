#pragma once

#include "core/base/progress.h"
#include "core/files/audio_format.h"
#include "core/platform/file.h"

#include <string_view>

namespace selebi {

/// Whether a file that starts so is M4A, AAC, video or another common kind that only ffmpeg reads.
[[nodiscard]] bool needsFfmpeg(std::string_view start);

struct FfmpegResult {
    File wav; ///< of floats, in a scratch file
    /// The first error that ffmpeg went past, as in a file that was cut short; or empty.
    std::string complaint;
};

/// The first audio track of a local file. Throws Error, which says what to install if ffmpeg is
/// missing.
[[nodiscard]] FfmpegResult decodeWithFfmpeg(const std::string& path, const Progress& progress);

/// A local file for ffmpeg or ffprobe. They open nothing else, and follow no playlist.
struct FfmpegInput {
    std::string path;
    const File* copy = nullptr; ///< read in its place, if the path is a pipe
};

struct FfmpegRun {
    bool isInstalled = false;
    bool succeeded = false;
    File output;
    std::string complaint; ///< as in FfmpegResult
};

/// Runs "ffmpeg" or "ffprobe", with these arguments after the input.
[[nodiscard]] FfmpegRun runFfmpeg(const char* program, const FfmpegInput& input,
                                  const std::vector<std::string>& arguments,
                                  const Progress& progress);

/// As decodeWithFfmpeg(), but a failure is only told.
[[nodiscard]] FfmpegRun tryToDecode(const FfmpegInput& input, const Progress& progress);
/// Throws the Error for a run that did not succeed.
[[noreturn]] void explainFailure(const FfmpegRun& run, const std::string& path);

/// Adds the tags, chapters and pictures that ffprobe finds and the metadata lacks.
void addProbedMetadata(const FfmpegInput& input, AudioMetadata& metadata, const Progress& progress);

} // namespace selebi
