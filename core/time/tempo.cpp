#include "core/time/tempo.h"

#include "core/base/limits.h"
#include "core/base/message.h"
#include "core/time/timing.h"

#include <bit>
#include <cmath>
#include <complex>
#include <numbers>

namespace selebi {
namespace {

constexpr double slowestSuggestion = 60;
constexpr double fastestSuggestion = 200;

double checkedRatio(double numerator, double denominator) {
    const double factor = numerator > 0 && denominator > 0 ? numerator / denominator : 0;
    checkFactor(factor);
    return factor;
}

double exactFrameRate(double fps) {
    for (const double whole : {24, 30, 48, 60, 120}) {
        if (const double ntsc = whole * 1000 / 1001; std::abs(fps - ntsc) < 0.005) {
            return ntsc;
        }
    }
    return fps;
}

/// How well times fall on a grid of this many lines a second, wherever it starts: 0 to 1.
double gridFit(std::span<const double> seconds, double linesPerSecond) {
    std::complex<double> sum;
    for (const double time : seconds) {
        sum += std::polar(1.0, 2 * std::numbers::pi * time * linesPerSecond);
    }
    return std::abs(sum) / static_cast<double>(seconds.size());
}

struct TempoGuess {
    double bpm = 0;
    double fit = 0; ///< of the best subdivision
    double score = 0;
};

TempoGuess judgeTempo(std::span<const double> seconds, double bpm) {
    const auto fitOf = [&](int parts) { return gridFit(seconds, parts * bpm / 60); };
    const double beats = fitOf(1);
    const double eighths = fitOf(2);
    const double fit = std::max({beats, eighths, fitOf(4), 0.8 * fitOf(3), 0.7 * fitOf(6)});
    // Half and double the tempo fit the same hits; people tap the one nearer to 115.
    const double octaves = std::log2(bpm / 115);
    return {bpm, fit, (fit + 0.15 * (beats + eighths)) * std::exp(-octaves * octaves)};
}

} // namespace

double factorFromPercent(double percent) {
    return checkedRatio(percent, 100);
}

double factorFromTempo(double fromBpm, double toBpm) {
    return checkedRatio(fromBpm, toBpm);
}

double factorFromFrameRates(double fromFps, double toFps) {
    return checkedRatio(exactFrameRate(fromFps), exactFrameRate(toFps));
}

double factorFromDuration(double seconds, Position sourceLength, int sampleRateHz) {
    const double sourceSeconds = static_cast<double>(sourceLength) / sampleRateHz;
    const double factor = std::round(seconds * sampleRateHz) / static_cast<double>(sourceLength);
    if (!(factor >= limits::minFactor && factor <= limits::maxFactor)) {
        throw Error(translatable(
                        "Core", "For this recording the duration must be from %1 to %2 s, not %3."),
                    {numberText(sourceSeconds * limits::minFactor),
                     numberText(sourceSeconds * limits::maxFactor), numberText(seconds)});
    }
    return factor;
}

std::optional<double> suggestBpm(std::span<const Event> events, Range range, int sampleRateHz) {
    constexpr double longestSeconds = 30; // a player's tempo drifts
    std::vector<double> seconds;
    Position first = 0;
    for (const Event& event : events) {
        if (event.enabled && range.contains(event.position)) {
            first = seconds.empty() ? event.position : first;
            const double time = static_cast<double>(event.position - first) / sampleRateHz;
            if (time <= longestSeconds) {
                seconds.push_back(time);
            }
        }
    }
    if (seconds.size() < 3) {
        return std::nullopt;
    }

    TempoGuess free;
    for (int step = 0; step <= (fastestSuggestion - slowestSuggestion) * 50; ++step) {
        free = std::ranges::max(free, judgeTempo(seconds, slowestSuggestion + step / 50.0), {},
                                &TempoGuess::score);
    }
    TempoGuess loop;
    const double minutes = static_cast<double>(range.length()) / sampleRateHz / 60;
    for (unsigned beats = 2; beats <= 128 && beats / minutes <= fastestSuggestion; ++beats) {
        if (beats / minutes >= slowestSuggestion) {
            TempoGuess guess = judgeTempo(seconds, beats / minutes);
            // Loops are mostly 1, 2, 4 or 8 bars of four beats.
            guess.score *= std::has_single_bit(beats)         ? 1.5
                           : beats % 4 == 0 || beats % 3 == 0 ? 1.05
                                                              : 0.9;
            loop = std::ranges::max(loop, guess, {}, &TempoGuess::score);
        }
    }
    // Among many tempos, one fits random times about this well.
    const double chance = std::min(0.9, 2.8 / std::sqrt(static_cast<double>(seconds.size())));
    if (loop.score >= free.score && loop.fit >= 0.7 * chance) {
        return loop.bpm;
    }
    return free.fit >= chance ? std::optional(free.bpm) : std::nullopt;
}

} // namespace selebi
