#include "core/audio/loop_join.h"

#include "core/audio/continued_source.h"
#include "core/audio/levels.h"
#include "core/audio/mixing.h"
#include "core/audio/seam.h"
#include "core/audio/windowed_sinc.h"

#include <array>
#include <numeric>

namespace selebi {
namespace {

constexpr int slideReach = 16;
constexpr double slideMatchSeconds = 0.015; ///< on each side of the seam
/// Sound that is less alike than this at every slide is noise, or another note.
constexpr double leastLikeness = 0.5;
/// A slide bends the pitch. It must gain this much likeness for each factor of e by which that
/// passes 5 cents, so of periods that fit alike the nearest wins.
constexpr double bendCost = 0.15;
constexpr double unheardBend = 0.003;
/// A lead-in this many times louder than the loop's end is a hit, which must not be heard coming.
/// Ahead of a file's first frame there is only a repeat of its start, so less is allowed there.
constexpr float loudestLeadIn = 1.5F;
constexpr float loudestRepeat = 1.1F;

/// The sound near a seam, with positions counted from it. It is continued past its own ends.
class SeamSound {
public:
    SeamSound(const AudioBuffer& sound, Position seam, Range wanted, const LoopJoin& join)
        : first_(wanted.begin),
          decidingChannels_(join.guideChannels > 0 ? join.guideChannels : sound.channelCount()) {
        ContinuedSource(std::make_shared<MemorySource>(sound, join.sampleRateHz),
                        join.guideChannels)
            .read({seam + wanted.begin, seam + wanted.end}, samples_);
    }

    [[nodiscard]] int channelCount() const { return samples_.channelCount(); }
    [[nodiscard]] int decidingChannels() const { return decidingChannels_; }
    [[nodiscard]] std::span<const float> in(int channel, Range range) const {
        return samples_.channel(channel).subspan(range.begin - first_, range.length());
    }
    [[nodiscard]] float peak(Range range) const {
        float largest = 0;
        for (int channel = 0; channel < decidingChannels_; ++channel) {
            largest = std::max(largest, peakIn(in(channel, range)));
        }
        return largest;
    }

    /// A frame for each position in `range`, read at the place that `placeOf` gives for it.
    template <typename PlaceOf>
    [[nodiscard]] AudioBuffer readAt(Range range, PlaceOf placeOf) const {
        AudioBuffer frames(channelCount(), range.length());
        std::array<double, std::size_t{2} * slideReach> weights{};
        for (Position at = range.begin; at < range.end; ++at) {
            const double place = placeOf(at);
            const auto below = static_cast<Position>(std::floor(place));
            const Range taps{below + 1 - slideReach, below + 1 + slideReach};
            for (Position tap = taps.begin; tap < taps.end; ++tap) {
                weights[tap - taps.begin] =
                    place == std::floor(place)
                        ? static_cast<double>(tap == below)
                        : windowedSinc(static_cast<double>(tap) - place, slideReach);
            }
            for (int channel = 0; channel < channelCount(); ++channel) {
                frames.channel(channel)[at - range.begin] = static_cast<float>(std::inner_product(
                    weights.begin(), weights.end(), in(channel, taps).begin(), 0.0));
            }
        }
        return frames;
    }

private:
    Position first_;
    int decidingChannels_;
    AudioBuffer samples_;
};

/// Sums for the likeness of two sounds: 1 if they are the same, and 0 if they are unrelated.
struct Likeness {
    double product = 0;
    double energy = 0;

