#pragma once

#include "core/audio/audio_buffer.h"

#include <cmath>
#include <memory>

namespace selebi {

/// A recording that can be read at any position, from several threads at once.
class AudioSource {
public:
    virtual ~AudioSource() = default;

    [[nodiscard]] virtual int sampleRateHz() const = 0;
    [[nodiscard]] virtual int channelCount() const = 0;
    [[nodiscard]] virtual Position frameCount() const = 0;

    /// Makes `block` hold exactly `range`, which may reach past either end: a plain recording is
    /// silent there. Throws Error if the audio cannot be had.
    virtual void read(Range range, AudioBuffer& block) const = 0;

    [[nodiscard]] Range whole() const { return {0, frameCount()}; }
    [[nodiscard]] int framesIn(double seconds) const {
        return static_cast<int>(std::lround(seconds * sampleRateHz()));
    }
};

using SharedSource = std::shared_ptr<const AudioSource>;

class MemorySource final : public AudioSource {
public:
    MemorySource(AudioBuffer samples, int sampleRateHz)
        : samples_(std::move(samples)), sampleRateHz_(sampleRateHz) {}

    [[nodiscard]] int sampleRateHz() const override { return sampleRateHz_; }
    [[nodiscard]] int channelCount() const override { return samples_.channelCount(); }
    [[nodiscard]] Position frameCount() const override { return samples_.frameCount(); }

    void read(Range range, AudioBuffer& block) const override {
        block.reset(channelCount(), range.length());
        const Range present = range.within(whole());
        block.copy(samples_, present, present.begin - range.begin);
    }

private:
    AudioBuffer samples_;
    int sampleRateHz_;
};

/// A source made from another, with the same rate, channels and length.
class DerivedSource : public AudioSource {
public:
    explicit DerivedSource(SharedSource original) : original_(std::move(original)) {}

    [[nodiscard]] int sampleRateHz() const override { return original_->sampleRateHz(); }
    [[nodiscard]] int channelCount() const override { return original_->channelCount(); }
    [[nodiscard]] Position frameCount() const override { return original_->frameCount(); }

protected:
    [[nodiscard]] const AudioSource& original() const { return *original_; }

private:
    SharedSource original_;
};

} // namespace selebi
