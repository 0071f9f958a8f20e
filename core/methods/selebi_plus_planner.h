#pragma once

#include "core/analysis/bass_rise.h"
#include "core/analysis/hit_body.h"
#include "core/analysis/voice_track.h"
#include "core/methods/parameter.h"
#include "core/planning/pinned_plan.h"

#include <optional>

namespace selebi {

/// The rise that counts as an attack.
[[nodiscard]] double riseThresholdDb(const Settings& settings);

[[nodiscard]] PinnedPlanSettings selebiPlusPlanSettings(const AudioSource& source,
                                                        const Settings& settings);

/// How far past a frame the source can change that frame.
[[nodiscard]] Position selebiPlusLookAhead(const AudioSource& source, const Settings& settings,
                                           const PinnedPlanSettings& plan, double smallestFactor);

/// Listens to the sound around events and frames, and makes SELEBI+'s plan from what it hears.
/// Asked for one range after another, it listens to nothing twice. One for each thread.
class SelebiPlusPlanner {
public:
    /// The source must outlive it.
    SelebiPlusPlanner(const AudioSource& source, const Settings& settings);
    SelebiPlusPlanner(const SelebiPlusPlanner&) = delete;
    SelebiPlusPlanner& operator=(const SelebiPlusPlanner&) = delete;

    [[nodiscard]] const PinnedPlanSettings& settings() const { return settings_; }

    /// As planPinnedFrames(). Valid until the next call.
    const MethodPlan& plan(std::span<const Event> events, const FrameGrid& grid, Range range);
    /// For when the source has changed.
    void forget();
    /// Takes all the memory needed for so many events and for adjoining ranges up to a length.
    void reserve(Position eventCount, Position longestRange);

private:
    struct Heard {
        Position attack = 0;
        double bassShare = 0;
        std::optional<PinFit> fit; ///< once its pin is due, since it needs the sound well past it
    };

    void listen(std::span<const Event> events, Range range);
    [[nodiscard]] const Heard& heardAt(Position attack) const;
    [[nodiscard]] LoneVoice voiceAt(Position position) const;
    [[nodiscard]] PinFit fitAt(Position attack);

    PinnedPlanSettings settings_;
    float voiceShare_;
    BassRiseMeter bass_;
    HitBodies bodies_;
    std::optional<VoiceTrack> voice_;
    std::vector<Heard> heard_;
    PinnedPlanCues cues_;
    PinnedFramePlanner frames_;
};

} // namespace selebi