    void add(std::span<const float> one, std::span<const float> other, std::size_t stride = 1) {
        for (std::size_t at = 0; at < one.size(); at += stride) {
            product += double{one[at]} * other[at];
            energy += double{one[at]} * one[at] + double{other[at]} * other[at];
        }
    }
    [[nodiscard]] double value() const { return energy > 0 ? 2 * product / energy : 0; }
};

/// How far past the end the sound is most like that at the start, to a fraction of a frame.
double bestSlide(const SeamSound& ending, const SeamSound& starting, const LoopJoin& join) {
    const Range match = Range{}.widened(std::llround(slideMatchSeconds * join.sampleRateHz));
    const std::size_t stride = 1 + join.sampleRateHz / 50000;
    const Position first = -join.mostBehind - 1;
    std::vector<double> likenesses;
    for (Position slide = first; slide <= join.mostAhead + 1; ++slide) {
        Likeness likeness;
        for (int channel = 0; channel < ending.decidingChannels(); ++channel) {
            likeness.add(ending.in(channel, {match.begin + slide, match.end + slide}),
                         starting.in(channel, match), stride);
        }
        likenesses.push_back(likeness.value());
    }
    const Position last = std::ssize(likenesses) - 2;
    double best = 0;
    double bestScore = -HUGE_VAL;
    for (Position at = 1; at <= last; ++at) {
        if ((at > 1 && likenesses[at - 1] > likenesses[at]) ||
            (at < last && likenesses[at + 1] > likenesses[at])) {
            continue;
        }
        const double slope = (likenesses[at + 1] - likenesses[at - 1]) / 2;
        const double bend = likenesses[at - 1] + likenesses[at + 1] - 2 * likenesses[at];
        const double offset = bend < 0 ? std::clamp(-slope / bend, -0.5, 0.5) : 0;
        const double slide = static_cast<double>(first + at) + offset;
        const double likeness = likenesses[at] + offset * (slope + offset * bend / 2);
        const double share = std::abs(slide) / static_cast<double>(join.end - join.bendable.begin);
        const double score = likeness - bendCost * std::log1p(share / unheardBend);
        if (likeness >= leastLikeness && score > bestScore) {
            bestScore = score;
            best = slide;
        }
    }
    return best;
}

/// Fades to `other` at the frame `seam` of both, and back after it. What unrelated sound loses in
/// a crossfade is made up, as far as that raises no peak.
void crossfadeAtSeam(AudioBuffer& sound, const AudioBuffer& other, Position seam, int deciding) {
    Likeness likeness;
    for (int channel = 0; channel < deciding; ++channel) {
        likeness.add(sound.channel(channel), other.channel(channel));
    }
    const double unlike = 1 - std::max(likeness.value(), 0.0);
    const double peak =
        std::max(peakIn(channelsOf(sound, 0, deciding)), peakIn(channelsOf(other, 0, deciding)));
    std::vector<double> boosts;
    double madeUp = 1;
    for (Position at = 0; at < sound.frameCount(); ++at) {
        const double share =
            at < seam ? nearness(static_cast<double>(seam - 1 - at), static_cast<double>(seam))
                      : nearness(static_cast<double>(at - seam),
                                 static_cast<double>(sound.frameCount() - seam));
        const double boost =
            boosts.emplace_back(1 / std::sqrt(1 - 2 * share * (1 - share) * unlike) - 1);
        for (int channel = 0; channel < sound.channelCount(); ++channel) {
            float& sample = sound.channel(channel)[at];
            sample = std::lerp(sample, other.channel(channel)[at], static_cast<float>(share));
            if (const double size = std::abs(sample);
                channel < deciding && size * (1 + madeUp * boost) > peak) {
                madeUp = std::max((peak / size - 1) / boost, 0.0);
            }
        }
    }
    for (int channel = 0; channel < sound.channelCount(); ++channel) {
        const auto samples = sound.channel(channel);
        std::ranges::transform(samples, boosts, samples.begin(), [&](float sample, double boost) {
            return static_cast<float>(sample * (1 + madeUp * boost));
        });
    }
}

} // namespace

double joinLoop(AudioBuffer& aroundEnd, const AudioBuffer& aroundStart, const LoopJoin& join) {
    const Range bent{join.bendable.begin - join.end, join.bendable.end - join.end};
    Range faded = Range{}.widened(join.fadeLength).within(bent);
    const Position margin = std::max(join.mostAhead, join.mostBehind) + slideReach + 2 +
                            std::llround(slideMatchSeconds * join.sampleRateHz);
    const SeamSound ending(aroundEnd, join.end, bent.widened(margin), join);
    const SeamSound starting(aroundStart, join.start, faded.widened(margin), join);

    const Range leadIn{faded.begin, 0};
    const Range lastPeriods{faded.begin - margin, 0};
    const bool hasLeadIn =
        starting.peak(leadIn) > 0 &&
        starting.peak(leadIn) <
            (join.start > 0 ? loudestLeadIn : loudestRepeat) * ending.peak(lastPeriods);
    const double slide = hasLeadIn ? bestSlide(ending, starting, join) : 0;
    const auto slidAt = [&](Position at) {
        const auto distance = static_cast<double>(std::abs(at));
        const auto length = static_cast<double>(at < 0 ? -bent.begin : bent.end);
        return slide *
               (at < 0 && join.bendsWholeLoop ? 1 - distance / length : nearness(distance, length));
    };
    AudioBuffer joined =
        ending.readAt(bent, [&](Position at) { return static_cast<double>(at) + slidAt(at); });
    const Position seam = -bent.begin;
    if (!hasLeadIn) {
        mendSeam(joined, seam, aroundStart, join.start, join.sampleRateHz, join.guideChannels);
        faded.begin = 0;
    }
    AudioBuffer mixed(joined.channelCount(), faded.length());
    mixed.copy(joined, {seam + faded.begin, seam + faded.end}, 0);
    const auto placeOf = [&](Position at) { return static_cast<double>(at) + slidAt(at) - slide; };
    crossfadeAtSeam(mixed, starting.readAt(faded, placeOf), -faded.begin,
                    ending.decidingChannels());
    joined.copy(mixed, {0, faded.length()}, seam + faded.begin);
    const Range present = join.bendable.within({0, aroundEnd.frameCount()});
    aroundEnd.copy(joined, {0, present.length()}, present.begin);
    return slide;
}

} // namespace selebi
