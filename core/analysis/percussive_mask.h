#pragma once

#include "core/audio/audio_source.h"

#include <functional>

namespace selebi {

/// The thresholds of SELEBI Eq. 9.
struct MaskThresholds {
    double magnitude = 0.01; ///< θ_mag, as a share of PercussiveColumn::referenceMagnitude
    double phaseLow = 0.5;   ///< how far below 1 the MPD may lie
    double phaseHigh = 0.75; ///< how far above

    bool operator==(const MaskThresholds&) const = default;
};

/// One frame of the DGT that percussion is detected in, for all channels together. Nothing here
/// depends on the thresholds.
struct PercussiveColumn {
    Position centre = 0;
    std::span<const float> magnitude; ///< root of the channels' summed power, as Nsdgt scales it
    std::span<const float> mpd;       ///< mixed partial derivative of phase: sinusoid 0, impulse 1
    /// The magnitude of a click as high as the loudest sample of the last half second. Masks so
    /// depend on neither gain nor sample rate, nor on anything far away.
    float referenceMagnitude = 0;

    [[nodiscard]] bool passesMagnitude(std::size_t bin, const MaskThresholds& thresholds) const {
        return magnitude[bin] > static_cast<float>(thresholds.magnitude) * referenceMagnitude;
    }
    /// Eq. 9, with the minus sign that its lower bound lacks in print.
    [[nodiscard]] bool passesPhase(std::size_t bin, const MaskThresholds& thresholds) const {
        const auto middle =
            static_cast<float>(1 + (thresholds.phaseHigh - thresholds.phaseLow) / 2);
        const auto reach = static_cast<float>((thresholds.phaseHigh + thresholds.phaseLow) / 2);
        return std::abs(mpd[bin] - middle) < reach;
    }
    /// Eq. 8. Both are always evaluated, so that a loop over bins has no branch.
    [[nodiscard]] bool passesBoth(std::size_t bin, const MaskThresholds& thresholds) const {
        const bool loud = passesMagnitude(bin, thresholds);
        const bool impulsive = passesPhase(bin, thresholds);
        return loud && impulsive;
    }
};

/// Frames lie at every multiple of this.
[[nodiscard]] int detectionHop(int windowLength);

/// Calls `visit` for each frame centred in `range`, in order. The FFT size is the window length.
/// A column is the same whatever the range.
void visitPercussiveColumns(const AudioSource& source, int windowLength, Range range,
                            const std::function<void(const PercussiveColumn&)>& visit);

} // namespace selebi
