#pragma once

#include "core/audio/audio_buffer.h"

namespace selebi {

/// Goes between the full rate and one that is a whole number of times lower, for sound that lies
/// well under half of the lower one. Sample j of the lower rate is at position j × factor. The
/// result for a position does not depend on the range that it is asked in. Holds scratch.
class Decimator {
public:
    /// Frequencies up to `passedTurns` for each sample of the full rate come through unchanged.
    Decimator(int factor, double passedTurns);

    [[nodiscard]] int factor() const { return factor_; }
    /// How far the filters reach on each side, at the full rate.
    [[nodiscard]] int reach() const { return (halfTaps_ + 1) * factor_; }

    /// Makes `low` the samples `lowRange`. `audio` starts at `audioStart` and covers reach() more.
    void down(const AudioBuffer& audio, Position audioStart, Range lowRange, AudioBuffer& low);

    /// The samples that up() needs for a range of the full rate.
    [[nodiscard]] Range lowRangeFor(Range range) const;
    /// Adds the sound from `start` on to `block`. `low` holds lowRangeFor() that range.
    void addUp(const AudioBuffer& low, Position start, AudioBuffer& block);

private:
    [[nodiscard]] std::span<const float> tapsOf(const std::vector<float>& taps, int phase) const {
        return std::span(taps).subspan(std::size_t{2} * phase * halfTaps_, 2 * halfTaps_);
    }

    int factor_;
    int halfTaps_; ///< of each phase
    std::vector<float> downTaps_;
    std::vector<float> upTaps_;
    std::vector<float> phase_;
    std::vector<float> made_;
};

} // namespace selebi
