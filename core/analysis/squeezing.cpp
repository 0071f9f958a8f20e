#include "core/analysis/squeezing.h"

namespace selebi {
namespace {

/// A bin in a null of the spectrogram has no phase worth making louder.
constexpr float largestSqueezingGain = 2;

/// A magnitude of one bin, at a time counted in hops of the detection.
struct Knot {
    float time = 0;
    float magnitude = 0;
};

/// The knots of every bin, one bin after another.
struct MovedKnots {
    int columnCount = 0;
    std::vector<Knot> knots;
    std::vector<char> hasMoved; ///< for each bin

    [[nodiscard]] std::span<Knot> of(std::size_t bin) {
        return std::span(knots).subspan(bin * columnCount, columnCount);
    }
};

MovedKnots moveKnots(const AudioSource& source, const TimeMap& timeMap,
                     const MaskThresholds& thresholds, std::span<const Event> events,
                     int windowLength, Range columns) {
    const int hop = detectionHop(windowLength);
    const std::size_t bins = windowLength / 2 + 1;
    MovedKnots moved{static_cast<int>(columns.length()), std::vector<Knot>(bins * columns.length()),
                     std::vector<char>(bins)};
    const auto addColumn = [&](const PercussiveColumn& column) {
        const Event& event = nearestEvent(events, column.centre);
        const Position distance = event.position - column.centre;
        const double factor = std::max(timeMap.factorAt(static_cast<double>(column.centre)), 1.0);
        const bool isSeen = std::abs(distance) < windowLength / 2;
        const auto shift = static_cast<float>(
            isSeen ? event.rate * (1 - 1 / factor) * static_cast<double>(distance) / hop : 0);
        const Position index = column.centre / hop - columns.begin;
        for (std::size_t bin = 0; bin < bins; ++bin) {
            const int moves = int{column.passesBoth(bin, thresholds)} & int{isSeen};
            moved.of(bin)[index] = {static_cast<float>(index) + static_cast<float>(moves) * shift,
                                    column.magnitude[bin]};
            moved.hasMoved[bin] = static_cast<char>(moved.hasMoved[bin] | moves);
        }
    };
    visitPercussiveColumns(source, windowLength, {columns.begin * hop, columns.end * hop},
                           addColumn);
    return moved;
}

/// The knots are nearly in order already, which is where an insertion sort is quickest.
void sortByTime(std::span<Knot> knots) {
    for (std::size_t next = 1; next < knots.size(); ++next) {
        const Knot knot = knots[next];
        std::size_t at = next;
        for (; at > 0 && knots[at - 1].time > knot.time; --at) {
            knots[at] = knots[at - 1];
        }
        knots[at] = knot;
    }
}

/// A cubic Hermite spline that never overshoots its knots, however closely they crowd.
class MonotoneSpline {
public:
    /// `knots` and `times` rise.
    void sample(std::span<const Knot> knots, std::span<const float> times,
                std::span<float> values) {
        const std::size_t last = knots.size() - 1;
        secants_.resize(last);
        tangents_.assign(knots.size(), 0);
        for (std::size_t at = 0; at < last; ++at) {
            secants_[at] = (knots[at + 1].magnitude - knots[at].magnitude) / widthAt(knots, at);
        }
        for (std::size_t at = 1; at < last; ++at) {
            // The harmonic mean of the two secants, or 0 where they differ in sign.
            const float before = secants_[at - 1];
            const float after = secants_[at];
            tangents_[at] = (before * std::abs(after) + std::abs(before) * after) /
                            (std::abs(before) + std::abs(after) + 1e-30F);
        }
        std::size_t at = 0;
        for (std::size_t index = 0; index < times.size(); ++index) {
            while (at + 1 < last && knots[at + 1].time <= times[index]) {
                ++at;
            }
            const float width = widthAt(knots, at);
            const float past = std::min(std::max(times[index] - knots[at].time, 0.0F), width);
            const float way = past / width;
            const float bend = (1 - way) * (tangents_[at] - secants_[at]) -
                               way * (tangents_[at + 1] - secants_[at]);
            values[index] = knots[at].magnitude + past * (secants_[at] + (1 - way) * bend);
        }
    }

private:
    static float widthAt(std::span<const Knot> knots, std::size_t at) {
        return std::max(knots[at + 1].time - knots[at].time, 1e-3F);
    }

    std::vector<float> secants_;
    std::vector<float> tangents_;
};

} // namespace

simd::Table squeezingGains(const AudioSource& source, const TimeMap& timeMap,
                           const MaskThresholds& thresholds, EventCache& events,
                           std::span<const Frame> frames) {
    const int windowLength = frames.front().windowLength;
    const int hop = detectionHop(windowLength);
    simd::Table gains(static_cast<int>(frames.size()), windowLength / 2 + 1);
    for (int row = 0; row < gains.rowCount(); ++row) {
        std::fill(gains.row(row).begin(), gains.row(row).end(), 1.0F);
    }
    const Range context = Range{frames.front().source, frames.back().source}.widened(windowLength);
    const std::vector<Event> nearby = events.in(context.widened(windowLength / 2));
    if (nearby.empty() || timeMap.largestFactorIn(context) <= 1) {
        return gains;
    }

    const Range columns{floorDivide(context.begin, hop), ceilDivide(context.end, hop)};
    MovedKnots moved = moveKnots(source, timeMap, thresholds, nearby, windowLength, columns);
    std::vector<float> times;
    for (const Frame& frame : frames) {
        times.push_back(static_cast<float>(frame.source - columns.begin * hop) /
                        static_cast<float>(hop));
    }
    MonotoneSpline spline;
    std::vector<Knot> unmoved(moved.columnCount);
    std::vector<float> before(frames.size());
    std::vector<float> after(frames.size());
    for (int bin = 0; bin < gains.columnCount(); ++bin) {
        if (moved.hasMoved[bin] == 0) {
            continue;
        }
        const auto knots = moved.of(bin);
        for (int column = 0; column < moved.columnCount; ++column) {
            unmoved[column] = {static_cast<float>(column), knots[column].magnitude};
        }
        sortByTime(knots);
        spline.sample(unmoved, times, before);
        spline.sample(knots, times, after);
        for (int row = 0; row < gains.rowCount(); ++row) {
            if (before[row] > 0) {
                gains.row(row)[bin] = std::min(after[row] / before[row], largestSqueezingGain);
            }
        }
    }
    return gains;
}

} // namespace selebi
