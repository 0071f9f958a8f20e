#include "core/phase/peak_tracking.h"

#include "core/simd/kernels.h"
#include "core/simd/sweeps.h"

#include <numbers>

namespace selebi {
namespace {

/// Eq. 10, in turns per sample.
double interpolatedFrequency(std::span<const float> power, int peak) {
    const int last = static_cast<int>(power.size()) - 1;
    float offset = 0;
    if (peak > 0 && peak < last && power[peak - 1] > 0 && power[peak + 1] > 0) {
        const float below = std::log(power[peak - 1] / power[peak]);
        const float above = std::log(power[peak + 1] / power[peak]);
        if (std::isfinite(below + above) && below + above < -1e-3F) { // else the spectrum is flat
            offset = std::clamp((below - above) / (below + above) / 2, -0.5F, 0.5F);
        }
    }
    return (peak + double{offset}) / (2 * last);
}

} // namespace

PeakTracker::PeakTracker(double resetRiseDb)
    : resetPowerRatio_(static_cast<float>(std::pow(10, resetRiseDb / 10))) {}

void PeakTracker::turn(const Frame& frame, bool isOnset, Spectra& spectra) {
    const std::size_t bins = spectra.front().size();
    std::swap(previous_, current_);
    current_.analysed.bandFrames = {frame};
    current_.analysed.spectra = spectra;
    current_.analysed.power.resize(bins);
    current_.peaks.resize(bins);
    current_.rotation.assign(bins, 0);
    simd::power(spectra, current_.analysed.power);
    simd::findPeakOfEachBin(current_.analysed.power, current_.peaks);
    if (previous_.peaks.empty()) {
        return;
    }

    int peak = -1;
    Angle rotation = 0;
    for (std::size_t bin = 0; bin < bins; ++bin) {
        if (current_.peaks[bin] != peak) {
            peak = current_.peaks[bin];
            rotation = rotationOf(peak);
        }
        current_.rotation[bin] = rotation;
    }
    if (isOnset) {
        resetRisingBins();
    }
    simd::rotate(current_.rotation, {}, spectra);
}

int PeakTracker::earlierPeakOf(int peak) const {
    const Position last = std::ssize(current_.peaks) - 1;
    return previous_.peaks[(peak * (std::ssize(previous_.peaks) - 1) + last / 2) / last];
}

/// Eq. 11, less the phase that the source itself gained.
Angle PeakTracker::rotationOf(int peak) const {
    const int earlier = earlierPeakOf(peak);
    Complex gained;
    for (std::size_t channel = 0; channel < current_.analysed.spectra.size(); ++channel) {
        gained += current_.analysed.spectra[channel][peak] *
                  std::conj(previous_.analysed.spectra[channel][earlier]);
    }
    const auto hop =
        static_cast<double>(current_.analysed.frame().output - previous_.analysed.frame().output);
    const double turns = interpolatedFrequency(current_.analysed.power, peak) * hop -
                         std::arg(gained) / (2 * std::numbers::pi);
    return std::isfinite(turns) ? previous_.rotation[earlier] + angleOfTurns(turns) : 0;
}

/// Eq. 12, for windows of equal energy.
void PeakTracker::resetRisingBins() {
    const float ratio = resetPowerRatio_ *
                        static_cast<float>(current_.analysed.frame().windowLength) /
                        static_cast<float>(previous_.analysed.frame().windowLength);
    for (std::size_t bin = 0; bin < current_.rotation.size(); ++bin) {
        if (current_.analysed.power[bin] >
            ratio * previous_.analysed.power[earlierPeakOf(current_.peaks[bin])]) {
            current_.rotation[bin] = 0;
        }
    }
}

} // namespace selebi
