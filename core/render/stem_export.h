#pragma once

#include "core/files/audio_writer.h"
#include "core/render/piece.h"

namespace selebi {

struct StemTarget {
    std::string path;
    AudioFormat format;
};

struct StemExportOptions {
    std::vector<StemTarget> targets; ///< one for each stem
    PeakHandling peaks = PeakHandling::Lower;
    int threadCount = 1;
    Position leadInFrames = 0; ///< see Rendition::withLeadIn()
};

/// Writes every stem of a piece, muted or not, as exportRendition() would write their sum with the
/// project's selected method, so that the files add up to that. Each waits on disk meanwhile.
/// Throws Error or Cancelled, and then no file has changed.
std::vector<WriteReport> exportStems(const Piece& piece, const Project& project,
                                     const StemExportOptions& options,
                                     const Progress& progress = {});

} // namespace selebi
