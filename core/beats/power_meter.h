#pragma once

#include "core/audio/audio_source.h"
#include "core/transform/fft.h"

namespace selebi {

/// Power spectra through a window of one duration at any sample rate. The channels' powers are
/// added, so opposite polarity does not cancel.
class PowerMeter {
public:
    PowerMeter(double windowSeconds, int sampleRateHz);

    [[nodiscard]] int windowLength() const { return static_cast<int>(window_.size()); }
    [[nodiscard]] double binHz() const { return binHz_; }
    /// The first bin at or above a frequency, or the number of bins.
    [[nodiscard]] int binAt(double hz) const;

    /// Measures the window that starts at this frame of the audio.
    void measure(const AudioBuffer& audio, Position first);
    [[nodiscard]] double powerIn(int firstBin, int endBin) const;

private:
    std::vector<float> window_;
    Fft fft_;
    double binHz_;
    AlignedVector<float> samples_;
    Spectrum bins_;
    std::vector<double> power_;
};

} // namespace selebi
