#include "core/analysis/compression_rate.h"

#include "core/analysis/attack_position.h"
#include "core/analysis/prominent_peaks.h"

#include <array>
#include <numeric>

namespace selebi {
namespace {

/// In frames: a little over a window, which is how wide a lone click's plateau is.
constexpr int prominenceReach = 20;
/// Vibrato and the last sliver of a fading sound make peaks too, but nothing rises near them.
constexpr double smallestAttackRise = 3;

void appendSums(const PercussiveColumn& column, const MaskThresholds& thresholds,
                CompressionRate& curves) {
    // Several running sums, so that the compiler may keep them in one vector.
    constexpr std::size_t lanes = 8;
    std::array<float, lanes> total{};
    std::array<float, lanes> masked{};
    for (std::size_t first = 0; first + lanes <= column.magnitude.size(); first += lanes) {
        for (std::size_t lane = 0; lane < lanes; ++lane) {
            const std::size_t bin = first + lane;
            const float magnitude = column.magnitude[bin];
            total[lane] += magnitude;
            masked[lane] += column.passesBoth(bin, thresholds) ? magnitude : 0;
        }
    }
    curves.totalMagnitude.push_back(std::accumulate(total.begin(), total.end(), 0.0F));
    curves.maskedMagnitude.push_back(std::accumulate(masked.begin(), masked.end(), 0.0F));
}

/// Algorithm 2, line 6.
std::vector<float> smoothedRatio(const CompressionRate& curves, int radius) {
    const int count = static_cast<int>(curves.totalMagnitude.size());
    std::vector<float> ratio(count);
    std::vector<float> nearby;
    for (int frame = radius; frame < count - radius; ++frame) {
        nearby.clear();
        for (int at = frame - radius; at <= frame + radius; ++at) {
            const float total = curves.totalMagnitude[at];
            nearby.push_back(std::isnormal(total) ? curves.maskedMagnitude[at] / total : 0);
        }
        std::nth_element(nearby.begin(), nearby.begin() + radius, nearby.end());
        ratio[frame] = nearby[radius];
    }
    return ratio;
}

/// The ratio peaks as soon as a hit enters the window. The peak gives the rate, and the attack
/// within that window the position. Peaks that lead to one attack make one event.
std::vector<Event> eventsAtAttacks(const AudioSource& source, std::span<const RatioPeak> peaks,
                                   int windowLength) {
    std::vector<Event> found;
    for (const RatioPeak& peak : peaks) {
        const Range seen =
            Range{peak.position, peak.position}.widened(windowLength / 2).within(source.whole());
        const Attack attack = findAttack(source, seen);
        if (attack.powerRise >= smallestAttackRise) {
            found.push_back({attack.position, peak.height});
        }
    }
    return strongestApart(std::move(found), source.framesIn(editReachSeconds));
}

/// A hit on the first frames peaks before the recording starts, where no event can be shown.
std::vector<Event> eventsAtPeaks(std::span<const RatioPeak> peaks) {
    std::vector<Event> found;
    for (const RatioPeak& peak : peaks) {
        found.push_back({std::max<Position>(peak.position, 0), peak.height});
    }
    return strongestApart(std::move(found), 0);
}

/// How far from an event its peak, or that of a rival to it, can lie.
Position peakReach(const AudioSource& source, const DetectionSettings& settings) {
    return settings.windowLength / 2 + source.framesIn(editReachSeconds + longestLeadInSeconds) + 1;
}

/// How far from a peak the frames that decide it can lie.
Position curveReach(const DetectionSettings& settings) {
    return Position{detectionHop(settings.windowLength)} *
           (prominenceReach + settings.smoothingFrames / 2 + 2);
}

} // namespace

Position compressionRateLookAhead(const AudioSource& source, const DetectionSettings& settings) {
    return peakReach(source, settings) + curveReach(settings) + settings.windowLength / 2;
}

CompressionRate findCompressionRate(const AudioSource& source, const DetectionSettings& settings,
                                    Range range, const ColumnSupply& supply) {
    const int hop = detectionHop(settings.windowLength);
    const int radius = settings.smoothingFrames / 2;
    const Position peakMargin = peakReach(source, settings);
    const Range context = range.widened(peakMargin + curveReach(settings));
    const Position firstFrame = ceilDivide(context.begin, hop);

    CompressionRate result{.firstCentre = ceilDivide(range.begin, hop) * hop, .hop = hop};
    const auto addColumn = [&](const PercussiveColumn& column) {
        appendSums(column, settings.thresholds, result);
    };
    if (supply) {
        supply(context, addColumn);
    } else {
        visitPercussiveColumns(source, settings.windowLength, context, addColumn);
    }
    result.ratio = smoothedRatio(result, radius);

    for (const CurvePeak& peak :
         findProminentPeaks(result.ratio, settings.prominence, prominenceReach)) {
        const Position position = (firstFrame + peak.index) * hop;
        // Past the end, all there is to find is the place where the recording was cut.
        if (range.widened(peakMargin).contains(position) && position < source.frameCount()) {
            result.peaks.push_back({position, peak.height, peak.base});
        }
    }
    result.events = settings.eventsAtPeaks
                        ? eventsAtPeaks(result.peaks)
                        : eventsAtAttacks(source, result.peaks, settings.windowLength);

    const auto isOutside = [&](const auto& item) { return !range.contains(item.position); };
    std::erase_if(result.peaks, isOutside);
    std::erase_if(result.events, isOutside);
    for (auto* curve : {&result.totalMagnitude, &result.maskedMagnitude, &result.ratio}) {
        curve->resize(ceilDivide(std::max(range.begin, range.end), hop) - firstFrame);
        curve->erase(curve->begin(), curve->begin() + (result.firstCentre / hop - firstFrame));
    }
    return result;
}

} // namespace selebi
