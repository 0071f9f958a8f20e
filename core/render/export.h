#pragma once

#include "core/files/audio_file.h"
#include "core/files/audio_writer.h"
#include "core/render/rendition.h"

namespace selebi {

struct ExportOptions {
    AudioFormat format;
    std::optional<Range> range;  ///< in the rendition; the samples are those of a whole export
    bool ignoreClipping = false; ///< clamp, where the default is to lower the gain
    PeakHandling peaks = PeakHandling::Lower; ///< unless ignoreClipping, which means Clip
};

/// Writes a rendition of `source`, with its tags and layout, and its cues and loops moved along.
/// The sound around the end of a loop is mended so that it closes again. An unchanged copy is not,
/// nor is it limited if a lossless format holds it.
/// Refuses to write over the source. Throws Error or Cancelled, and then no file has changed.
WriteReport exportRendition(const Rendition& rendition, const AudioFile& source,
                            const std::string& path, const ExportOptions& options,
                            const Progress& progress = {});

/// Whether a lossless format holds every sample in a range of an unchanged rendition of `source`.
[[nodiscard]] bool holdsEverySample(AudioFormat format, const Rendition& rendition,
                                    const AudioFile& source, Range range, const Progress& progress);

} // namespace selebi
