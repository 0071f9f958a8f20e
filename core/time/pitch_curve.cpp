#include "core/time/pitch_curve.h"

#include "core/base/limits.h"
#include "core/base/message.h"

#include <cmath>

namespace selebi {
namespace {

/// Leaves out the points in and beside `changed` that only repeat a level.
void dropIdlePoints(std::vector<PitchPoint>& curve, Range changed) {
    std::vector<PitchPoint> kept;
    for (std::size_t index = 0; index < curve.size(); ++index) {
        const PitchPoint& point = curve[index];
        const bool isLast = index + 1 == curve.size();
        const double before = kept.empty() ? (isLast ? 0 : point.semitones) : kept.back().semitones;
        const double after = isLast ? point.semitones : curve[index + 1].semitones;
        if (!changed.widened(1).contains(point.source) || before != point.semitones ||
            after != point.semitones) {
            kept.push_back(point);
        }
    }
    curve = std::move(kept);
}

} // namespace

double semitonesAt(std::span<const PitchPoint> curve, double source) {
    if (curve.empty()) {
        return 0;
    }
    const auto after = std::ranges::partition_point(curve, [&](const PitchPoint& point) {
        return static_cast<double>(point.source) <= source;
    });
    if (after == curve.begin() || after == curve.end()) {
        return (after == curve.begin() ? curve.front() : curve.back()).semitones;
    }
    const PitchPoint& before = *(after - 1);
    return std::lerp(before.semitones, after->semitones,
                     (source - static_cast<double>(before.source)) /
                         static_cast<double>(after->source - before.source));
}

std::span<const PitchPoint> pointsIn(std::span<const PitchPoint> curve, Range source) {
    const auto first = std::ranges::lower_bound(curve, source.begin, {}, &PitchPoint::source);
    return {first,
            std::ranges::lower_bound(first, curve.end(), source.end, {}, &PitchPoint::source)};
}

double pitchRatioAt(const Timing& timing, const TimeMap& map, double source) {
    return std::exp2((timing.pitchSemitones + semitonesAt(timing.pitchCurve, source)) / 12) /
           (timing.varispeed ? map.factorAt(source) : 1);
}

bool movesFrequencies(const Timing& timing) {
    return timing.pitchSemitones != 0 || timing.formantSemitones != 0 || timing.varispeed ||
           std::ranges::any_of(timing.pitchCurve,
                               [](const PitchPoint& point) { return point.semitones != 0; });
}

Timing withPitchPoint(Timing timing, PitchPoint point) {
    timing = withoutPitchPoints(std::move(timing), {point.source, point.source + 1});
    auto& curve = timing.pitchCurve;
    curve.insert(std::ranges::lower_bound(curve, point.source, {}, &PitchPoint::source), point);
    return timing;
}

Timing withoutPitchPoints(Timing timing, Range source) {
    std::erase_if(timing.pitchCurve,
                  [&](const PitchPoint& point) { return source.contains(point.source); });
    return timing;
}

Timing withRangeShifted(Timing timing, Range source, double semitones, Position sourceLength) {
    const Range part = source.within({0, sourceLength});
    if (part.empty()) {
        throw Error(translatable("Core", "The selection holds no audio."));
    }
    std::vector<PitchPoint> corners{{part.begin, semitones}, {part.end - 1, semitones}};
    for (const Position beside : {part.begin - 1, part.end}) {
        if (beside >= 0 && beside < sourceLength) {
            corners.push_back(
                {beside, semitonesAt(timing.pitchCurve, static_cast<double>(beside))});
        }
    }
    timing = withoutPitchPoints(
        std::move(timing), {part.begin, part.end < sourceLength ? part.end : limits::maxFrames});
    for (const PitchPoint& corner : corners) {
        timing = withPitchPoint(std::move(timing), corner);
    }
    dropIdlePoints(timing.pitchCurve, part);
    return timing;
}

std::vector<PitchPoint> curveOfSteps(std::span<const PitchPoint> steps) {
    std::vector<PitchPoint> curve;
    for (const PitchPoint& step : steps) {
        const PitchPoint last = curve.empty() ? PitchPoint{-1, 0} : curve.back();
        if (step.semitones == last.semitones) {
            continue;
        }
        if (step.source - 1 > last.source) {
            curve.push_back({step.source - 1, last.semitones});
        }
        curve.push_back(step);
    }
    return curve;
}

void checkPitch(const Timing& timing) {
    if (!(std::abs(timing.formantSemitones) <= maxFormantSemitones)) {
        throw Error(
            translatable("Core", "The formant shift must be from %1 to %2 semitones, not %3."),
            {numberText(-maxFormantSemitones), numberText(maxFormantSemitones),
             numberText(timing.formantSemitones)});
    }
    if (timing.pitchCurve.size() > maxPitchPoints) {
        throw Error(translatable("Core", "A pitch curve may have %1 points, not %2."),
                    {std::to_string(maxPitchPoints), std::to_string(timing.pitchCurve.size())});
    }
    Position last = -1;
    for (const PitchPoint& point : timing.pitchCurve) {
        if (point.source <= last || point.source > limits::maxFrames) {
            throw Error(
                translatable("Core", "The pitch curve does not move forward at source frame %1."),
                {std::to_string(point.source)});
        }
        last = point.source;
        const double total = timing.pitchSemitones + point.semitones;
        if (!(std::abs(point.semitones) <= maxPitchSemitones &&
              std::abs(total) <= maxPitchSemitones)) {
            throw Error(translatable("Core", "At source frame %1 the pitch curve is at %2 "
                                             "semitones, and with the transposition at %3. Both "
                                             "must be from %4 to %5."),
                        {std::to_string(point.source), numberText(point.semitones),
                         numberText(total), numberText(-maxPitchSemitones),
                         numberText(maxPitchSemitones)});
        }
    }
}

} // namespace selebi
