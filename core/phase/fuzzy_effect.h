#pragma once

#include "core/analysis/event_cache.h"
#include "core/base/angle.h"
#include "core/planning/frame_grid.h"
#include "core/separation/tonalness.h"
#include "core/transform/fft.h"

namespace selebi {

/// Damskägg and Välimäki's Eq. 6: 1 where a bin is neither tone nor click.
[[nodiscard]] inline float noisinessOf(float tonalness) {
    return 1 - std::abs(2 * tonalness - 1);
}

/// What their vocoder does to a frame after phase locking: noisy bins get some random phase, and a
/// transient is taken out of every frame but the one centred on it. A FrameEffect.
class FuzzyEffect {
public:
    struct Setup {
        SharedSource source;
        MedianSettings medians; ///< with the vocoder's window
        FrameGrid grid;         ///< the vocoder's
        std::shared_ptr<EventCache> transients;
        double randomness = 1; ///< multiplies Eq. 13
    };

    explicit FuzzyEffect(Setup setup);

    void operator()(const Frame& frame, Spectra& spectra, std::span<Angle> rotation);

private:
    [[nodiscard]] std::span<const float> tonalnessAt(Position position);
    void randomise(const Frame& frame, std::span<const float> tonalness);
    void suppress(std::span<const float> tonalness, float rate);
    void restore(const Frame& frame, std::span<const float> tonalness, float rate,
                 std::span<Angle> rotation);

    Setup setup_;
    std::vector<float> noiseWeights_; ///< Eq. 13's first bracket, by tonalness
    Range columns_;
    std::vector<float> tonalness_;  ///< of those columns, one after another
    std::vector<Event> seen_;       ///< by the frame in hand
    std::vector<char> isTransient_; ///< the set K_t
    std::vector<Angle> noise_;
    Spectrum factors_;
};

} // namespace selebi
