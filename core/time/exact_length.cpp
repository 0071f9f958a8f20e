#include "core/time/exact_length.h"

#include "core/time/tempo.h"
#include "core/time/warp.h"

namespace selebi {
namespace {

/// For a trim that gives `wanted` frames but for rounding.
Timing withHeardLength(Timing timing, Position wanted, Position sourceLength) {
    const Range trim = timing.trim.value_or(Range()).within({0, sourceLength});
    for (const Position nudge : {0, 1, -1}) {
        Timing nudged = timing;
        nudged.trim = Range{trim.begin, trim.end + nudge}.within({0, sourceLength});
        if (!nudged.trim->empty() && heardLength(nudged, sourceLength) == wanted) {
            return nudged;
        }
    }
    const Position first = timing.timeMap(sourceLength).outputPosition(trim.begin);
    timing = withMarker(std::move(timing), {trim.begin, first}, sourceLength);
    return withMarker(std::move(timing), {trim.end, first + wanted}, sourceLength);
}

} // namespace

Position heardLength(const Timing& timing, Position sourceLength) {
    const TimeMap map = timing.timeMap(sourceLength);
    return (timing.trim ? partOfMap(map, timing.trim->within({0, sourceLength})) : map)
        .outputLength();
}

Timing withDuration(const Timing& timing, double seconds, Position sourceLength, int sampleRateHz) {
    if (!timing.trim || timing.markers.empty()) {
        const Range whole{0, sourceLength};
        const Position length = timing.trim.value_or(whole).within(whole).length();
        return withFactor(timing, factorFromDuration(seconds, length, sampleRateHz));
    }
    const double wanted = std::round(seconds * sampleRateHz);
    const double perFrame = timing.factor / static_cast<double>(heardLength(timing, sourceLength));
    for (int step = 0; step <= 40; ++step) {
        const double nudge = (step % 2 == 0 ? step : -step) / 20.0;
        Timing nudged = withFactor(timing, (wanted + nudge) * perFrame);
        if (heardLength(nudged, sourceLength) == std::llround(wanted)) {
            return nudged;
        }
    }
    return withHeardLength(withFactor(timing, wanted * perFrame), std::llround(wanted),
                           sourceLength);
}

Timing withResultTempo(Timing timing, double bpm, Position sourceLength, int sampleRateHz) {
    const auto lineFrames = [&] {
        return gridLine(timing.grid, 1, sampleRateHz) - gridLine(timing.grid, 0, sampleRateHz);
    };
    const double factor = factorFromTempo(timing.grid.bpm * timing.factor, bpm);
    const auto heard = static_cast<double>(heardLength(timing, sourceLength));
    const double lines = std::round(heard / lineFrames());
    const bool isWhole = timing.trim && lines > 0 && std::abs(heard - lines * lineFrames()) < 1;
    timing = withFactor(std::move(timing), factor);
    timing.grid.bpm = bpm;
    const Position wanted = std::llround(lines * lineFrames());
    return isWhole ? withHeardLength(std::move(timing), wanted, sourceLength) : timing;
}

Timing withTrim(Timing timing, ExactRange part, Position sourceLength) {
    const Position begin = std::llround(part.begin);
    timing.trim = Range{begin, begin + std::llround(part.length())}.within({0, sourceLength});
    if (timing.trim == Range{0, sourceLength}) {
        timing.trim.reset();
        return timing;
    }
    checkTiming(timing);
    const TimeMap map = timing.timeMap(sourceLength);
    const Position wanted = std::llround(map.toOutput(part.end) - map.toOutput(part.begin));
    return withHeardLength(std::move(timing), wanted, sourceLength);
}

} // namespace selebi
