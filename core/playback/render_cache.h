#pragma once

#include "core/platform/file.h"
#include "core/playback/track.h"

#include <atomic>

namespace selebi {

/// Keeps one render, in memory or in a scratch file. One thread appends while any others read.
class RenderCache final : public RenderedAudio {
public:
    /// With the rate and channels of `like`. In memory if there is no file.
    RenderCache(const AudioSource& like, Position frameCount, std::optional<File> file);
    ~RenderCache() override;
    RenderCache(const RenderCache&) = delete;
    RenderCache& operator=(const RenderCache&) = delete;

    [[nodiscard]] int sampleRateHz() const override { return sampleRateHz_; }
    [[nodiscard]] int channelCount() const override { return channelCount_; }
    [[nodiscard]] Position frameCount() const override { return frameCount_; }
    [[nodiscard]] Position readyFrames() const override { return readyFrames_; }
    void read(Range range, AudioBuffer& block) const override;

    /// Throws Error if the disk is full.
    void append(const AudioBuffer& block);

private:
    /// Channels lie one after another, so that reading one is a single copy.
    [[nodiscard]] Position indexOf(int channel, Position frame) const {
        return channel * frameCount_ + frame;
    }

    int sampleRateHz_;
    int channelCount_;
    Position frameCount_;
    std::optional<File> file_;
    std::unique_ptr<float[]> memory_;
    std::atomic<Position> readyFrames_ = 0;
};

/// The room for scratch files in a folder, which is made if need be; empty as for File::scratch().
[[nodiscard]] std::int64_t freeBytesIn(const std::string& folder);

} // namespace selebi
