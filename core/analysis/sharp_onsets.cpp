#include "core/analysis/sharp_onsets.h"

#include "core/analysis/attack_position.h"
#include "core/analysis/rise_curve.h"
#include "core/transform/fft.h"

namespace selebi {
namespace {

/// Fitted. Shorter and longer both miss quiet hits over a chord, which then echo ahead.
constexpr double riseWindowSeconds = 0.0116;
/// Fitted: of two onsets nearer than this, the weaker is part of the stronger. Less cuts a snare's
/// body with a second event; more merges flams.
constexpr double onsetSpacingSeconds = 0.018;
/// Derived: one rise lasts as long as it takes to enter the window.
constexpr int risePeakRadiusFrames = 3;
/// Fitted: the rise that gets a rate of 0.63. Higher softens real attacks; lower pins chance rises.
constexpr double middlingRiseDb = 2.5;
/// Fitted: the swell of a note that fades in. Lower takes snares for such notes, and they lose
/// attack and body; higher pins soft notes.
constexpr double fadingInSwell = 1.5;
/// Fitted, and flat: how much less swell makes a note struck, and the rate that any note keeps.
constexpr double swellToStruck = 0.3;
constexpr double leastSharpness = 0.3;

/// Near 0 for the rises that noise makes by chance, and near 1 from 5 dB.
double rateOfRise(double riseDb) {
    return 1 - std::exp(-std::pow(riseDb / middlingRiseDb, 2));
}

/// A note that fades in should be stretched like the rest, and keeps little of its rate.
double sharpnessOf(double swell) {
    return std::clamp((fadingInSwell - swell) / swellToStruck, leastSharpness, 1.0);
}

int riseWindowLength(const AudioSource& source) {
    return windowLengthFor(riseWindowSeconds, source.sampleRateHz());
}

/// How far from an onset the peak of a rival to it can lie.
Position rivalReach(const AudioSource& source) {
    return source.framesIn(onsetSpacingSeconds + longestLeadInSeconds) + riseWindowLength(source);
}

} // namespace

Position sharpOnsetLookAhead(const AudioSource& source) {
    return rivalReach(source) + Position{2} * riseWindowLength(source);
}

OnsetCurve sharpOnsetCurve(const AudioSource& source, double thresholdDb, Range range) {
    const int length = riseWindowLength(source);
    const int hop = length / riseHopsPerWindow;
    const Range frames{ceilDivide(range.begin, hop), ceilDivide(range.end, hop)};
    OnsetCurve curve{frames.begin * hop, hop, riseCurveDb(source, length, frames),
                     rateOfRise(thresholdDb)};
    for (float& value : curve.rates) {
        value = static_cast<float>(rateOfRise(value));
    }
    return curve;
}

std::vector<Event> findSharpOnsets(const AudioSource& source, double thresholdDb, Range range) {
    const int length = riseWindowLength(source);
    const int hop = length / riseHopsPerWindow;
    const Range context = range.widened(rivalReach(source));
    const Range frames =
        Range{floorDivide(context.begin, hop), ceilDivide(context.end, hop)}.widened(
            risePeakRadiusFrames);
    const std::vector<float> riseDb = riseCurveDb(source, length, frames);

    std::vector<Event> found;
    for (Position at = risePeakRadiusFrames; at + risePeakRadiusFrames < frames.length(); ++at) {
        const auto nearby =
            std::span(riseDb).subspan(at - risePeakRadiusFrames, 2 * risePeakRadiusFrames + 1);
        const Position centre = (frames.begin + at) * hop;
        // A window that overhangs the end sees only the place where the recording was cut.
        if (riseDb[at] >= thresholdDb && &*std::ranges::max_element(nearby) == &riseDb[at] &&
            centre + length / 2 <= source.frameCount()) {
            const Range seen =
                Range{centre - length * 3 / 4, centre + length / 2}.within(source.whole());
            found.push_back({findAttack(source, seen).position, rateOfRise(riseDb[at])});
        }
    }
    found = strongestApart(std::move(found), source.framesIn(onsetSpacingSeconds));
    std::erase_if(found, [&](const Event& event) { return !range.contains(event.position); });
    for (Event& event : found) {
        event.rate *= sharpnessOf(swellAfter(source, event.position));
    }
    return found;
}

} // namespace selebi
