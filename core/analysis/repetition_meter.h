#pragma once

#include "core/transform/nsdgt.h"

namespace selebi {

/// How one frame of sound repeats. All are 0 if it does not.
struct Periodicity {
    float periodFrames = 0;
    float strength = 0;      ///< 1 for a steady tone, and under 0.5 for most mixes
    float overtoneShare = 0; ///< of the spectrum, above the second harmonic
    float level = 0;         ///< on no particular scale
};

/// Finds the period of a frame from the autocorrelation of its magnitude spectrum, in which quiet
/// instruments count for more than they do in the power. Holds scratch, so one for each thread.
class RepetitionMeter {
public:
    RepetitionMeter(int fftSize, int sampleRateHz);

    /// `audio` starts at `audioStart`, and covers half of the FFT's size around `centre`.
    [[nodiscard]] Periodicity at(const AudioBuffer& audio, Position audioStart, Position centre);

private:
    /// Fills lags_. False for silence.
    bool correlate(const AudioBuffer& audio, Position audioStart, Position centre);
    [[nodiscard]] Periodicity bestLag() const;

    Nsdgt transform_;
    Spectra spectra_;
    std::vector<float> magnitudes_;
    Fft lagFft_;
    Spectrum bins_;
    Spectrum scratch_;
    AlignedVector<float> lags_;
    AlignedVector<float> steadyLags_; ///< what a steady tone scores at its period
    float framesPerLag_;
    int shortestLag_;
    int longestLag_;
};

} // namespace selebi
