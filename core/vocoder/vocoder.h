#pragma once

#include "core/audio/audio_source.h"
#include "core/audio/audio_stream.h"
#include "core/phase/phase_rule.h"
#include "core/planning/method_plan.h"
#include "core/time/time_map.h"
#include "core/transform/band_layout.h"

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
    std::vector<UpperBand> upperBands; ///< for a plan with several bands
    PhaseRuleFactory makePhaseRule;
    FrameEffect effect; ///< may be empty
    /// Scales each grain to the energy that it would have had without rotation.
    bool restoresEnergy = false;
    int threadCount = 1;

    /// For a source that is still arriving: how far past a frame the source can change that frame,
    /// and how far apart frames can be.
    Position plannerLookAhead = 0;
    int longestSourceHop = 0;

    /// If set, the phase rule, the effect and the energy are worked out on this sound, and what
    /// they do to it is done to the source. It may have other channels.
    SharedSource guide;

    /// Transforms each band at the lowest rate that holds it. Not with restoresEnergy.
    bool decimates = false;
    /// Lets the other threads go on between pulls, and plan while frames are being turned.
    bool worksAhead = false;
    /// How far a pin can leave the output behind the map, beyond a hop, in frames of the source.
    Position longestLag = 0;
};

/// Left alone, it plans as far ahead as it likes. The two calls are for a source still arriving.
class VocoderStream : public AudioStream {
public:
    /// Plans up to a position of the source, and gives the output position up to which a vocoder
    /// with one thread can now be pulled without planning more.
    virtual Position planUntil(Position source) = 0;
    /// Takes the source, the map and the planner of another setup, for frames not yet planned.
    virtual void replan(VocoderSetup setup) = 0;
};

/// How much further than half a window a frame can reach in the output.
[[nodiscard]] int filterReachOf(const VocoderSetup& setup);

/// Carries out a plan: analysis, rotation, synthesis and overlap-add, from `outputStart` onward.
[[nodiscard]] std::unique_ptr<VocoderStream> startVocoder(VocoderSetup setup, Position outputStart);

} // namespace selebi
