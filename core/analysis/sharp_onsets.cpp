#include "core/analysis/sharp_onsets.h"

#include "core/analysis/sharp_onset_finder.h"

#include <functional>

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

SharpOnsetFinder::SharpOnsetFinder(const AudioSource& source, double thresholdDb)
    : source_(source), thresholdDb_(thresholdDb), meter_(source, riseWindowLength(source)),
      attacks_(source) {}

int SharpOnsetFinder::spacing() const {
    return source_.framesIn(onsetSpacingSeconds);
}

std::span<const Event> SharpOnsetFinder::find(Range range) {
    const int length = riseWindowLength(source_);
    const int hop = length / riseHopsPerWindow;
    const Range context = range.widened(rivalReach(source_));
    const Range frames =
        Range{floorDivide(context.begin, hop), ceilDivide(context.end, hop)}.widened(
            risePeakRadiusFrames);
    const auto riseDb = riseDb_.in(frames, std::bind_front(&RiseMeter::append, &meter_));

    peaks_.clear();
    for (Position at = risePeakRadiusFrames; at + risePeakRadiusFrames < frames.length(); ++at) {
        const auto nearby = riseDb.subspan(at - risePeakRadiusFrames, 2 * risePeakRadiusFrames + 1);
        const Position centre = (frames.begin + at) * hop;
        // A window that overhangs the end sees only the place where the recording was cut.
        if (riseDb[at] >= thresholdDb_ && &*std::ranges::max_element(nearby) == &riseDb[at] &&
            centre + length / 2 <= source_.frameCount()) {
            const Range seen =
                Range{centre - length * 3 / 4, centre + length / 2}.within(source_.whole());
            peaks_.push_back({attacks_.find(seen).position, rateOfRise(riseDb[at])});
        }
    }
    onsets_.clear();
    appendStrongestApart(peaks_, spacing(), onsets_);
    std::erase_if(onsets_, [&](const Event& event) { return !range.contains(event.position); });
    for (Event& event : onsets_) {
        event.rate *= sharpnessOf(attacks_.swellAfter(event.position));
    }
    return onsets_;
}

void SharpOnsetFinder::forget() {
    meter_.forget();
    riseDb_.forget();
}

void SharpOnsetFinder::reserve(Position longestRange) {
    const int length = riseWindowLength(source_);
    const Range longest{0, longestRange + length}; // however it lies among the frames
    peaks_.reserve(longest.widened(rivalReach(source_)).length() * riseHopsPerWindow / length);
    onsets_.reserve(peaks_.capacity());
    forget();
    static_cast<void>(find(longest));
    static_cast<void>(attacks_.find({0, 2 * length}));
    static_cast<void>(attacks_.swellAfter(0));
    forget();
}

std::vector<Event> findSharpOnsets(const AudioSource& source, double thresholdDb, Range range) {
    SharpOnsetFinder finder(source, thresholdDb);
    const auto found = finder.find(range);
    return {found.begin(), found.end()};
}

} // namespace selebi
