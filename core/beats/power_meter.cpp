#include "core/beats/power_meter.h"

#include "core/transform/window.h"

#include <numeric>

namespace selebi {

PowerMeter::PowerMeter(double windowSeconds, int sampleRateHz)
    : window_(hannWindow(2 * static_cast<int>(std::lround(windowSeconds * sampleRateHz / 2)))),
      fft_(fastFftSize(windowLength())), binHz_(static_cast<double>(sampleRateHz) / fft_.size()),
      samples_(fft_.size()), power_(fft_.binCount()) {}

int PowerMeter::binAt(double hz) const {
    return std::min(static_cast<int>(std::ceil(hz / binHz_)), fft_.binCount());
}

void PowerMeter::measure(const AudioBuffer& audio, Position first) {
    std::ranges::fill(power_, 0);
    for (int channel = 0; channel < audio.channelCount(); ++channel) {
        std::ranges::transform(window_, audio.channel(channel).subspan(first), samples_.begin(),
                               std::multiplies());
        fft_.forward(samples_, bins_);
        for (std::size_t bin = 0; bin < power_.size(); ++bin) {
            const double real = bins_[bin].real();
            const double imaginary = bins_[bin].imag();
            power_[bin] += real * real + imaginary * imaginary;
        }
    }
}

double PowerMeter::powerIn(int firstBin, int endBin) const {
    const double sum = std::accumulate(power_.begin() + firstBin, power_.begin() + endBin, 0.0);
    return std::isfinite(sum) ? sum : 0;
}

} // namespace selebi
