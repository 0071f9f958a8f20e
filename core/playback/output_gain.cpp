#include "core/playback/output_gain.h"

#include "core/audio/levels.h"
#include "core/playback/fade.h"
#include "core/playback/levels.h"

namespace selebi {

namespace {

/// A level that moves by 1 dB in half a second passes unnoticed in music.
constexpr double glideDbPerSecond = 2;
/// A long way is gone faster, at the pace that would cover it in this time.
constexpr double glideSeconds = 1;

} // namespace

OutputGain::OutputGain(const OutputFormat& format) : format_(format) {}

void OutputGain::setHeadroomDb(double decibels) {
    wanted_ = std::pow(10, -decibels / 20);
}

void OutputGain::apply(std::span<float> samples, float comingPeak) {
    const double safe = comingPeak > 1 ? 1.0 / comingPeak : 1;
    const double wanted = std::min(wanted_.load(), safe);
    if (wanted == 1 && gain_ == 1) {
        return;
    }
    const auto aboveDb = [&](double gain) { return 20 * std::log10(gain_ / gain); };
    const double dbPerSecond = std::max(
        {glideDbPerSecond, std::abs(aboveDb(wanted)) / glideSeconds, aboveDb(safe) / fadeSeconds});
    const double step = std::pow(10, dbPerSecond / format_.sampleRateHz / 20);
    const double goal = gain_ > safe * step ? safe : wanted;
    for (; !samples.empty(); samples = samples.subspan(format_.channelCount)) {
        const auto frame = samples.first(format_.channelCount);
        gain_ = std::clamp(goal, gain_ / step, gain_ * step);
        if (const float peak = peakIn(frame); wouldClip(peak)) {
            gain_ = 1.0 / peak;
        }
        for (float& sample : frame) {
            sample = static_cast<float>(sample * gain_);
        }
    }
}

} // namespace selebi
