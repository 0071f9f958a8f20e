#include "core/pitch/pitch_plan.h"

#include "core/base/limits.h"
#include "core/base/message.h"
#include "core/time/pitch_curve.h"

#include <cmath>

namespace selebi {
namespace {

using Knot = ReadPath::Knot;

/// A step takes this long, and is over where it is placed. Any faster, it ticks on a pure tone.
constexpr double pitchStepSeconds = 0.01;
/// How far straight lines in the method's map may miss a glide, and so move a hit.
constexpr double glideSlackSeconds = 0.00005;
/// A speed that changes evenly misses a glide of this size by 0.2 cents.
constexpr double semitonesBetweenKnots = 0.5;
/// How far rounding a marker's corner may move the sound there. It is a little more than the lines
/// of a tempo ramp miss its curve by, so that they join into one glide.
constexpr double cornerSlackSeconds = 0.00025;
/// To each side of a marker: less than a stretch of a selection reaches beyond it.
constexpr double widestCornerSeconds = 0.07;
/// withUntouchedSpans() copies nothing of a part that is shorter.
constexpr double shortestCopySeconds = 0.23;

void checkShiftedFactor(double factor) {
    if (factor < limits::minFactor || factor > limits::maxFactor) {
        throw Error(
            translatable("Core", "With this pitch shift the sound would be stretched by "
                                 "%1, but the factor must be from %2 to %3."),
            {numberText(factor), numberText(limits::minFactor), numberText(limits::maxFactor)});
    }
}

PitchPlan steadyPlan(const TimeMap& map, double shift, bool varispeed) {
    if (varispeed) {
        return {TimeMap::constant(map.sourceLength(), shift), shift / map.factorOfLine(0)};
    }
    if (shift == 1) {
        return {map};
    }
    for (std::size_t line = 0; line + 1 < map.points().size(); ++line) {
        checkShiftedFactor(map.factorOfLine(line) * shift);
    }
    return {scaledMap(map, shift), shift};
}

/// The whole shift over the map's part of the source, counted from its start, with a point at each
/// end and with steps made into short glides.
std::vector<PitchPoint> shiftCurve(const Timing& timing, const TimeMap& map, Position firstFrame,
                                   int sampleRateHz) {
    const Position last = std::max<Position>(map.sourceLength() - 1, 1);
    const auto pointAt = [&](Position at) {
        return PitchPoint{at,
                          timing.pitchSemitones +
                              semitonesAt(timing.pitchCurve, static_cast<double>(firstFrame + at))};
    };
    std::vector<PitchPoint> given{pointAt(0)};
    for (const PitchPoint& point :
         pointsIn(timing.pitchCurve, {firstFrame + 1, firstFrame + last})) {
        given.push_back(pointAt(point.source - firstFrame));
    }
    given.push_back(pointAt(last));

    std::vector<PitchPoint> eased{given.front()};
    for (std::size_t index = 1; index + 1 < given.size(); ++index) {
        PitchPoint point = given[index];
        const PitchPoint& next = given[index + 1];
        const Position before = given[index - 1].source;
        // Points that are close all along trace a curve, and must stay where they are.
        if (point.semitones != next.semitones &&
            point.source - before > 2 * (next.source - point.source)) {
            const double start =
                map.toOutput(static_cast<double>(next.source)) - pitchStepSeconds * sampleRateHz;
            point.source = std::min<Position>(point.source, std::llround(map.toSource(start)));
        }
        if (point.source > before) {
            eased.push_back(point);
        }
    }
    eased.push_back(given.back());
    return eased;
}

/// At a factor of exactly 1 a method turns its phases back to the source's, so as to copy it. That
/// bends the pitch, so lines that rounding has left at 1, and that are too short to copy, are
/// moved off it by a frame.
void avoidBriefCopies(std::span<TimePoint> points, Position shortestCopy) {
    const auto isAtOne = [&](std::size_t line) {
        return points[line + 1].output - points[line].output ==
               points[line + 1].source - points[line].source;
    };
    const std::size_t last = points.size() - 1;
    std::vector<bool> isFixed(points.size());
    for (std::size_t first = 0; first <= last; ++first) {
        std::size_t end = first;
        while (end < last && isAtOne(end)) {
            ++end;
        }
        if (first == 0 || end == last ||
            points[end].source - points[first].source >= shortestCopy) {
            std::fill_n(isFixed.begin() + static_cast<std::ptrdiff_t>(first), end - first + 1,
                        true);
        }
        first = end;
    }
    for (std::size_t line = 0; line < last; ++line) {
        points[line + 1].output += isAtOne(line) && !isFixed[line + 1] ? 1 : 0;
    }
}

/// Follows the source from one marker or corner of the curve to the next.
class PathBuilder {
public:
    PathBuilder(const TimeMap& map, bool varispeed, int sampleRateHz)
        : map_(map), varispeed_(varispeed), sampleRateHz_(sampleRateHz) {}

