#include "core/transform/decimator.h"

#include "core/audio/windowed_sinc.h"
#include "core/simd/kernels.h"

#include <cmath>
#include <numbers>

namespace selebi {
namespace {

/// Aliases and images are then under the dither of a 16-bit file.
constexpr double stopBandDb = 92;

/// Filters make a multiple of this many samples, which leaves no slow tail for any vector.
constexpr std::size_t paddingSamples = 16;

std::size_t padded(std::size_t count) {
    return (count + paddingSamples - 1) / paddingSamples * paddingSamples;
}

/// Kaiser's estimate, for a transition band this wide at the lower rate.
int halfTapsFor(double transitionTurns) {
    return static_cast<int>(std::ceil((stopBandDb - 7.95) / (14.36 * transitionTurns) / 2));
}

/// A sinc under a Kaiser window, `distance` samples of the lower rate from its centre.
double kaiserSinc(double distance, int reach) {
    constexpr double beta = 0.1102 * (stopBandDb - 8.7);
    const double angle = std::numbers::pi * distance;
    const double share = std::min(std::abs(distance) / reach, 1.0);
    return (angle == 0 ? 1 : std::sin(angle) / angle) * kaiserWindow(share, beta);
}

} // namespace

Decimator::Decimator(int factor, double passedTurns)
    : factor_(factor), halfTaps_(halfTapsFor(1 - 2 * passedTurns * factor)) {
    for (int phase = 0; phase < factor_; ++phase) {
        const double offset = static_cast<double>(phase) / factor_;
        for (int tap = -halfTaps_; tap < halfTaps_; ++tap) {
            downTaps_.push_back(static_cast<float>(kaiserSinc(tap + offset, halfTaps_) / factor_));
            upTaps_.push_back(static_cast<float>(kaiserSinc(tap + 1 - offset, halfTaps_)));
        }
    }
}

void Decimator::down(const AudioBuffer& audio, Position audioStart, Range lowRange,
                     AudioBuffer& low) {
    low.resize(audio.channelCount(), lowRange.length());
    const auto count = static_cast<std::size_t>(lowRange.length());
    const std::size_t used = count + 2 * halfTaps_ - 1;
    phase_.resize(used + paddingSamples);
    for (int channel = 0; channel < audio.channelCount(); ++channel) {
        const auto samples =
            audio.channel(channel).subspan((lowRange.begin - halfTaps_) * factor_ - audioStart);
        // In phase 0 the sinc is 1 at one tap and 0 at all others.
        made_.assign(padded(count), 0);
        for (std::size_t at = 0; at < count; ++at) {
            made_[at] = downTaps_[halfTaps_] * samples[(at + halfTaps_) * factor_];
        }
        for (int phase = 1; phase < factor_; ++phase) {
            for (std::size_t at = 0; at < used; ++at) {
                phase_[at] = samples[at * factor_ + phase];
            }
            simd::addFiltered(tapsOf(downTaps_, phase), phase_, made_);
        }
        std::copy_n(made_.begin(), count, low.channel(channel).begin());
    }
}

Range Decimator::lowRangeFor(Range range) const {
    return {floorDivide(range.begin, factor_) + 1 - halfTaps_,
            floorDivide(range.end - 1, factor_) + 1 + halfTaps_};
}

void Decimator::addUp(const AudioBuffer& low, Position start, AudioBuffer& block) {
    for (int channel = 0; channel < block.channelCount(); ++channel) {
        const auto samples = block.channel(channel);
        phase_.assign(low.channel(channel).begin(), low.channel(channel).end());
        phase_.resize(phase_.size() + paddingSamples);
        for (Position first = 0; first < std::min<Position>(factor_, block.frameCount()); ++first) {
            const Position index = floorDivide(start + first, factor_);
            const auto phase = static_cast<int>(start + first - index * factor_);
            const auto from = std::span(phase_).subspan(index - floorDivide(start, factor_));
            const auto count =
                static_cast<std::size_t>(ceilDivide(block.frameCount() - first, factor_));
            std::span<const float> made = from.subspan(halfTaps_ - 1, count);
            if (phase != 0) {
                made_.assign(padded(count), 0);
                simd::addFiltered(tapsOf(upTaps_, phase), from, made_);
                made = made_;
            }
            for (std::size_t at = 0; at < count; ++at) {
                samples[first + at * factor_] += made[at];
            }
        }
    }
}

} // namespace selebi
