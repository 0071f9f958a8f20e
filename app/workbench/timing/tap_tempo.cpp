#include "app/workbench/timing/tap_tempo.h"

#include <cmath>

namespace selebi {
namespace {

/// 24 BPM, which is 80 BPM played at 30%.
constexpr double longestTapSeconds = 2.5;
constexpr std::size_t fewestTaps = 3;

} // namespace

std::optional<TapTempo::Beat> TapTempo::tap(double seconds) {
    if (!taps_.empty() && (seconds <= taps_.back() || seconds > taps_.back() + longestTapSeconds)) {
        reset();
    }
    taps_.push_back(seconds);
    if (taps_.size() < fewestTaps) {
        return {};
    }
    // A line through all of the taps, by least squares. A gap of two beats is a tap left out.
    const double roughPeriod = (taps_[2] - taps_[0]) / 2;
    double beat = 0;
    double sumBeats = 0;
    double sumTimes = 0;
    double sumSquares = 0;
    double sumProducts = 0;
    for (std::size_t index = 1; index < taps_.size(); ++index) {
        const double time = taps_[index] - taps_[0];
        beat += std::fmax(1, std::round((taps_[index] - taps_[index - 1]) / roughPeriod));
        sumBeats += beat;
        sumTimes += time;
        sumSquares += beat * beat;
        sumProducts += beat * time;
    }
    const auto count = static_cast<double>(taps_.size());
    const double period =
        (count * sumProducts - sumBeats * sumTimes) / (count * sumSquares - sumBeats * sumBeats);
    return Beat{60 / period, taps_[0] + (sumTimes - period * sumBeats) / count};
}

} // namespace selebi
