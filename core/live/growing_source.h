#pragma once

#include "core/audio/audio_source.h"
#include "core/base/limits.h"

namespace selebi {

/// A recording that is still arriving. What has not come yet, or has been forgotten, reads as
/// silence. Unlike other sources it is for one thread.
class GrowingSource final : public AudioSource {
public:
    GrowingSource(int sampleRateHz, int channelCount, Position longest = limits::maxFrames)
        : sampleRateHz_(sampleRateHz), channels_(channelCount), longest_(longest) {}

    [[nodiscard]] int sampleRateHz() const override { return sampleRateHz_; }
    [[nodiscard]] int channelCount() const override { return static_cast<int>(channels_.size()); }
    /// The longest that it may get, until finish().
    [[nodiscard]] Position frameCount() const override;
    void read(Range range, AudioBuffer& block) const override;

    void append(const AudioBuffer& block);
    void forgetBefore(Position position);
    void finish() { finished_ = true; }
    /// Starts again, with nothing received.
    void clear();
    /// Takes all the memory needed while no more than so many frames are unforgotten.
    void reserve(Position frameCount);

    [[nodiscard]] bool finished() const { return finished_; }
    [[nodiscard]] Position received() const { return held_.end; }

private:
    int sampleRateHz_;
    std::vector<std::vector<float>> channels_;
    Position longest_;
    Range held_;
    bool finished_ = false;
};

} // namespace selebi
