#pragma once

#include <cstdint>
#include <span>
#include <vector>

namespace selebi {

/// How far a limiter's gain is below 1. A whole number, so that running sums return to exactly 0.
using GainCut = std::int32_t;
constexpr GainCut wholeGainCut = 1 << 24;

/// Turns the cut that each frame needs into a smooth one that is nowhere smaller.
class GainEnvelope {
public:
    explicit GainEnvelope(int sampleRateHz);

    /// By how many frames the smooth cuts lag.
    [[nodiscard]] int delay() const { return delay_; }

    /// Takes the next cuts that are needed, and leaves the smooth ones in their place.
    void smooth(std::span<GainCut> cuts);

private:
    /// The largest of the last so many values, by van Herk's method.
    class MovingMaximum {
    public:
        explicit MovingMaximum(int length) : values_(length) {}
        GainCut next(GainCut value);

    private:
        std::vector<GainCut> values_; ///< this round's, then the maxima of the last round's ends
        std::size_t at_ = 0;
        GainCut largest_ = 0;
    };

    /// Rounded up.
    class MovingMean {
    public:
        explicit MovingMean(int length) : values_(length) {}
        GainCut next(GainCut value);

    private:
        std::vector<GainCut> values_;
        std::size_t at_ = 0;
        std::int64_t sum_ = 0;
    };

    GainEnvelope(int sampleRateHz, int rampHalf, int gap);

    int delay_;
    double keptEachFrame_;
    MovingMaximum widened_;
    MovingMaximum narrowed_;
    double released_ = 0;
    MovingMean firstMean_;
    MovingMean secondMean_;
};

} // namespace selebi
