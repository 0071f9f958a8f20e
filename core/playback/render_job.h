#pragma once

#include "core/audio/audio_stream.h"
#include "core/measure/loudness.h"
#include "core/playback/playable.h"
#include "core/playback/render_cache.h"

namespace selebi {

/// Renders one rendition from its start into a cache, a block at a time, and follows its loudness.
class RenderJob {
public:
    RenderJob(std::shared_ptr<Playable> track, std::optional<File> file);

    [[nodiscard]] bool done() const { return cache_->readyFrames() == cache_->frameCount(); }
    /// Returns the seconds spent computing.
    double renderBlock();

private:
    void followLoudness();

    std::shared_ptr<Playable> track_;
    std::shared_ptr<RenderCache> cache_;
    std::unique_ptr<AudioStream> stream_;
    AudioBuffer block_;
    Position blockSamples_;
    LoudnessChange loudness_;
    Position originalMetered_;
    Position nextEstimate_;
};

} // namespace selebi
