#pragma once

#include "core/audio/audio_source.h"
#include "core/base/progress.h"
#include "core/display/columns.h"

#include <atomic>
#include <limits>
#include <mutex>

namespace selebi {

/// The extent of a stretch of samples.
struct Extent {
    float lowest = std::numeric_limits<float>::max();
    float highest = std::numeric_limits<float>::lowest();
    float power = 0; ///< mean square

    [[nodiscard]] bool empty() const { return highest < lowest; }
};

/// One Extent for each pixel column of a view; empty where there is no audio.
struct Waveform {
    Range range; ///< of the source
    std::vector<Extent> columns;

    [[nodiscard]] float peak() const;
};

/// A summary of some audio in at most 24 MB, from which any view is drawn in milliseconds.
/// Any thread may use it, also while another extends it.
class PeakCache {
public:
    explicit PeakCache(SharedSource audio);

    [[nodiscard]] const SharedSource& audio() const { return audio_; }

    /// Summarises a few more milliseconds' worth, up to `readyFrames`. False if none was left.
    bool extend(Position readyFrames);

    /// Where the summary has not yet reached, a wide column is judged by a short part of it.
    /// `channel` is an index, or negative for all.
    [[nodiscard]] Waveform waveform(const Columns& columns, int channel, Position readyFrames,
                                    const Progress& progress = {}) const;

private:
    [[nodiscard]] Extent summarised(Range frames, Range channels) const;

    SharedSource audio_;
    Position blockLength_;
    std::vector<Extent> blocks_; ///< block by block, with the channels side by side
    std::atomic<Position> summarisedFrames_ = 0;
    std::mutex extending_;
};

} // namespace selebi
