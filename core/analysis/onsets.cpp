#include "core/analysis/onsets.h"

#include "core/analysis/attack_position.h"
#include "core/simd/kernels.h"
#include "core/transform/nsdgt.h"

#include <numeric>

namespace selebi {
namespace {

constexpr int fluxRedundancy = 16;
/// In frames: a peak is the highest within the first, and is held against the mean within the
/// second.
constexpr int fluxPeakReach = 12;
constexpr int fluxMeanReach = 48;
/// A steady tone has a little flux too, from leakage. As a share of the frame's magnitudes.
constexpr float smallestFluxShare = 0.02F;
constexpr double clearAttackRise = 2;

struct FluxCurves {
    std::vector<float> rise;
    std::vector<float> total;
};

FluxCurves fluxOf(const AudioSource& source, int windowLength, int hop, Range frames) {
    constexpr Position framesAtOnce = 256;
    Nsdgt transform(windowLength);
    AudioBuffer audio;
    Spectra spectra;
    std::vector<float> magnitude(transform.binCount());
    std::vector<float> previous(magnitude.size());
    FluxCurves curves;
    for (Position first = frames.begin; first < frames.end; first += framesAtOnce) {
        const Position end = std::min(first + framesAtOnce, frames.end);
        const Range samples = Range{first * hop, end * hop}.widened(windowLength / 2);
        source.read(samples, audio);
        for (Position frame = first; frame < end; ++frame) {
            transform.analyse(audio, samples.begin, {frame * hop, 0, windowLength}, spectra);
            std::swap(magnitude, previous);
            simd::magnitude(spectra, magnitude);
            std::transform(magnitude.begin(), magnitude.end(), previous.begin(), previous.begin(),
                           [](float now, float before) { return now - std::min(now, before); });
            curves.rise.push_back(std::reduce(previous.begin(), previous.end()));
            curves.total.push_back(std::reduce(magnitude.begin(), magnitude.end()));
        }
    }
    return curves;
}

} // namespace

std::vector<Event> eventsOfOnsets(const AudioSource& source, std::span<const Onset> onsets,
                                  Position distance, Range range) {
    std::vector<Event> events;
    for (const Onset& onset : onsets) {
        const Attack attack = findAttack(source, onset.seen.within(source.whole()));
        if (attack.powerRise >= clearAttackRise) {
            events.push_back({attack.position, onset.strength});
        } else if (onset.position >= 0 && onset.seen.end + distance < source.frameCount()) {
            // What sees the end and no attack has found only the place where the sound was cut.
            events.push_back({onset.position, onset.strength});
        }
    }
    events = strongestApart(std::move(events), distance);
    std::erase_if(events, [&](const Event& event) { return !range.contains(event.position); });
    for (Event& event : events) {
        event.rate = 1;
    }
    return events;
}

std::vector<Event> findFluxOnsets(const AudioSource& source, int windowLength, double threshold,
                                  Range range) {
    const int hop = std::max(windowLength / fluxRedundancy, 1);
    const Range context = range.within(source.whole()).widened(Position{2} * windowLength);
    const Range frames =
        Range{floorDivide(context.begin, hop), ceilDivide(context.end, hop)}.widened(fluxMeanReach +
                                                                                     1);
    const FluxCurves flux = fluxOf(source, windowLength, hop, frames);

    std::vector<Onset> onsets;
    for (Position index = fluxMeanReach + 1; index + fluxMeanReach < frames.length(); ++index) {
        const auto here = flux.rise.begin() + index;
        const double mean = std::accumulate(here - fluxMeanReach, here + fluxMeanReach + 1, 0.0) /
                            (2 * fluxMeanReach + 1);
        if (*here > threshold * mean && *here > smallestFluxShare * flux.total[index] &&
            std::max_element(here - fluxPeakReach, here + fluxPeakReach + 1) == here) {
            // The flux of a click peaks a quarter of a window ahead of it.
            const Position centre = (frames.begin + index) * hop;
            onsets.push_back(
                {centre, {centre - windowLength / 4, centre + windowLength / 2}, *here});
        }
    }
    return eventsOfOnsets(source, onsets, windowLength / 2, range);
}

} // namespace selebi
