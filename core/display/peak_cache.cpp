#include "core/display/peak_cache.h"

#include <array>

namespace selebi {
namespace {

constexpr Position mostExtents = 2'000'000;
constexpr Position shortestBlock = 128;
constexpr Position samplesInStep = 1 << 18;
constexpr Position framesInGlance = 2048;
/// Narrower columns are drawn from the samples, since whole blocks would show as steps.
constexpr int fewestBlocksInColumn = 4;

void include(Extent& whole, const Extent& part, float weight) {
    whole.lowest = std::min(whole.lowest, part.lowest);
    whole.highest = std::max(whole.highest, part.highest);
    whole.power += part.power * weight;
}

Extent extentOf(std::span<const float> samples) {
    // Eight running results, so that each sample need not wait for the one before it.
    std::array<Extent, 8> lanes;
    std::size_t index = 0;
    const auto take = [&](Extent& lane) {
        const float sample = samples[index++];
        include(lane, {sample, sample, sample}, sample);
    };
    while (index + lanes.size() <= samples.size()) {
        std::for_each(lanes.begin(), lanes.end(), take);
    }
    while (index < samples.size()) {
        take(lanes[0]);
    }
    Extent whole;
    for (const Extent& lane : lanes) {
        include(whole, lane, 1 / static_cast<float>(std::max<std::size_t>(samples.size(), 1)));
    }
    return whole;
}

/// Of the line through the samples, so that neighbouring columns join at any zoom.
Extent extentBetween(std::span<const float> samples, double begin, double end) {
    const auto first = static_cast<std::size_t>(std::ceil(begin));
    Extent extent =
        extentOf(samples.subspan(first, static_cast<std::size_t>(std::ceil(end)) - first));
    for (const double edge : {begin, end}) {
        const auto below = static_cast<std::size_t>(edge);
        const float value = std::lerp(samples[below], samples[below + 1],
                                      static_cast<float>(edge - std::floor(edge)));
        include(extent, {value, value, 0}, 0);
    }
    return extent;
}

} // namespace

float Waveform::peak() const {
    float largest = 0;
    for (const Extent& column : columns) {
        largest = std::max({largest, column.highest, -column.lowest});
    }
    return largest;
}

PeakCache::PeakCache(SharedSource audio)
    : audio_(std::move(audio)),
      blockLength_(std::max(
          shortestBlock, ceilDivide(audio_->frameCount() * audio_->channelCount(), mostExtents))) {}

bool PeakCache::extend(Position readyFrames) {
    const std::scoped_lock lock(extending_);
    const int channelCount = audio_->channelCount();
    const Position length = audio_->frameCount();
    const Position begin = summarisedFrames_;
    const Position step = ceilDivide(samplesInStep / channelCount, blockLength_) * blockLength_;
    const Position limit =
        readyFrames >= length ? length : readyFrames / blockLength_ * blockLength_;
    const Range range{begin, std::min(begin + step, limit)};
    if (range.empty()) {
        return false;
    }
    if (begin == 0) {
        blocks_.resize(ceilDivide(length, blockLength_) * channelCount);
    }
    AudioBuffer samples;
    audio_->read(range, samples);
    for (Position at = 0; at < range.length(); at += blockLength_) {
        for (int channel = 0; channel < channelCount; ++channel) {
            blocks_[(begin + at) / blockLength_ * channelCount + channel] = extentOf(
                samples.channel(channel).subspan(at, std::min(blockLength_, range.length() - at)));
        }
    }
    summarisedFrames_ = range.end;
    return true;
}

Extent PeakCache::summarised(Range frames, Range channels) const {
    const Range blocks{frames.begin / blockLength_, ceilDivide(frames.end, blockLength_)};
    const float weight = 1 / static_cast<float>(blocks.length() * channels.length());
    const int channelCount = audio_->channelCount();
    Extent extent;
    for (Position block = blocks.begin; block < blocks.end; ++block) {
        for (Position channel = channels.begin; channel < channels.end; ++channel) {
            include(extent, blocks_[block * channelCount + channel], weight);
        }
    }
    return extent;
}

Waveform PeakCache::waveform(const Columns& columns, int channel, Position readyFrames,
                             const Progress& progress) const {
    const Range channels =
        channel < 0 ? Range{0, audio_->channelCount()} : Range{channel, channel + 1};
    const auto ready = static_cast<double>(std::min(readyFrames, audio_->frameCount()));
    Waveform result{columns.range, std::vector<Extent>(columns.count())};
    AudioBuffer samples;
    Range held;
    for (int index = 0; index < columns.count(); ++index) {
        const double begin = std::max(columns.edges[index], 0.0);
        double end = std::min(columns.edges[index + 1], ready);
        if (end <= begin) {
            continue;
        }
        const Range frames{static_cast<Position>(begin), static_cast<Position>(std::ceil(end))};
        const bool isWide = frames.length() >= fewestBlocksInColumn * blockLength_;
        if (isWide && frames.end <= summarisedFrames_) {
            result.columns[index] = summarised(frames, channels);
            continue;
        }
        const bool isGlance = isWide && frames.length() > framesInGlance;
        end = isGlance ? begin + framesInGlance : end;
        const Range needed{frames.begin, static_cast<Position>(end) + 2};
        if (needed.within(held) != needed) {
            if (progress) {
                progress(static_cast<double>(index) / columns.count());
            }
            held = {needed.begin, needed.end + (isGlance ? 0 : 8 * framesInGlance)};
            audio_->read(held, samples);
        }
        const auto origin = static_cast<double>(held.begin);
        for (Position each = channels.begin; each < channels.end; ++each) {
            include(result.columns[index],
                    extentBetween(samples.channel(static_cast<int>(each)), begin - origin,
                                  end - origin),
                    1 / static_cast<float>(channels.length()));
        }
    }
    return result;
}

} // namespace selebi
