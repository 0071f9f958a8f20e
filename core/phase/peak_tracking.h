#pragma once

#include "core/phase/phase_rule.h"

namespace selebi {

/// Ottosen and Dörfler's phases (their Section V-B), for frames whose FFTs differ in size. A peak's
/// frequency comes from a parabola through its magnitudes, and its phase goes on from the peak in
/// whose region it lay a frame before. The bins around it turn with it.
class PeakTracker {
public:
    /// At an onset, a bin keeps the source's phase if it is this much above that earlier peak.
    explicit PeakTracker(double resetRiseDb);

    /// Turns the spectra of the next frame.
    void turn(const Frame& frame, bool isOnset, Spectra& spectra);
    /// By how much each bin was turned just now.
    [[nodiscard]] std::span<const Angle> rotation() const { return current_.rotation; }

private:
    struct Column {
        AnalysedFrame analysed;
        std::vector<int> peaks; ///< of each bin's region
        std::vector<Angle> rotation;
    };

    [[nodiscard]] int earlierPeakOf(int peak) const;
    [[nodiscard]] Angle rotationOf(int peak) const;
    void resetRisingBins();

    float resetPowerRatio_;
    Column previous_;
    Column current_;
};

} // namespace selebi
