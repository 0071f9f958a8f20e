#pragma once

#include "core/base/range.h"

#include <span>
#include <vector>

namespace selebi {

/// Samples in memory, one channel after another. Full scale is 1.
class AudioBuffer {
public:
    AudioBuffer() = default;
    AudioBuffer(int channelCount, Position frameCount) { reset(channelCount, frameCount); }

    /// Becomes silence of this size. Allocates only to grow.
    void reset(int channelCount, Position frameCount) {
        channelCount_ = channelCount;
        frameCount_ = frameCount;
        samples_.assign(channelCount * frameCount, 0.0F);
    }
    /// As reset(), for a caller who will set every sample.
    void resize(int channelCount, Position frameCount) {
        channelCount_ = channelCount;
        frameCount_ = frameCount;
        samples_.resize(channelCount * frameCount);
    }
    void silence() { reset(channelCount_, frameCount_); }

    [[nodiscard]] int channelCount() const { return channelCount_; }
    [[nodiscard]] Position frameCount() const { return frameCount_; }

    [[nodiscard]] std::span<float> channel(int index) {
        return std::span(samples_).subspan(index * frameCount_, frameCount_);
    }
    [[nodiscard]] std::span<const float> channel(int index) const {
        return std::span(samples_).subspan(index * frameCount_, frameCount_);
    }

    /// Copies the frames `from` of another buffer to `to` onward, in every channel.
    void copy(const AudioBuffer& other, Range from, Position to) {
        for (int index = 0; index < channelCount_ && !from.empty(); ++index) {
            std::copy_n(other.channel(index).begin() + from.begin, from.length(),
                        channel(index).begin() + to);
        }
    }

    bool operator==(const AudioBuffer&) const = default;

private:
    int channelCount_ = 0;
    Position frameCount_ = 0;
    std::vector<float> samples_;
};

} // namespace selebi
