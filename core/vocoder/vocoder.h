#pragma once

#include "core/audio/audio_source.h"
#include "core/audio/audio_stream.h"
#include "core/phase/phase_rule.h"
#include "core/planning/method_plan.h"
#include "core/time/time_map.h"

namespace selebi {

/// Changes a frame once its rotation is known. Called for every frame in order, by one thread at a
/// time, so it may keep state. What it does to `rotation` carries on into later frames; what it
/// does to `spectra` does not.
using FrameEffect = std::function<void(const Frame&, Spectra& spectra, std::span<Angle> rotation)>;

struct VocoderSetup {
    SharedSource source; ///< read past its ends: see ContinuedSource
    TimeMap timeMap;
    Planner planner;
    int longestWindow = 0;
    int fftSize = 0;
    PhaseRuleFactory makePhaseRule;
    FrameEffect effect; ///< may be empty
    /// Scales each grain to the energy that it would have had without rotation.
    bool restoresEnergy = false;
    int threadCount = 1;
};

/// Carries out a plan: analysis, rotation, synthesis and overlap-add, from `outputStart` onward.
[[nodiscard]] std::unique_ptr<AudioStream> startVocoder(VocoderSetup setup, Position outputStart);

} // namespace selebi
