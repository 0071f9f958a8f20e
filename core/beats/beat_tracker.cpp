#include "core/beats/beat_tracker.h"

#include "core/base/progress_parts.h"
#include "core/beats/beat_chain.h"
#include "core/beats/loop_beats.h"

namespace selebi {
namespace {

constexpr double measuringShare = 0.7;

/// Whether a bar passes without a hit, as in a lead-in that happens to last whole beats.
bool hasLongRest(const PulseCurves& curves, std::span<const Beat> beats) {
    int resting = 0;
    for (std::size_t index = 0; index < beats.size() && resting < 4; ++index) {
        const Position end =
            index + 1 < beats.size() ? beats[index + 1].position : curves.range.end;
        const Range steps{std::llround(curves.stepOf(beats[index].position)),
                          std::llround(curves.stepOf(end))};
        resting = curves.hitsIn(steps) == 0 ? resting + 1 : 0;
    }
    return resting >= 4;
}

} // namespace

std::vector<Beat> trackBeats(const AudioSource& source, Range range, const Progress& progress) {
    const PulseCurves curves =
        measurePulse(source, range, progressBetween(progress, 0, measuringShare));
    std::vector<Beat> beats =
        followBeats(source, curves, progressBetween(progress, measuringShare, 1));
    std::optional<EvenBeats> even = beatsOfLoop(source, curves);
    if (!even && beats.empty()) {
        even = beatsOfFragment(source, curves);
    }
    if (even && !hasLongRest(curves, even->beats)) {
        // A loop's length tells its tempo and bar line best, and its attacks the timing.
        beats = even->beats;
        for (Beat& beat : beats) {
            beat.position =
                attackAtStep(source, curves, curves.stepOf(beat.position)).value_or(beat.position);
        }
    }
    if (progress) {
        progress(1);
    }
    return beats;
}

} // namespace selebi
