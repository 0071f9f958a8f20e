#include "core/phase/phase_rule.h"

#include "core/simd/kernels.h"
#include "core/simd/sweeps.h"

#include <numbers>

namespace selebi {

void applyStep(const RotationStep& step, Spectra& spectra, Spectra& scratch) {
    if (!step.scatter.empty()) {
        scratch = spectra;
    }
    simd::rotate(step.gain, step.amplitude, spectra);
    const auto count = std::ssize(step.scatter) - std::abs(step.scatterShift);
    const int from = std::max(-step.scatterShift, 0);
    for (std::size_t channel = 0; channel < spectra.size() && count > 0; ++channel) {
        simd::addProducts(std::span(step.scatter).subspan(from),
                          std::span(scratch[channel]).subspan(from),
                          std::span(spectra[channel]).subspan(from + step.scatterShift, count));
    }
}

bool isSilent(const AnalysedFrame& frame) {
    return std::ranges::all_of(frame.power, [](float power) { return power == 0; });
}

AlignedVector<Angle> binFrequencies(int fftSize) {
    AlignedVector<Angle> frequencies(fftSize / 2 + 1);
    for (std::size_t bin = 0; bin < frequencies.size(); ++bin) {
        frequencies[bin] = angleOfTurns(static_cast<double>(bin) / fftSize);
    }
    return frequencies;
}

void gainAlongTime(const AnalysedFrame& previous, const AnalysedFrame& current,
                   std::span<const Angle> frequencies, std::span<Angle> gain) {
    simd::phaseDifference(current.spectra, 0, previous.spectra, gain);
    gainsOfDifferences(previous.frame(), current.frame(), frequencies, gain);
}

void gainsOfDifferences(const Frame& previous, const Frame& current,
                        std::span<const Angle> frequencies, std::span<Angle> differences) {
    // A tone's offset from its bin shows in the phase as at the window's centre of mass, which
    // skew moves off the top.
    constexpr double shiftPerSkew = 1 - 4 / (std::numbers::pi * std::numbers::pi);
    const auto sourceHop = static_cast<int>(current.source - previous.source);
    const double massHop =
        std::max(sourceHop + shiftPerSkew * (current.skew - previous.skew), sourceHop / 4.0);
    simd::rotationGain(frequencies, sourceHop, static_cast<float>(massHop),
                       static_cast<int>(current.output - previous.output), differences);
}

void gainAlongFrequency(const AnalysedFrame& current, std::span<Angle> gain) {
    simd::phaseDifference(current.spectra, 1, current.spectra, gain.subspan(1));
    gainsOfBinSteps(current.factor, gain);
}

void gainsOfBinSteps(double factor, std::span<Angle> steps) {
    steps[0] = 0;
    simd::scaleAngles(steps, static_cast<float>(factor - 1), steps);
    simd::addUp(steps);
}

} // namespace selebi
