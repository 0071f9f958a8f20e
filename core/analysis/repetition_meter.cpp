#include "core/analysis/repetition_meter.h"

#include "core/simd/kernels.h"

#include <numeric>

namespace selebi {
namespace {

/// Derived: from a bass's low C to a soprano's high C.
constexpr float lowestVoiceHz = 65;
constexpr float highestVoiceHz = 1100;
/// Fitted. Lower loses the pitch of speech; higher costs time and measures no better.
constexpr float highestHarmonicHz = 3500;
/// Fitted, as a share of the FFT. Longer blurs the glides of speech; shorter loses low voices.
constexpr float pitchWindowShare = 0.85F;
/// Derived: a parabola finds the top of a peak to 1% with three lags to its shortest cycle.
constexpr int lagsPerShortestCycle = 3;
/// Derived, in strength for each octave: twice the period repeats as well as the period does, and
/// this settles the tie.
constexpr float higherPitchBonus = 0.08F;
/// Derived: dividing by less of the window's own correlation would double chance peaks.
constexpr float leastWindowCorrelation = 0.5F;
/// Derived: between the second harmonic and the third.
constexpr float firstOvertoneInHarmonics = 2.5F;

} // namespace

RepetitionMeter::RepetitionMeter(int fftSize, int sampleRateHz)
    : transform_(fftSize),
      magnitudes_(
          static_cast<int>(static_cast<float>(fftSize) *
                           std::min(highestHarmonicHz / static_cast<float>(sampleRateHz), 0.5F))),
      lagFft_(fastFftSize(2.0 * lagsPerShortestCycle * static_cast<double>(magnitudes_.size()))),
      bins_(lagFft_.binCount()),
      framesPerLag_(static_cast<float>(fftSize) / static_cast<float>(lagFft_.size())) {
    const float lagsPerSecond = static_cast<float>(sampleRateHz) / framesPerLag_;
    shortestLag_ = std::max(static_cast<int>(lagsPerSecond / highestVoiceHz), 2);
    longestLag_ = static_cast<int>(lagsPerSecond / lowestVoiceHz);
    AudioBuffer level(1, fftSize);
    std::ranges::fill(level.channel(0), 1.0F);
    correlate(level, -fftSize / 2, 0);
    steadyLags_ = lags_;
}

Periodicity RepetitionMeter::at(const AudioBuffer& audio, Position audioStart, Position centre) {
    Periodicity found = correlate(audio, audioStart, centre) ? bestLag() : Periodicity();
    if (found.strength > 0) {
        const auto firstOvertone =
            std::min(static_cast<std::ptrdiff_t>(firstOvertoneInHarmonics *
                                                 static_cast<float>(transform_.fftSize()) /
                                                 found.periodFrames) +
                         1,
                     std::ssize(magnitudes_));
        found.level = std::reduce(magnitudes_.begin(), magnitudes_.end());
        found.overtoneShare =
            std::reduce(magnitudes_.begin() + firstOvertone, magnitudes_.end()) / found.level;
    }
    return found;
}

bool RepetitionMeter::correlate(const AudioBuffer& audio, Position audioStart, Position centre) {
    const int length =
        static_cast<int>(pitchWindowShare * static_cast<float>(transform_.fftSize())) / 2 * 2;
    transform_.analyse(audio, audioStart, {centre, centre, length}, spectra_);
    simd::magnitude(spectra_, magnitudes_);
    std::fill(std::ranges::copy(magnitudes_, bins_.begin()).out, bins_.end(), Complex());
    lagFft_.inverse(bins_, lags_, Fft::everywhere, scratch_);
    if (!std::isnormal(lags_[0])) {
        return false;
    }
    const float scale = 1 / lags_[0];
    for (float& value : std::span(lags_).first(longestLag_ + 2)) {
        value *= scale;
    }
    return true;
}

Periodicity RepetitionMeter::bestLag() const {
    int lag = 1;
    while (lag < longestLag_ && lags_[lag] > 0) { // any sound resembles itself this soon
        ++lag;
    }
    constexpr float byChance = 0.2F;
    Periodicity best;
    float bestScore = 0;
    for (lag = std::max(lag, shortestLag_); lag <= longestLag_; ++lag) {
        const float top = lags_[lag];
        if (top <= byChance || top <= lags_[lag - 1] || top < lags_[lag + 1]) {
            continue;
        }
        const float slope = (lags_[lag + 1] - lags_[lag - 1]) / 2;
        const float offset = slope / ((top - lags_[lag + 1]) + (top - lags_[lag - 1]));
        const float strength = std::min(
            (top + slope * offset / 2) / std::max(steadyLags_[lag], leastWindowCorrelation), 1.0F);
        const float score =
            strength +
            higherPitchBonus * std::log2(static_cast<float>(longestLag_) / static_cast<float>(lag));
        if (score > bestScore) {
            bestScore = score;
            best = {(static_cast<float>(lag) + offset) * framesPerLag_, strength};
        }
    }
    return best;
}

} // namespace selebi
