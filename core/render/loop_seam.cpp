#include "core/render/loop_seam.h"

#include "core/audio/streams.h"

#include <cmath>
#include <numbers>
#include <numeric>

namespace selebi {
namespace {

constexpr double seamStudySeconds = 0.05;
constexpr double seamBendSeconds = 0.015;
constexpr double seamRiseSeconds = 0.001;
constexpr std::size_t predictorOrder = 64;

using Samples = std::vector<double>;

/// A linear predictor by Burg's method, which is stable and serves in both directions of time.
/// Coefficient k weighs the sample k + 1 steps back.
Samples fitPredictor(const Samples& samples) {
    Samples forward = samples;
    Samples backward = samples;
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

/// 1 at the seam, and 0 from `length` samples before it.
double nearness(std::size_t distance, double length) {
    return (1 +
            std::cos(std::numbers::pi * std::min(1.0, static_cast<double>(distance) / length))) /
           2;
}

/// Fades out the part of the tail that would carry on past the end, and fades in what would have
/// led up to the head. Noise belongs to neither and stays; a seam that fits stays as it is.
void mendChannel(std::span<float> tail, std::span<const float> head, int sampleRateHz) {
    const auto count =
        std::min(tail.size(), static_cast<std::size_t>(seamBendSeconds * sampleRateHz));
    const Samples end(tail.begin(), tail.end());
    const Samples start(head.begin(), head.end());
    const Samples endWeights = fitPredictor(end);
    const Samples leaving =
        predictBefore(predictAfter(end, endWeights, predictorOrder), endWeights, count);
    const Samples arriving = predictBefore(start, fitPredictor(start), count);

    // A hit on the first sample must not be heard coming: until the last moment, the lead-in is
    // no louder than the tail.
    const double allowed = 1.5 * peakOf(std::span(end).last(count));
    const double level = peakOf(arriving) > allowed ? allowed / peakOf(arriving) : 1;
    for (std::size_t distance = 0; distance < count; ++distance) {
        const double gain =
            level + (1 - level) * nearness(distance, seamRiseSeconds * sampleRateHz);
        tail[tail.size() - 1 - distance] +=
            static_cast<float>(nearness(distance, static_cast<double>(count)) *
                               (gain * arriving[distance] - leaving[distance]));
    }
}

class SeamStream final : public AudioStream {
public:
    SeamStream(LoopedSound sound, Position start, Position studyLength)
        : sound_(std::move(sound)), end_{sound_.frameCount - studyLength, sound_.frameCount},
          body_(sound_.start(std::min(start, end_.begin))), at_(start) {}

    void pull(AudioBuffer& block) override {
        const Range wanted{at_, at_ + block.frameCount()};
        at_ = wanted.end;
        if (wanted.end <= end_.begin) {
            body_->pull(block);
            return;
        }
        block.silence();
        const Position before = std::max<Position>(0, end_.begin - wanted.begin);
        block.copy(pullFrames(*body_, sound_.channelCount, before), {0, before}, 0);
        if (tail_.frameCount() == 0) {
            mend();
        }
        const Range part = wanted.within(end_);
        block.copy(tail_, {part.begin - end_.begin, part.end - end_.begin}, before);
    }

private:
    void mend() {
        tail_ = pullFrames(*body_, sound_.channelCount, end_.length());
        const AudioBuffer head = pullFrames(*sound_.start(0), sound_.channelCount, end_.length());
        for (int channel = 0; channel < sound_.channelCount; ++channel) {
            mendChannel(tail_.channel(channel), head.channel(channel), sound_.sampleRateHz);
        }
    }

    LoopedSound sound_;
    Range end_;
    std::unique_ptr<AudioStream> body_;
    Position at_;
    AudioBuffer tail_;
};

} // namespace

std::unique_ptr<AudioStream> withMendedSeam(LoopedSound sound, Position start) {
    const Position studyLength = std::min<Position>(
        sound.frameCount / 2, std::llround(seamStudySeconds * sound.sampleRateHz));
    if (studyLength < 8) {
        return sound.start(start);
    }
    return std::make_unique<SeamStream>(std::move(sound), start, studyLength);
}

} // namespace selebi
