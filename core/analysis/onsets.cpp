#include "core/analysis/onsets.h"

#include "core/analysis/attack_position.h"
#include "core/analysis/sharp_onsets.h"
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

/// The flux of a click peaks so many frames ahead of it, which is a quarter of a window.
constexpr int fluxLead = fluxRedundancy / 4;
/// SELEBI+'s default, which is a little above what noise gives by chance.
constexpr double sharpRiseDb = 1.2;

/// The highest that each bin has been lately, leaving out the last half window, in which a hit
/// would already show. It reaches back about 0.3 s: to the last crest of any beat fast enough to
/// give smallestFluxShare. Frames are taken in fixed groups, so it is the same whatever the range.
class RecentMaxima {
public:
    static constexpr int groupFrames = fluxRedundancy / 2;
    static constexpr int groupCount = 14;

    explicit RecentMaxima(std::size_t bins)
        : groups_(groupCount, std::vector<float>(bins)), maxima_(bins) {}

    /// Takes the next frame, and gives the sum of what its bins have above their maxima.
    float excessOf(Position frame, std::span<const float> magnitude) {
        if (frame % groupFrames == 0) {
            std::rotate(groups_.begin(), groups_.begin() + 1, groups_.end());
            std::ranges::fill(groups_.back(), 0.0F);
            maxima_ = groups_.front();
            for (int group = 1; group + 2 < groupCount; ++group) {
                raise(maxima_, groups_[group]);
            }
        }
        raise(groups_.back(), magnitude);
        return std::transform_reduce(magnitude.begin(), magnitude.end(), maxima_.begin(), 0.0F,
                                     std::plus(), riseOver);
    }

    static float riseOver(float now, float before) { return now - std::min(now, before); }

private:
    static void raise(std::span<float> maxima, std::span<const float> values) {
        std::ranges::transform(maxima, values, maxima.begin(),
                               [](float most, float value) { return std::max(most, value); });
    }

    std::vector<std::vector<float>> groups_; ///< the latest last
    std::vector<float> maxima_;
};

struct FluxCurves {
    std::vector<float> rise;
    std::vector<float> excess; ///< over the RecentMaxima
    std::vector<float> total;
};

FluxCurves fluxOf(const AudioSource& source, int windowLength, int hop, Range frames) {
    constexpr Position framesAtOnce = 256;
    Nsdgt transform(windowLength);
    AudioBuffer audio;
    Spectra spectra;
    std::vector<float> magnitude(transform.binCount());
    std::vector<float> previous(magnitude.size());
    RecentMaxima recent(magnitude.size());
    FluxCurves curves;
    for (Position first = frames.begin; first < frames.end; first += framesAtOnce) {
        const Position end = std::min(first + framesAtOnce, frames.end);
        const Range samples = Range{first * hop, end * hop}.widened(windowLength / 2);
        source.read(samples, audio);
        for (Position frame = first; frame < end; ++frame) {
            transform.analyse(audio, samples.begin, {frame * hop, 0, windowLength}, spectra);
            std::swap(magnitude, previous);
            simd::magnitude(spectra, magnitude);
            std::transform(
                magnitude.begin(), magnitude.end(), previous.begin(), previous.begin(),
                [](float now, float before) { return RecentMaxima::riseOver(now, before); });
            curves.excess.push_back(recent.excessOf(frame, magnitude));
            curves.rise.push_back(std::reduce(previous.begin(), previous.end()));
            curves.total.push_back(std::reduce(magnitude.begin(), magnitude.end()));
        }
    }
    return curves;
}

/// Held notes that the window does not part swell and fade as they beat, but bring nothing new.
/// Nor does a hit that repeats a louder one, which is told by its sharpness.
bool isMoreThanBeating(const AudioSource& source, const FluxCurves& flux, Position index,
                       Range seen) {
    // The place where the recording was cut is new too.
    const bool seesTheEnd = seen.end + seen.length() / 2 > source.frameCount();
    const Position centred = index + fluxLead;
    return (!seesTheEnd && flux.excess[centred] > smallestFluxShare * flux.total[centred]) ||
           !findSharpOnsets(source, sharpRiseDb, seen).empty();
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
    constexpr int history = RecentMaxima::groupFrames * RecentMaxima::groupCount;
    static_assert(history > fluxMeanReach);
    const Range frames{floorDivide(context.begin, hop) - history,
                       ceilDivide(context.end, hop) + fluxMeanReach + 1};
    const FluxCurves flux = fluxOf(source, windowLength, hop, frames);

    std::vector<Onset> onsets;
    for (Position index = history; index + fluxMeanReach < frames.length(); ++index) {
        const auto here = flux.rise.begin() + index;
        const double mean = std::accumulate(here - fluxMeanReach, here + fluxMeanReach + 1, 0.0) /
                            (2 * fluxMeanReach + 1);
        if (*here > threshold * mean && *here > smallestFluxShare * flux.total[index] &&
            std::max_element(here - fluxPeakReach, here + fluxPeakReach + 1) == here) {
            const Position centre = (frames.begin + index) * hop;
            const Range seen{centre - windowLength / 4, centre + windowLength / 2};
            if (isMoreThanBeating(source, flux, index, seen)) {
                onsets.push_back({centre, seen, *here});
            }
        }
    }
    return eventsOfOnsets(source, onsets, windowLength / 2, range);
}

} // namespace selebi
