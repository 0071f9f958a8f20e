#include "core/analysis/bass_rise.h"

#include "core/simd/kernels.h"

namespace selebi {
namespace {

/// Derived: one cycle of the lowest note of a bass.
constexpr double bassRiseWindowSeconds = 0.023;
/// Fitted, and flat: 45 dB. Lower takes leakage for new bass; higher misses a kick over a sub-bass.
constexpr float quietestBassShare = 3e-5F;

} // namespace

BassRiseMeter::BassRiseMeter(const AudioSource& source, double highHz)
    : source_(source), transform_(windowLengthFor(bassRiseWindowSeconds, source.sampleRateHz())),
      power_(
          static_cast<int>(transform_.fftSize() * std::min(highHz / source.sampleRateHz(), 0.5)) +
          1) {}

double BassRiseMeter::newShareAt(Position attack) {
    const int length = transform_.fftSize();
    const Range range{attack - 2 * length, attack + length};
    source_.read(range, audio_);
    const auto measureAt = [&](Position centre) {
        transform_.analyse(audio_, range.begin, {centre, centre, length}, spectra_);
        simd::power(spectra_, power_);
    };
    // The most over a window's length, since a low note's power swings with its phase.
    before_.assign(power_.size(), 0);
    for (int quarters = 2; quarters <= 6; ++quarters) {
        measureAt(attack - quarters * length / 4);
        std::ranges::transform(before_, power_, before_.begin(), std::ranges::max);
    }
    measureAt(attack + 3 * length / 8);
    // Each bin counts alike, so that a kick shows over a louder sub-bass.
    const float floor = quietestBassShare * std::ranges::max(power_);
    double shares = 0;
    for (std::size_t bin = 0; bin < power_.size() && floor > 0; ++bin) {
        shares += std::max(power_[bin] - before_[bin], 0.0F) / (power_[bin] + floor);
    }
    return shares / static_cast<double>(power_.size());
}

double newShareOfBass(const AudioSource& source, Position attack, double highHz) {
    return BassRiseMeter(source, highHz).newShareAt(attack);
}

} // namespace selebi
