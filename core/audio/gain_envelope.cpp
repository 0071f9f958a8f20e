#include "core/audio/gain_envelope.h"

#include <algorithm>
#include <cmath>

namespace selebi {
namespace {

// The times come from trials on stretched masters. A ramp of 10 ms with a release of 15 ms moved
// the gain 4 dB more gently and lost up to 0.4 dB more level; no gap filling left 10 dB more
// distortion on bass.
constexpr double gainRampSeconds = 0.003;
constexpr double gainReleaseSeconds = 0.008;
/// The gain stays down between peaks this near: half a cycle of 20 Hz, so that it does not follow
/// the waveform of a bass note.
constexpr double filledGapSeconds = 0.026;
/// A peak between two samples is made of its neighbours too.
constexpr int heldNeighbours = 4;
/// The release aims this far past no cut, and so gets there.
constexpr double releaseOvershoot = 0.01 * wholeGainCut;

} // namespace

GainEnvelope::GainEnvelope(int sampleRateHz)
    : GainEnvelope(sampleRateHz, static_cast<int>(gainRampSeconds * sampleRateHz / 2),
                   static_cast<int>(filledGapSeconds * sampleRateHz)) {}

// Widening every cut by the gap and narrowing it again fills the gaps and leaves the rest. It is
// widened by the ramp as well, which the two means then take back.
GainEnvelope::GainEnvelope(int sampleRateHz, int rampHalf, int gap)
    : delay_(2 * rampHalf + heldNeighbours + gap),
      keptEachFrame_(std::exp(-1 / (gainReleaseSeconds * sampleRateHz))),
      widened_(2 * (rampHalf + heldNeighbours) + gap + 1), narrowed_(gap + 1),
      firstMean_(rampHalf + 1), secondMean_(rampHalf + 1) {}

void GainEnvelope::smooth(std::span<GainCut> cuts) {
    for (GainCut& cut : cuts) {
        const GainCut filled = -narrowed_.next(-widened_.next(cut));
        released_ = std::max<double>(filled, (released_ + releaseOvershoot) * keptEachFrame_ -
                                                 releaseOvershoot);
        cut = secondMean_.next(firstMean_.next(static_cast<GainCut>(released_)));
    }
}

GainCut GainEnvelope::MovingMaximum::next(GainCut value) {
    largest_ = at_ == 0 ? value : std::max(largest_, value);
    values_[at_] = value;
    if (++at_ < values_.size()) {
        return std::max(largest_, values_[at_]);
    }
    for (--at_; at_ > 0; --at_) {
        values_[at_ - 1] = std::max(values_[at_ - 1], values_[at_]);
    }
    return largest_;
}

GainCut GainEnvelope::MovingMean::next(GainCut value) {
    sum_ += value - values_[at_];
    values_[at_] = value;
    at_ = at_ + 1 < values_.size() ? at_ + 1 : 0;
    const auto length = std::ssize(values_);
    return sum_ == 0 ? 0 : static_cast<GainCut>((sum_ + length - 1) / length);
}

} // namespace selebi
