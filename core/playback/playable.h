#pragma once

#include "core/playback/track.h"

#include <atomic>
#include <mutex>

namespace selebi {

/// The original or one rendition of it, with as much of it as has been rendered. Shared between
/// the renderer, which fills it, and the threads that play it.
class Playable {
public:
    /// The original itself, trimmed.
    Playable(SharedSource original, Range heard);
    Playable(SharedSource original, std::shared_ptr<const Rendition> rendition);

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

    [[nodiscard]] double matchingGainDb() const { return matchingGainDb_; }
    void setMatchingGainDb(double gainDb) { matchingGainDb_ = gainDb; }

private:
    SharedSource original_;
    Range heard_;
    std::shared_ptr<const Rendition> rendition_;
    mutable std::mutex mutex_;
    std::shared_ptr<const RenderedAudio> rendered_;
    std::atomic<double> matchingGainDb_ = 0;
};

using SharedPlayable = std::shared_ptr<const Playable>;

} // namespace selebi
