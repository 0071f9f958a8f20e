#include "core/playback/headroom.h"

#include "core/playback/click_track.h"

namespace selebi {

namespace {

// A stretch undoes a limiter's work. Over nine methods from ×0.5 to ×4, on rock songs and on
// saturated drum loops, the highest peak came 10 to 12 dB above the original's loudest 20 ms, and
// 1 to 10.5 dB above its peak. A held tone is as dense and hardly rises, so with loudness matching
// off, where the exact samples may be wanted, less is allowed.
constexpr double stretchedCrestDb = 12;
constexpr double mostRiseDb = 6;
constexpr double mostMatchedRiseDb = 11;
/// For peaks between the samples, as in EBU R 128.
constexpr double resamplingAllowanceDb = 1;
/// Coarse, so that a peak that creeps up during a render moves it once or not at all.
constexpr double headroomStepDb = 0.5;
/// More than the metronome takes, so that switching that on and off leaves the level alone.
constexpr double worthReturningDb = 3;
constexpr double mostHeadroomDb = 200;

double gainOf(double decibels) {
    return std::pow(10, decibels / 20);
}

} // namespace

void Headroom::setLevels(Levels levels) {
    if (levels.recording != levels_.recording) {
        heldDb_ = 0;
    }
    levels_ = std::move(levels);
}

double Headroom::neededDb(const Settings& settings) const {
    if (!levels_.recording) {
        return 0;
    }
    const float recordingPeak = levels_.recording->peak();
    const double between = gainOf(settings.resampling ? resamplingAllowanceDb : 0);
    double peak = std::max<double>(recordingPeak * between, levels_.original->played.value());
    const double expected =
        std::min(levels_.recording->loudestRms() * gainOf(stretchedCrestDb),
                 recordingPeak * gainOf(settings.matching ? mostMatchedRiseDb : mostRiseDb));
    for (const auto& track : levels_.candidates) {
        const double found =
            std::max<double>(track->rendered.value() * between, track->played.value()) *
            gainOf(settings.matching ? track->matchingGainDb.load() : 0);
        peak = std::max({peak, expected, found});
    }
    peak += settings.clicking ? clickPeakBeside(recordingPeak) : 0;
    // A lower volume does not count, or the top of its slider would do nothing.
    peak *= std::max(1.0, settings.volume);
    if (peak <= 1) {
        return 0;
    }
    const double steps = std::floor(20 * std::log10(peak) / headroomStepDb) + 1;
    return std::min(steps * headroomStepDb, mostHeadroomDb);
}

double Headroom::update(const Settings& settings) {
    const double needed = neededDb(settings);
    const bool known = std::ranges::all_of(
        levels_.candidates, [](const auto& track) { return track->complete.load(); });
    if (!settings.playing || needed > heldDb_ || (known && needed < heldDb_ - worthReturningDb)) {
        heldDb_ = needed;
    }
    return heldDb_;
}

} // namespace selebi
