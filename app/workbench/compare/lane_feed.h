#pragma once

#include "app/workbench/shell/workspace.h"
#include "core/display/peak_cache.h"
#include "core/display/picture.h"

namespace selebi {

class CandidateLane;

/// Fills one lane of the Compare layout with the original, or with a render as it grows. A short
/// part that the render has not reached is computed on the spot.
class LaneFeed {
public:
    /// `id` is a candidate's, or 0 for the original.
    LaneFeed(Workspace& workspace, CandidateLane& lane, int id);

    /// Starts work only if the lane is out of date. `windowLength` is 0 for the waveform.
    void refresh(const std::shared_ptr<PeakCache>& sourcePeaks, int windowLength);
    /// For while the lane is out of sight. It also lets go of a render that has been replaced.
    void rest();

private:
    struct Sight {
        SharedRendition rendition;        ///< null for nothing to draw
        std::shared_ptr<PeakCache> peaks; ///< null to compute `preview`
        Range preview;
        Position readyFrames = 0;
        PictureGrid grid;
        int channel = -1;
        int windowLength = 0;

        bool operator==(const Sight&) const = default;
    };

    [[nodiscard]] const TrackStatus* followTrack();
    [[nodiscard]] Sight resultSight(const TrackStatus* track) const;
    [[nodiscard]] QString noteFor(const TrackStatus* track, const Sight& sight) const;
    static void draw(const Job::Context& context, Sight sight, CandidateLane& lane);

    Workspace& workspace_;
    CandidateLane& lane_;
    int id_;
    std::shared_ptr<PeakCache> peaks_; ///< of the render
    Sight sight_;
    Job job_{Job::Pace::Patient};
};

} // namespace selebi
