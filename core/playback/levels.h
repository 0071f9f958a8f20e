#pragma once

#include "core/audio/audio_source.h"

#include <atomic>

namespace selebi {

/// A peak that any thread may raise.
class SharedPeak {
public:
    void raiseTo(float peak) {
        for (float known = peak_; peak > known && !peak_.compare_exchange_weak(known, peak);) {
        }
    }
    [[nodiscard]] float value() const { return peak_; }

private:
    std::atomic<float> peak_ = 0;
};

/// How loud a track has been found to be. It is apart from the track, so that holding on to it
/// keeps no render alive.
struct TrackLevel {
    SharedPeak rendered;
    SharedPeak played; ///< as the device got it, so with the live preview and the resampler
    std::atomic<double> matchingGainDb = 0;
    std::atomic<bool> complete = false; ///< the render has reached its end
};

/// A recording's level, from a quick look that comes before any of its tracks is heard. Of a long
/// recording it reads parts that are spread over the whole.
class PeakSurvey {
public:
    /// Takes the look, unless a thread has done so.
    void take(const AudioSource& recording);
    /// 0 until then.
    [[nodiscard]] float peak() const { return peak_.value(); }
    /// The RMS level of its loudest 20 ms, in any one channel.
    [[nodiscard]] float loudestRms() const { return loudestRms_.value(); }

private:
    SharedPeak peak_;
    SharedPeak loudestRms_;
    std::atomic<bool> taken_ = false;
};

} // namespace selebi
