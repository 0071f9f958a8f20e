#include "core/phase/phase_gradient.h"

#include "core/simd/kernels.h"

namespace selebi {

PhaseGradient::PhaseGradient(AlignedVector<Angle> frequencies)
    : frequencies_(std::move(frequencies)), gainAlongTime_(frequencies_.size()),
      gainFromBinZero_(frequencies_.size()) {}

void PhaseGradient::link(const AnalysedFrame& previous, const AnalysedFrame& current,
                         RotationStep& step) {
    if (current.spectra.size() == 1) {
        findGainsOfOneChannel(previous, current);
    } else {
        gainAlongTime(previous, current, frequencies_, gainAlongTime_);
        gainAlongFrequency(current, gainFromBinZero_);
    }
    if (isSilent(previous)) {
        // No path has a start. Left to choose, a click's flat spectrum would give several equally
        // loud ones, each with a phase of its own, and that splits the click.
        std::ranges::copy(gainFromBinZero_, step.gain.begin());
        std::ranges::fill(step.origin, step.restart());
        return;
    }
    simd::findLoudestPaths(previous.power, current.power, pathTables_, step.origin);
    // A path gains along time at its start, and then along frequency from there.
    for (std::size_t bin = 0; bin < gainAlongTime_.size(); ++bin) {
        gainAlongTime_[bin] -= gainFromBinZero_[bin];
    }
    simd::addPicked(gainAlongTime_, step.origin, gainFromBinZero_, step.gain);
}

/// With no products to sum, one arctangent for each bin serves both directions, and the next frame.
void PhaseGradient::findGainsOfOneChannel(const AnalysedFrame& previous,
                                          const AnalysedFrame& current) {
    std::swap(earlierPhases_, latestPhases_);
    earlierPhases_.resize(frequencies_.size());
    latestPhases_.resize(frequencies_.size());
    if (latestFrame_ != previous.frame()) {
        simd::phases(previous.spectra[0], earlierPhases_);
    }
    simd::phases(current.spectra[0], latestPhases_);
    latestFrame_ = current.frame();

    const simd::PolarBins bins{current.power, latestPhases_};
    simd::subtractPhases(bins, {previous.power, earlierPhases_}, gainAlongTime_);
    gainsOfDifferences(previous.frame(), current.frame(), frequencies_, gainAlongTime_);
    simd::subtractPhases({bins.power.subspan(1), bins.phase.subspan(1)}, bins,
                         std::span(gainFromBinZero_).subspan(1));
    gainsOfBinSteps(current.factor, gainFromBinZero_);
}

} // namespace selebi
