#include "core/phase/phase_gradient.h"

#include "core/simd/kernels.h"

namespace selebi {

PhaseGradient::PhaseGradient(AlignedVector<Angle> frequencies)
    : frequencies_(std::move(frequencies)), gainAlongTime_(frequencies_.size()),
      gainFromBinZero_(frequencies_.size()) {}

void PhaseGradient::link(const AnalysedFrame& previous, const AnalysedFrame& current,
                         RotationStep& step) {
    gainAlongTime(previous, current, frequencies_, gainAlongTime_);
    gainAlongFrequency(current, gainFromBinZero_);
    simd::findLoudestPaths(previous.power, current.power, pathTables_, step.origin);
    // A path gains along time at its start, and then along frequency from there.
    for (std::size_t bin = 0; bin < gainAlongTime_.size(); ++bin) {
        gainAlongTime_[bin] -= gainFromBinZero_[bin];
    }
    simd::addPicked(gainAlongTime_, step.origin, gainFromBinZero_, step.gain);
}

} // namespace selebi
