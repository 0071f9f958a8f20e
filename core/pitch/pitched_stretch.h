#pragma once

#include "core/methods/method.h"
#include "core/pitch/pitch_plan.h"

namespace selebi {

/// A stretch, and what is then done to its pitch and its formants.
struct PitchedStretch {
    const Method* method = nullptr;
    StretchJob job; ///< whose map is that of `pitch`
    PitchPlan pitch;
    bool keepFormants = false;
    double formantRatio = 1;

    /// Follows the job's map, with the pitch and formants of `timing`. The job's source starts at
    /// `firstFrame` of the recording that the timing is for. Throws Error outside the limits.
    [[nodiscard]] static PitchedStretch of(const Method& method, StretchJob job,
                                           const Timing& timing, Position firstFrame = 0);

    [[nodiscard]] bool shiftsPitch() const { return pitch.path || pitch.ratio != 1; }
    /// The sound from `outputStart` onward. The caller ends it.
    [[nodiscard]] std::unique_ptr<AudioStream> start(Position outputStart) const;

private:
    [[nodiscard]] std::unique_ptr<AudioStream> startUnresampled(Position first) const;
};

} // namespace selebi
