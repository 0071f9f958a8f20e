#include "core/audio/seam.h"

#include "core/audio/levels.h"
#include "core/audio/stem_share.h"
#include "core/base/position_noise.h"

#include <algorithm>
#include <cmath>
#include <numeric>
#include <vector>

namespace selebi {
namespace {

constexpr std::ptrdiff_t longestStudy = 2048;
constexpr std::ptrdiff_t shortestMendedSide = 8;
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

/// The sound on both sides of a seam, as far as it is studied.
struct SeamSides {
    Samples end;
    Samples start;
};

SeamSides sidesOf(std::span<const float> tail, std::span<const float> head) {
    return {{tail.end() - std::min(std::ssize(tail), longestStudy), tail.end()},
            {head.begin(), head.begin() + std::min(std::ssize(head), longestStudy)}};
}

/// Fades out the part of a tail that would carry on past the end, and fades in what would have led
/// up to the head. Noise belongs to neither and stays; a seam that fits stays as it is.
/// It is fitted to one seam, and what it then does to any seam is linear.
class SeamBend {
public:
    SeamBend(std::span<const float> tail, std::span<const float> head, int sampleRateHz)
        : sampleRateHz_(sampleRateHz),
          length_(std::min(tail.size(), static_cast<std::size_t>(seamBendSeconds * sampleRateHz))) {
        const SeamSides sides = sidesOf(tail, head);
        endWeights_ = fitPredictor(sides.end);
        startWeights_ = fitPredictor(sides.start);
        ceiling_ = unheardExcess * std::max(peakOf(sides.end), peakOf(sides.start));

        // A hit on the first sample must not be heard coming: until the last moment, the lead-in
        // is no louder than the tail.
        const double arriving = peakOf(predictBefore(sides.start, startWeights_, length_));
        const double allowed =
            1.5 * peakOf(std::span(sides.end).last(std::min(length_, sides.end.size())));
        leadInLevel_ = arriving > allowed ? allowed / arriving : 1;

        // Predictions stray with distance, so the fade is shortened until it raises no peak.
        const Samples change = unfadedChange(sides);
        while (length_ > shortestBend && peakOf(bent(tail, faded(change))) > ceiling_) {
            length_ = length_ * 3 / 4;
        }
    }

    /// What is to be added, backwards from the seam.
    [[nodiscard]] Samples changeFor(const SeamSides& sides) const {
        return faded(unfadedChange(sides));
    }

    /// For the seam that it was fitted to.
    void mend(std::span<float> tail, std::span<const float> head) const {
        std::ranges::transform(
            bent(tail, changeFor(sidesOf(tail, head))), tail.rbegin(), [this](double sample) {
                return static_cast<float>(std::clamp(sample, -ceiling_, ceiling_));
            });
    }

private:
    static constexpr std::size_t shortestBend = 8;
    static constexpr double unheardExcess = 1.005; ///< a steady tone's crests all lie at the peak

    [[nodiscard]] Samples unfadedChange(const SeamSides& sides) const {
        const Samples leaving = predictBefore(predictAfter(sides.end, endWeights_, predictorOrder),
                                              endWeights_, length_);
        Samples change = predictBefore(sides.start, startWeights_, length_);
        for (std::size_t distance = 0; distance < length_; ++distance) {
            const double rise =
                nearness(static_cast<double>(distance), seamRiseSeconds * sampleRateHz_);
            change[distance] =
                std::lerp(leadInLevel_, 1.0, rise) * change[distance] - leaving[distance];
        }
        return change;
    }

    [[nodiscard]] Samples faded(Samples change) const {
        change.resize(length_);
        for (std::size_t distance = 0; distance < length_; ++distance) {
            change[distance] *=
                nearness(static_cast<double>(distance), static_cast<double>(length_));
        }
        return change;
    }

    [[nodiscard]] static Samples bent(std::span<const float> tail, Samples change) {
        std::transform(change.begin(), change.end(), tail.rbegin(), change.begin(), std::plus());
        return change;
    }

