#pragma once

#include "core/base/progress.h"
#include "core/files/ffmpeg.h"
#include "core/files/file_source.h"

namespace selebi {

/// The samples of a recording in a file that seeks exactly, which is the recording itself or a
/// scratch file, and what was wrong with it.
struct Decoding {
    File file;
    FileSource::Layout layout;
    AudioFormat format;
    Position claimedFrames = 0; ///< by a header; 0 if it gives none
    bool cutShort = false;
    bool damaged = false;
    bool metError = false; ///< libsndfile did, while it filled a scratch file
    bool lengthUnknown = false;
    bool formatChanges = false; ///< and only the part before the change was decoded
    bool mayBeMisread = false;  ///< since ffmpeg, which would do better, is missing
    bool byFfmpeg = false;
    std::string complaint;     ///< ffmpeg's
    std::vector<int> speakers; ///< likewise, as it puts channels in its own order
};

/// A copy in a scratch file, of a file or of all that a pipe gives.
[[nodiscard]] File seekableCopy(File original, const Progress& progress);

/// Chooses among mpg123, libsndfile and ffmpeg. Throws Error, naming the input's path and the
/// cause.
[[nodiscard]] Decoding decodeAudio(const File& file, const FfmpegInput& input,
                                   const Progress& progress);

} // namespace selebi
