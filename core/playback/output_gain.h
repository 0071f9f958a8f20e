#pragma once

#include "core/playback/audio_output.h"

#include <atomic>

namespace selebi {

/// Applies the headroom in the device's callback. It glides to a new value too slowly to be heard
/// as a step, and hurries only where the sound would clip before it got there.
class OutputGain {
public:
    explicit OutputGain(const OutputFormat& format);

    /// From any thread.
    void setHeadroomDb(double decibels);

    /// For when nothing is sounding.
    void skipGlide() { gain_ = wanted_; }
    [[nodiscard]] bool wouldClip(float peak) const { return peak * gain_ > 1; }
    /// `comingPeak` is that of these samples and of the next few milliseconds. No sample is left
    /// above full scale, and with no headroom none below it is changed.
    void apply(std::span<float> samples, float comingPeak);

private:
    OutputFormat format_;
    std::atomic<double> wanted_ = 1;
    double gain_ = 1;
};

} // namespace selebi