    int sampleRateHz_;
    std::size_t length_;
    Samples endWeights_;
    Samples startWeights_;
    double leadInLevel_ = 1;
    double ceiling_ = 0;
};

void addScaled(const Samples& samples, double gain, Samples& sum) {
    for (std::size_t at = 0; at < samples.size(); ++at) {
        sum[at] += gain * samples[at];
    }
}

/// Each channel has its own bend, but what they have in common gets the mean of those, so that a
/// mono stem stays mono.
std::vector<Samples> changesFor(std::span<const SeamSides> channels,
                                std::span<const SeamBend> bends, std::size_t length) {
    const double each = 1 / static_cast<double>(channels.size());
    SeamSides middle{Samples(channels[0].end.size()), Samples(channels[0].start.size())};
    for (const SeamSides& channel : channels) {
        addScaled(channel.end, each, middle.end);
        addScaled(channel.start, each, middle.start);
    }
    std::vector changes(channels.size(), Samples(length));
    Samples common(length);
    for (std::size_t channel = 0; channel < channels.size(); ++channel) {
        const Samples ofMiddle = bends[channel].changeFor(middle);
        addScaled(bends[channel].changeFor(channels[channel]), 1, changes[channel]);
        addScaled(ofMiddle, -1, changes[channel]);
        addScaled(ofMiddle, each, common);
    }
    for (Samples& change : changes) {
        addScaled(common, 1, change);
    }
    return changes;
}

/// The stem gets the linear changes, and its share of what those lack of the guide's mending.
void mendWithStem(AudioBuffer& tail, Position end, const AudioBuffer& head, Position start,
                  int sampleRateHz, int channels) {
    const AudioBuffer unmended = tail;
    std::vector<SeamSides> sides;
    sides.reserve(tail.channelCount());
    for (int channel = 0; channel < tail.channelCount(); ++channel) {
        sides.push_back(
            sidesOf(tail.channel(channel).first(end), head.channel(channel).subspan(start)));
    }
    std::vector<SeamBend> bends;
    for (int channel = 0; channel < channels; ++channel) {
        const auto before = tail.channel(channel).first(end);
        const auto after = head.channel(channel).subspan(start);
        bends.emplace_back(before, after, sampleRateHz).mend(before, after);
    }
    const Position length = std::min(end, static_cast<Position>(seamBendSeconds * sampleRateHz));
    const auto ofGuide = changesFor(std::span(sides).first(channels), bends, length);
    const auto ofStem = changesFor(std::span(sides).last(channels), bends, length);
    StemShare share;
    for (Position at = end - length; at < end; ++at) {
        share.add(
            channels, [&](int channel) { return unmended.channel(channels + channel)[at]; },
            [&](int channel) { return unmended.channel(channel)[at]; });
    }
    for (Position distance = 0; distance < length; ++distance) {
        const Position at = end - 1 - distance;
        const auto lacking = [&](int channel) {
            return double{tail.channel(channel)[at]} - unmended.channel(channel)[at] -
                   ofGuide[channel][distance];
        };
        const double middle = StemShare::middleOf(channels, lacking).real();
        for (int channel = 0; channel < channels; ++channel) {
            tail.channel(channels + channel)[at] +=
                static_cast<float>(ofStem[channel][distance] + share.of(lacking(channel), middle));
        }
    }
}

} // namespace

void mendSeam(std::span<float> tail, std::span<const float> head, int sampleRateHz) {
    if (std::min(std::ssize(tail), std::ssize(head)) >= shortestMendedSide) {
        SeamBend(tail, head, sampleRateHz).mend(tail, head);
    }
}

void mendSeam(AudioBuffer& tail, Position end, const AudioBuffer& head, Position start,
              int sampleRateHz, int guideChannels) {
    if (guideChannels == 0) {
        for (int channel = 0; channel < tail.channelCount(); ++channel) {
            mendSeam(tail.channel(channel).first(end), head.channel(channel).subspan(start),
                     sampleRateHz);
        }
    } else if (std::min(end, head.frameCount() - start) >= shortestMendedSide) {
        mendWithStem(tail, end, head, start, sampleRateHz, guideChannels);
    }
}

} // namespace selebi
