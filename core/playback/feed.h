#pragma once

#include "core/audio/levels.h"
#include "core/base/range.h"
#include "core/playback/levels.h"

#include <atomic>
#include <memory>
#include <optional>
#include <span>

namespace selebi {

/// Frames on their way from one writing thread to the callback, in the device's format.
///
/// A feed has no read position of its own: frame n is due when the mixer's clock reads
/// origin + n. One that is late therefore still joins in step, and any two can be crossfaded.
class Feed {
public:
    /// With an origin it continues what is playing; without, it starts when the mixer takes it.
    Feed(int channelCount, Position capacity, std::optional<Position> origin)
        : channelCount_(channelCount), capacity_(capacity), continues_(origin.has_value()),
          origin_(origin.value_or(unset)), samples_(new float[capacity * channelCount]),
          clicks_(new float[capacity]) {}

    [[nodiscard]] bool continues() const { return continues_; }
    [[nodiscard]] Position capacity() const { return capacity_; }
    [[nodiscard]] Position written() const { return written_; }
    [[nodiscard]] Position dueFrame(Position clock) const {
        const Position origin = origin_;
        return origin == unset ? 0 : std::max<Position>(0, clock - origin);
    }
    /// Whether that many frames from the due one on are there, or all there will ever be.
    [[nodiscard]] bool holds(Position clock, Position frames) const {
        return finished_ || written_ - dueFrame(clock) >= frames;
    }
    [[nodiscard]] bool spent(Position clock) const {
        return finished_ && dueFrame(clock) >= written_;
    }

    /// Takes as many interleaved frames as there is room for, and returns the others. The
    /// metronome's `clicks`, one sample a frame, are kept apart as loudness matching spares them.
    std::span<const float> write(std::span<const float> samples, Position clock,
                                 std::span<const float> clicks = {}) {
        const Position first = written_;
        const Position count = std::min<Position>(std::ssize(samples) / channelCount_,
                                                  dueFrame(clock) + capacity_ - first);
        for (Position index = 0; index < count; ++index) {
            std::copy_n(&samples[index * channelCount_], channelCount_, slot(first + index));
            clicks_[(first + index) % capacity_] = clicks.empty() ? 0 : clicks[index];
        }
        peak_.raiseTo(peakIn(samples.first(count * channelCount_)));
        clickPeak_.raiseTo(peakIn(clicks));
        written_ = first + count;
        return samples.subspan(count * channelCount_);
    }
    void finish() { finished_ = true; }

    void setGain(float gain) { gain_ = gain; }
    [[nodiscard]] float gain() const { return gain_; }
    void setClickGain(float gain) { clickGain_ = gain; }
    [[nodiscard]] float clickGain() const { return clickGain_; }
    /// Of all that was written, without the clicks.
    [[nodiscard]] float peak() const { return peak_.value(); }
    [[nodiscard]] float clickPeak() const { return clickPeak_.value(); }

    /// The mixer calls take() before it reads, and release() as the last thing it does.
    void take(Position clock) {
        if (!continues_) {
            origin_ = clock;
        }
        taken_ = true;
    }
    [[nodiscard]] const float* frame(Position index) const { return slot(index); }
    [[nodiscard]] float click(Position index) const { return clicks_[index % capacity_]; }
    void release() { released_ = true; }

    [[nodiscard]] bool taken() const { return taken_; }
    [[nodiscard]] bool inUse() const { return taken_ && !released_; }

private:
    static constexpr Position unset = -1;

    [[nodiscard]] float* slot(Position index) const {
        return &samples_[index % capacity_ * channelCount_];
    }

    int channelCount_;
    Position capacity_;
    bool continues_;
    std::atomic<Position> origin_;
    std::unique_ptr<float[]> samples_;
    std::unique_ptr<float[]> clicks_;
    SharedPeak peak_;
    SharedPeak clickPeak_;
    std::atomic<Position> written_ = 0;
    std::atomic<float> gain_ = 1;
    std::atomic<float> clickGain_ = 1;
    std::atomic<bool> finished_ = false;
    std::atomic<bool> taken_ = false;
    std::atomic<bool> released_ = false;
};

} // namespace selebi
