#include "core/phase/identity_locking.h"

#include "core/simd/sweeps.h"

namespace selebi {

void IdentityLocking::link(const AnalysedFrame& previous, const AnalysedFrame& current,
                           RotationStep& step) {
    if (isSilent(previous)) {
        // Silence has no phase to go on from. Start from α times the source's phase, as Laroche
        // and Dolson advise, and as Eq. 5-6 do by themselves when α is whole.
        gainAlongFrequency(current, step.gain);
        std::fill(step.origin.begin(), step.origin.end(), 0);
        return;
    }
    gainAlongTime(previous, current, frequencies_, step.gain);
    simd::findPeakOfEachBin(current.power, step.origin);
    for (std::size_t bin = 0; bin < step.gain.size(); ++bin) {
        step.gain[bin] = step.gain[step.origin[bin]];
    }
}

} // namespace selebi
