#include "core/audio/seam.h"

#include "core/audio/levels.h"
#include "core/base/position_noise.h"

#include <algorithm>
#include <cmath>
#include <numeric>
#include <vector>

namespace selebi {
namespace {

constexpr std::ptrdiff_t longestStudy = 2048;
constexpr double seamBendSeconds = 0.015;
constexpr double seamRiseSeconds = 0.001;
constexpr std::size_t predictorOrder = 32;
/// A predictor fitted to a perfectly clean tone turns the least flaw at its edge into a blip. Of
/// the noise levels tried against that, this one also left the smoothest joins.
constexpr double fitNoise = 0.001;

using Samples = std::vector<double>;

/// A linear predictor by Burg's method, which is stable and serves in both directions of time.
/// Coefficient k weighs the sample k + 1 steps back.
Samples fitPredictor(const Samples& samples) {
    Samples forward = samples;
    for (std::size_t at = 0; at < forward.size(); ++at) {
        forward[at] *=
            1 + (randomBits(static_cast<Position>(at), 0) % 2 == 0 ? fitNoise : -fitNoise);
    }
    Samples backward = forward;
    Samples weights;
    const double total = std::inner_product(samples.begin(), samples.end(), samples.begin(), 0.0);
    for (std::size_t order = 1; order <= std::min(predictorOrder, samples.size() / 4); ++order) {
        double product = 0;
        double energy = 0;
        for (std::size_t at = order; at < samples.size(); ++at) {
            product += forward[at] * backward[at - 1];
            energy += forward[at] * forward[at] + backward[at - 1] * backward[at - 1];
        }
        if (energy <= total * 1e-11) { // what is left is rounding
            break;
        }
        const double reflection = 2 * product / energy;
        for (std::size_t at = samples.size() - 1; at >= order; --at) {
            backward[at] = backward[at - 1] - reflection * forward[at];
            forward[at] -= reflection * backward[at - 1];
        }
        const Samples earlier = weights;
        for (std::size_t index = 0; index < earlier.size(); ++index) {
            weights[index] -= reflection * earlier[earlier.size() - 1 - index];
        }
        weights.push_back(reflection);
    }
    return weights;
}

Samples predictAfter(Samples known, const Samples& weights, std::size_t count) {
    for (std::size_t index = 0; index < count; ++index) {
        known.push_back(std::inner_product(weights.begin(), weights.end(), known.rbegin(), 0.0));
    }
    return {known.end() - static_cast<std::ptrdiff_t>(count), known.end()};
}

/// Backwards from the sample just before `known`.
Samples predictBefore(const Samples& known, const Samples& weights, std::size_t count) {
    return predictAfter({known.rbegin(), known.rend()}, weights, count);
}

double peakOf(std::span<const double> samples) {
    return std::abs(std::ranges::max(samples, {}, [](double sample) { return std::abs(sample); }));
}

/// Fades `change`, which runs backwards from the seam, into the tail. Predictions stray with
/// distance, so the fade is shortened until the result is no louder than `peak`.
void bendUnder(double peak, const Samples& change, std::span<float> tail) {
    constexpr std::size_t shortestBend = 8;
    constexpr double unheardExcess = 1.005; // a steady tone's crests all lie at the peak
    Samples bent;
    for (std::size_t length = change.size(); length > 0; length = length * 3 / 4) {
        bent.assign(tail.rbegin(), tail.rbegin() + static_cast<std::ptrdiff_t>(length));
        for (std::size_t distance = 0; distance < length; ++distance) {
            bent[distance] += change[distance] *
                              nearness(static_cast<double>(distance), static_cast<double>(length));
        }
        if (length <= shortestBend || peakOf(bent) <= unheardExcess * peak) {
            break;
        }
    }
    std::ranges::transform(bent, tail.rbegin(), [&](double sample) {
        return static_cast<float>(std::clamp(sample, -unheardExcess * peak, unheardExcess * peak));
    });
}

} // namespace

// Fades out the part of the tail that would carry on past the end, and fades in what would have
// led up to the head. Noise belongs to neither and stays; a seam that fits stays as it is.
void mendSeam(std::span<float> tail, std::span<const float> head, int sampleRateHz) {
    if (std::min(tail.size(), head.size()) < 8) {
        return;
    }
    const auto count =
        std::min(tail.size(), static_cast<std::size_t>(seamBendSeconds * sampleRateHz));
    const Samples end(tail.end() - std::min(std::ssize(tail), longestStudy), tail.end());
    const Samples start(head.begin(), head.begin() + std::min(std::ssize(head), longestStudy));
    const Samples endWeights = fitPredictor(end);
    const Samples leaving =
        predictBefore(predictAfter(end, endWeights, predictorOrder), endWeights, count);
    const Samples arriving = predictBefore(start, fitPredictor(start), count);

    // A hit on the first sample must not be heard coming: until the last moment, the lead-in is
    // no louder than the tail.
    const double allowed = 1.5 * peakOf(std::span(end).last(std::min(count, end.size())));
    const double level = peakOf(arriving) > allowed ? allowed / peakOf(arriving) : 1;
    Samples change(count);
    for (std::size_t distance = 0; distance < count; ++distance) {
        const double rise = nearness(static_cast<double>(distance), seamRiseSeconds * sampleRateHz);
        change[distance] = std::lerp(level, 1.0, rise) * arriving[distance] - leaving[distance];
    }
    bendUnder(std::max(peakOf(end), peakOf(start)), change, tail);
}

} // namespace selebi
