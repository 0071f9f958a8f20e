#pragma once

#include "core/audio/read_path.h"
#include "core/time/timing.h"

#include <memory>

namespace selebi {

/// Pitch is shifted in two steps: a method stretches further than was asked for, and resampling
/// brings that to the length of the result. With varispeed, resampling does the stretching too.
struct PitchPlan {
    TimeMap stretch;  ///< what the method follows
    double ratio = 1; ///< of frequencies; with a path, the median over the result
    std::shared_ptr<const ReadPath> path; ///< null where one ratio holds throughout

    bool operator==(const PitchPlan& other) const;
};

/// `map` is the timing's, for the part of the source from `firstFrame` on. Throws Error if the
/// method would have to stretch beyond its limits.
[[nodiscard]] PitchPlan planPitch(const Timing& timing, const TimeMap& map, Position firstFrame,
                                  int sampleRateHz);

} // namespace selebi