    /// Over a part of one line of the map, the shift goes straight from one value to the other.
    void add(Range source, double fromSemitones, double toSemitones) {
        const double factor = map_.factorAt(static_cast<double>(source.begin));
        const double stretch = varispeed_ ? 1 : factor;
        for (const double shift : {fromSemitones, toSemitones}) {
            if (shift != 0) { // the map's own lines may pass a limit by their rounding
                checkShiftedFactor(stretch * std::exp2(shift / 12));
            }
        }
        const bool isUnshifted = fromSemitones == 0 && toSemitones == 0;
        if (isUnshifted) {
            landOnFrame(source.begin);
        }
        const auto length = static_cast<double>(source.length());
        const auto speedAt = [&](double at) {
            const double share = (at - static_cast<double>(source.begin)) / length;
            return std::exp2(std::lerp(fromSemitones, toSemitones, share) / 12) * stretch / factor;
        };
        // A line of h frames, over which the logarithm of the speed rises by d, misses by h·d / 8.
        const double semitones = std::abs(toSemitones - fromSemitones);
        const double miss = length * factor * semitones * std::log(2.0) / 12 / 8;
        const double wanted = std::ceil(std::sqrt(miss / (glideSlackSeconds * sampleRateHz_)));
        const auto lineCount = static_cast<Position>(std::clamp(wanted, 1.0, length));
        const auto knotsInLine = static_cast<int>(std::clamp(
            std::ceil(semitones / semitonesBetweenKnots / static_cast<double>(lineCount)), 1.0,
            std::ceil(length / static_cast<double>(lineCount))));
        for (Position line = 0; line < lineCount; ++line) {
            const Range part{source.begin + source.length() * line / lineCount,
                             source.begin + source.length() * (line + 1) / lineCount};
            lineStarts_.emplace_back(part.begin, knots_.size());
            const double step = static_cast<double>(part.length()) / knotsInLine;
            for (int knot = 0; knot < knotsInLine; ++knot) {
                const double at = static_cast<double>(part.begin) + knot * step;
                knots_.push_back({map_.toOutput(at), input_, speedAt(at)});
                lastSpeed_ = speedAt(at + step);
                input_ += step * factor * (knots_.back().speed + lastSpeed_) / 2;
            }
        }
        if (isUnshifted) {
            firstShifted_ = knots_.size();
            landOnFrame(source.end);
        }
    }

