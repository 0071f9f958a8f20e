#include "core/playback/render_job.h"

#include "core/audio/levels.h"
#include "core/playback/steady_seconds.h"
#include "core/render/rendition.h"

namespace selebi {

namespace {

/// Large blocks keep a method's threads busy, but a job can only be dropped between two.
constexpr double wantedBlockSeconds = 0.02;
constexpr Position smallestBlockSamples = 1 << 13;
constexpr Position largestBlockSamples = 1 << 18;
constexpr double firstEstimateSeconds = 4;
constexpr double largestMatchingGainDb = 24;

Position originalPositionOf(const Playable& track, Position position) {
    return std::clamp(track.rendition()->sourcePosition(position), track.heard().begin,
                      track.heard().end);
}

} // namespace

RenderJob::RenderJob(std::shared_ptr<Playable> track, std::optional<File> file)
    : track_(std::move(track)), cache_(std::make_shared<RenderCache>(
                                    track_->original(), track_->frameCount(), std::move(file))),
      blockSamples_(smallestBlockSamples), loudness_(track_->original()),
      originalMetered_(originalPositionOf(*track_, 0)),
      nextEstimate_(track_->original().framesIn(firstEstimateSeconds)) {
    track_->setRendered(cache_);
}

double RenderJob::renderBlock() {
    track_->survey()->take(track_->original());
    const double began = steadySeconds();
    if (!stream_) {
        stream_ = track_->rendition()->start(0);
    }
    const int channels = cache_->channelCount();
    block_.reset(channels,
                 std::min(blockSamples_ / channels, cache_->frameCount() - cache_->readyFrames()));
    stream_->pull(block_);
    const double seconds = steadySeconds() - began;
    blockSamples_ = std::clamp(seconds < wantedBlockSeconds ? blockSamples_ * 2 : blockSamples_ / 2,
                               smallestBlockSamples, largestBlockSamples);
    track_->level()->rendered.raiseTo(peakIn(block_));
    cache_->append(block_);
    followLoudness();
    track_->level()->complete = done();
    return seconds;
}

/// The original is metered in step, so that an early estimate compares the same music.
void RenderJob::followLoudness() {
    const Position ready = cache_->readyFrames();
    loudness_.addResult(block_);
    const Position reached = originalPositionOf(*track_, ready);
    track_->original().read({originalMetered_, reached}, block_);
    originalMetered_ = reached;
    loudness_.addOriginal(block_);
    if (done() || ready >= nextEstimate_) {
        nextEstimate_ *= 2;
        const double gainDb = 0 - loudness_.decibels().value_or(0);
        track_->setMatchingGainDb(
            std::clamp(gainDb, -largestMatchingGainDb, largestMatchingGainDb));
    }
}

} // namespace selebi
