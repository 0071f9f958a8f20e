#pragma once

#include "core/audio/audio_stream.h"
#include "core/planning/method_plan.h"
#include "core/time/time_map.h"
#include "core/transform/overlap_add.h"

#include <memory>

namespace selebi {

/// For plans whose grains are not turned spectra of one size, as those of the vocoder are.
struct GrainSetup {
    int channelCount = 0;
    TimeMap timeMap;
    Planner planner;
    int longestWindow = 0;
    /// Makes a frame's grain and adds it. Called for every frame in order, so it may keep state.
    std::function<void(const Frame&, OverlapAdd&)> addGrain;
    int threadCount = 1; ///< for the planner
};

[[nodiscard]] std::unique_ptr<AudioStream> startGrains(GrainSetup setup, Position outputStart);

/// Frames half a window apart in the output, whatever the factor.
[[nodiscard]] Planner halfOverlapPlanner(const TimeMap& timeMap, int windowLength);

} // namespace selebi
