#include "core/separation/transient_onsets.h"

#include "core/analysis/onsets.h"

#include <numeric>

namespace selebi {
namespace {

constexpr double burstStepSeconds = 0.0015;
/// In steps. A burst is the loudest within the first, and the background's mean spans the second.
constexpr int burstPeakReach = 20;
constexpr int burstMeanReach = 40;
/// What separation leaves of silence or a pure tone is no burst: 100 dB under full scale.
constexpr float faintestBurstPower = 1e-10F;

/// The mean power of each step, summed over the channels.
std::vector<float> powerOfSteps(const AudioSource& source, int step, Range steps) {
    constexpr Position stepsAtOnce = 64;
    std::vector<float> result;
    AudioBuffer audio;
    for (Position first = steps.begin; first < steps.end; first += stepsAtOnce) {
        source.read({first * step, std::min(first + stepsAtOnce, steps.end) * step}, audio);
        std::vector<double> power(audio.frameCount());
        for (int channel = 0; channel < audio.channelCount(); ++channel) {
            std::transform(power.begin(), power.end(), audio.channel(channel).begin(),
                           power.begin(), [](double sum, double x) { return sum + x * x; });
        }
        for (auto at = power.begin(); at != power.end(); at += step) {
            result.push_back(static_cast<float>(std::reduce(at, at + step) / step));
        }
    }
    return result;
}

} // namespace

std::vector<Event> findTransientnessOnsets(const AudioSource& source,
                                           const MedianSettings& settings, double risePerSecond,
                                           Range range) {
    const int half = settings.windowLength / 2;
    const Range context = range.within(source.whole()).widened(Position{4} * half);
    std::vector<float> curve;
    visitTonalness(source, settings, context, [&](Position, std::span<const float> tonalness) {
        curve.push_back(1 - std::reduce(tonalness.begin() + 1, tonalness.end()) /
                                static_cast<float>(tonalness.size() - 1));
    });

    const double smallestRise = risePerSecond * settings.hop / source.sampleRateHz();
    const Position firstFrame = ceilDivide(context.begin, settings.hop);
    const int framesToCentre = half / settings.hop;
    const auto riseAt = [&](Position frame) { return curve[frame] - curve[frame - 1]; };
    std::vector<Onset> onsets;
    for (Position frame = 2; frame + framesToCentre + 1 < std::ssize(curve); ++frame) {
        const float rise = riseAt(frame);
        if (rise > smallestRise && rise > riseAt(frame - 1) && rise >= riseAt(frame + 1)) {
            Position top = frame;
            while (top < frame + framesToCentre && riseAt(top + 1) > 0) {
                ++top;
            }
            const Position onset = (firstFrame + frame) * settings.hop;
            onsets.push_back({(firstFrame + top) * settings.hop, {onset, onset + half}, rise});
        }
    }
    return eventsOfOnsets(source, onsets, half, range);
}

std::vector<Event> findBursts(const AudioSource& recording, const Separation& split,
                              double powerRatio, Range range) {
    const int step = std::max(recording.framesIn(burstStepSeconds), 1);
    const Range wanted = range.within(recording.whole());
    const Range steps = Range{wanted.begin / step, ceilDivide(wanted.end, step)}.widened(
        2 * burstPeakReach + burstMeanReach);
    const std::vector<float> power = powerOfSteps(*split.masked, step, steps);
    const std::vector<float> around = powerOfSteps(*split.rest, step, steps);

    std::vector<Onset> onsets;
    for (Position index = burstMeanReach; index + burstMeanReach < steps.length(); ++index) {
        const auto here = power.begin() + index;
        const auto nearby = std::span(around).subspan(index - burstMeanReach, 2 * burstMeanReach);
        const float mean = std::reduce(nearby.begin(), nearby.end()) / (2 * burstMeanReach);
        if (*here > powerRatio * mean + faintestBurstPower &&
            std::max_element(here - burstPeakReach, here + burstPeakReach + 1) == here) {
            const Position peak = (steps.begin + index) * step;
            onsets.push_back({peak, {peak - burstPeakReach * step, peak + step}, *here});
        }
    }
    return eventsOfOnsets(recording, onsets, burstPeakReach * step / 2, range);
}

} // namespace selebi
