#include "core/audio/continued_source.h"

#include "core/audio/mixing.h"
#include "core/audio/seam.h"

#include <numeric>

namespace selebi {
namespace {

constexpr double longestPeriodSeconds = 0.046;
constexpr double matchSeconds = 0.01;
static_assert(longestPeriodSeconds + matchSeconds < continuationStudySeconds);
/// Unrelated sound of the same level mismatches by twice the energy; more means a fade or a pause.
constexpr float worstMismatch = 2.5F;

float energyOf(std::span<const float> samples) {
    return std::inner_product(samples.begin(), samples.end(), samples.begin(), 0.0F);
}

void reverseFrames(AudioBuffer& audio) {
    for (int channel = 0; channel < audio.channelCount(); ++channel) {
        std::ranges::reverse(audio.channel(channel));
    }
}

/// Of the first so many.
std::vector<float> loudestChannel(const AudioBuffer& audio, int channelCount) {
    int loudest = 0;
    for (int channel = 1; channel < channelCount; ++channel) {
        if (energyOf(audio.channel(channel)) > energyOf(audio.channel(loudest))) {
            loudest = channel;
        }
    }
    return {audio.channel(loudest).begin(), audio.channel(loudest).end()};
}

/// The lag at which the start of `samples` recurs most exactly, or 0.
Position bestPeriod(std::span<const float> samples, Position matchLength) {
    matchLength = std::min<Position>(matchLength, std::ssize(samples) / 3);
    const Position longest = std::ssize(samples) - matchLength;
    const Position shortest = longest / 2 + 1;
    std::vector<float> mismatches(std::max<Position>(longest - shortest + 1, 0));
    for (Position at = 0; at < matchLength; ++at) {
        const float edge = samples[at];
        const auto later = samples.subspan(shortest + at);
        for (std::size_t lag = 0; lag < mismatches.size(); ++lag) {
            mismatches[lag] += (later[lag] - edge) * (later[lag] - edge);
        }
    }
    const auto best = std::min_element(mismatches.begin(), mismatches.end());
    const bool continues =
        best != mismatches.end() && *best < worstMismatch * energyOf(samples.first(matchLength));
    return continues ? shortest + (best - mismatches.begin()) : 0;
}

/// Fills the part `wanted` of a block with repeats of a period, one of which starts at `anchor`.
void repeatInto(AudioBuffer& block, Position blockStart, Range wanted, const AudioBuffer& period,
                Position anchor) {
    const Position length = period.frameCount();
    for (Position at = wanted.begin; at < wanted.end && length > 0;) {
        const Position offset = at - anchor - floorDivide(at - anchor, length) * length;
        const Position count = std::min(length - offset, wanted.end - at);
        block.copy(period, {offset, offset + count}, at - blockStart);
        at += count;
    }
}

} // namespace

ContinuedSource::ContinuedSource(SharedSource recording) : DerivedSource(recording) {
    const auto* stem = dynamic_cast<const StemSource*>(recording.get());
    if (stem == nullptr) {
        findPeriods(original(), 0);
        return;
    }
    const int guideChannels = stem->piece()->channelCount();
    findPeriods(*guideAndStem(stem->piece(), std::move(recording)), guideChannels);
    firstPeriod_ = channelsOf(firstPeriod_, guideChannels, original().channelCount());
    lastPeriod_ = channelsOf(lastPeriod_, guideChannels, original().channelCount());
}

ContinuedSource::ContinuedSource(SharedSource recording, int guideChannels)
    : DerivedSource(std::move(recording)) {
    findPeriods(original(), guideChannels);
}

void ContinuedSource::findPeriods(const AudioSource& source, int guideChannels) {
    const int deciding = guideChannels > 0 ? guideChannels : source.channelCount();
    const Position end = source.frameCount();
    const int rate = source.sampleRateHz();
    const int matchLength = source.framesIn(matchSeconds);
    const Position span =
        std::min<Position>(source.framesIn(longestPeriodSeconds) + matchLength, end);
    AudioBuffer edge;

    source.read({0, span}, edge);
    source.read({0, bestPeriod(loudestChannel(edge, deciding), matchLength)}, firstPeriod_);

    source.read({end - span, end}, edge);
    std::vector<float> backwards = loudestChannel(edge, deciding);
    std::ranges::reverse(backwards);
    source.read({end - bestPeriod(backwards, matchLength), end}, lastPeriod_);

    // Even the best period joins with a small step, which a stretch would smear into the sound.
    mendSeam(firstPeriod_, firstPeriod_.frameCount(), firstPeriod_, 0, rate, guideChannels);
    reverseFrames(lastPeriod_);
    mendSeam(lastPeriod_, lastPeriod_.frameCount(), lastPeriod_, 0, rate, guideChannels);
    reverseFrames(lastPeriod_);
}

void ContinuedSource::read(Range range, AudioBuffer& block) const {
    original().read(range, block);
    const Position end = frameCount();
    repeatInto(block, range.begin, range.within({range.begin, 0}), firstPeriod_, 0);
    repeatInto(block, range.begin, range.within({end, range.end}), lastPeriod_, end);
}

} // namespace selebi
