#include "core/phase/phase_rule.h"

#include "core/simd/kernels.h"
#include "core/simd/sweeps.h"

namespace selebi {

std::vector<Angle> binFrequencies(int fftSize) {
    std::vector<Angle> frequencies(fftSize / 2 + 1);
    for (std::size_t bin = 0; bin < frequencies.size(); ++bin) {
        frequencies[bin] = angleOfTurns(static_cast<double>(bin) / fftSize);
    }
    return frequencies;
}

void gainAlongTime(const AnalysedFrame& previous, const AnalysedFrame& current,
                   std::span<const Angle> frequencies, std::span<Angle> gain) {
    simd::phaseDifference(current.spectra, 0, previous.spectra, gain);
    simd::rotationGain(frequencies, static_cast<int>(current.frame.source - previous.frame.source),
                       static_cast<int>(current.frame.output - previous.frame.output), gain);
}

void gainAlongFrequency(const AnalysedFrame& current, std::span<Angle> gain) {
    const auto steps = gain.subspan(1);
    simd::phaseDifference(current.spectra, 1, current.spectra, steps);
    simd::scaleAngles(steps, static_cast<float>(current.factor - 1), steps);
    gain[0] = 0;
    simd::addUp(gain);
}

} // namespace selebi
