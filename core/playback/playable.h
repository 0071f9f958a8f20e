#pragma once

#include "core/playback/levels.h"
#include "core/playback/track.h"

#include <mutex>

namespace selebi {

/// The original or one rendition of it, with as much of it as has been rendered. Shared between
/// the renderer, which fills it, and the threads that play it.
class Playable {
public:
    /// The original itself, trimmed. Tracks of one original share its `survey`.
    Playable(SharedSource original, Range heard,
             std::shared_ptr<PeakSurvey> survey = std::make_shared<PeakSurvey>());
    Playable(SharedSource original, std::shared_ptr<const Rendition> rendition,
             std::shared_ptr<PeakSurvey> survey = std::make_shared<PeakSurvey>());

    [[nodiscard]] const AudioSource& original() const { return *original_; }
    /// Null for the original.
    [[nodiscard]] const Rendition* rendition() const { return rendition_.get(); }

    [[nodiscard]] Position frameCount() const;
    /// The part of the original that it stands for.
    [[nodiscard]] Range heard() const { return heard_; }
    /// What can be played, in its own frames: past frameCount() if an outside file is too short.
    [[nodiscard]] Range extent() const;
    [[nodiscard]] double fromOriginal(double position) const;
    [[nodiscard]] double toOriginal(double position) const;

    [[nodiscard]] std::shared_ptr<const RenderedAudio> rendered() const;
    void setRendered(std::shared_ptr<const RenderedAudio> audio);

    [[nodiscard]] double matchingGainDb() const { return level_->matchingGainDb; }
    void setMatchingGainDb(double gainDb) { level_->matchingGainDb = gainDb; }
    /// Whoever renders or plays the track adds to these.
    [[nodiscard]] const std::shared_ptr<TrackLevel>& level() const { return level_; }
    [[nodiscard]] const std::shared_ptr<PeakSurvey>& survey() const { return survey_; }

private:
    SharedSource original_;
    Range heard_;
    std::shared_ptr<const Rendition> rendition_;
    mutable std::mutex mutex_;
    std::shared_ptr<const RenderedAudio> rendered_;
    std::shared_ptr<TrackLevel> level_ = std::make_shared<TrackLevel>();
    std::shared_ptr<PeakSurvey> survey_;
};

using SharedPlayable = std::shared_ptr<const Playable>;

} // namespace selebi
