#include "core/analysis/bass_rise.h"

#include "core/simd/kernels.h"
#include "core/transform/nsdgt.h"

namespace selebi {
namespace {

/// Derived: one cycle of the lowest note of a bass.
constexpr double bassRiseWindowSeconds = 0.023;
/// Fitted, and flat: 45 dB. Lower takes leakage for new bass; higher misses a kick over a sub-bass.
constexpr float quietestBassShare = 3e-5F;

} // namespace

double newShareOfBass(const AudioSource& source, Position attack, double highHz) {
    const int length = windowLengthFor(bassRiseWindowSeconds, source.sampleRateHz());
    const Range range{attack - 2 * length, attack + length};
    AudioBuffer audio;
    source.read(range, audio);
    Nsdgt transform(length);
    Spectra spectra;
    std::vector<float> power(
        static_cast<int>(length * std::min(highHz / source.sampleRateHz(), 0.5)) + 1);
    const auto measureAt = [&](Position centre) {
        transform.analyse(audio, range.begin, {centre, centre, length}, spectra);
        simd::power(spectra, power);
    };
    // The most over a window's length, since a low note's power swings with its phase.
    std::vector<float> before(power.size());
    for (int quarters = 2; quarters <= 6; ++quarters) {
        measureAt(attack - quarters * length / 4);
        std::ranges::transform(before, power, before.begin(), std::ranges::max);
    }
    measureAt(attack + 3 * length / 8);
    // Each bin counts alike, so that a kick shows over a louder sub-bass.
    const float floor = quietestBassShare * std::ranges::max(power);
    double shares = 0;
    for (std::size_t bin = 0; bin < power.size() && floor > 0; ++bin) {
        shares += std::max(power[bin] - before[bin], 0.0F) / (power[bin] + floor);
    }
    return shares / static_cast<double>(power.size());
}

} // namespace selebi