    [[nodiscard]] PitchPlan finish() {
        const Position length = map_.sourceLength();
        knots_.push_back({map_.toOutput(static_cast<double>(length)), input_, lastSpeed_});
        std::vector<TimePoint> points;
        points.reserve(lineStarts_.size());
        for (const auto& [source, knot] : lineStarts_) {
            points.push_back({source, std::llround(knots_[knot].input)});
        }
        points.push_back({length, std::llround(input_)});
        avoidBriefCopies(points, std::llround(shortestCopySeconds * sampleRateHz_));
        auto path = std::make_shared<const ReadPath>(varispeed_ ? withRoundCorners() : knots_);
        return {mapThroughRising(points, points.back()), path->medianSpeed(), path};
    }

private:
    /// Spreads up to half a frame over the shifted part that ends here, so that what follows is a
    /// whole number of frames from where it would be without that part, and can be copied.
    void landOnFrame(Position source) {
        const auto at = static_cast<double>(source);
        const double unshifted = varispeed_ ? at : map_.toOutput(at);
        double landing = unshifted + std::round(input_ - unshifted);
        if (firstShifted_ < knots_.size()) {
            const double start = knots_[firstShifted_].input;
            landing += landing - start < 0.01 ? 1 : 0;
            const double scale = (landing - start) / (input_ - start);
            for (Knot& knot : std::span(knots_).subspan(firstShifted_)) {
                knot.input = start + (knot.input - start) * scale;
                knot.speed *= scale;
            }
        }
        input_ = landing;
    }

    /// On tape the pitch would jump at each marker, and climb a ramp in stairs.
    [[nodiscard]] std::vector<Knot> withRoundCorners() const {
        const ReadPath sharp(knots_);
        std::vector<Knot> rounded{knots_.front()};
        for (std::size_t index = 1; index + 1 < knots_.size(); ++index) {
            const Knot& before = knots_[index - 1];
            const Knot& knot = knots_[index];
            const double arriving =
                2 * (knot.input - before.input) / (knot.output - before.output) - before.speed;
            const double jump = std::abs(knot.speed - arriving) / std::min(knot.speed, arriving);
            if (jump < 1e-6) {
                rounded.push_back(knot);
                continue;
            }
            // A parabola that starts h frames before a corner misses it by h · jump / 4.
            constexpr double nearlyHalf = 0.499;
            const double reach = std::min({4 * cornerSlackSeconds * sampleRateHz_ / jump,
                                           widestCornerSeconds * sampleRateHz_,
                                           nearlyHalf * (knot.output - before.output),
                                           nearlyHalf * (knots_[index + 1].output - knot.output)});
            for (const double output : {knot.output - reach, knot.output + reach}) {
                const ReadPath::Place place = sharp.at(output);
                rounded.push_back({output, place.input, place.speed});
            }
        }
        rounded.push_back(knots_.back());
        return rounded;
    }

    const TimeMap& map_;
    bool varispeed_;
    int sampleRateHz_;
    std::vector<Knot> knots_;
    std::vector<std::pair<Position, std::size_t>>
        lineStarts_;               ///< in the source and among the knots
    std::size_t firstShifted_ = 0; ///< the knot after the last unshifted part
    double input_ = 0;
    double lastSpeed_ = 1;
};

} // namespace

bool PitchPlan::operator==(const PitchPlan& other) const {
    return stretch == other.stretch && ratio == other.ratio &&
           (path && other.path ? *path == *other.path : path == other.path);
}

PitchPlan planPitch(const Timing& timing, const TimeMap& map, Position firstFrame,
                    int sampleRateHz) {
    const std::vector<PitchPoint> curve = shiftCurve(timing, map, firstFrame, sampleRateHz);
    const double first = curve.front().semitones;
    const bool isLevel = std::ranges::all_of(
        curve, [&](const PitchPoint& point) { return point.semitones == first; });
    if (map.outputLength() == 0 ||
        (isLevel && (!timing.varispeed || map.smallestFactor() == map.largestFactor()))) {
        return steadyPlan(map, std::exp2(first / 12), timing.varispeed);
    }
    PathBuilder builder(map, timing.varispeed, sampleRateHz);
    for (Position at = 0; at < map.sourceLength();) {
        Position next = map.points()[map.lineAtSource(static_cast<double>(at)) + 1].source;
        if (const auto corners = pointsIn(curve, {at + 1, next}); !corners.empty()) {
            next = corners.front().source;
        }
        builder.add({at, next}, semitonesAt(curve, static_cast<double>(at)),
                    semitonesAt(curve, static_cast<double>(next)));
        at = next;
    }
    return builder.finish();
}

} // namespace selebi
