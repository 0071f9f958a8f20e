#include "core/playback/channel_map.h"

#include "core/playback/speakers.h"

namespace selebi {

namespace {

using Gains = std::vector<std::vector<float>>;

void scaleSoThatNothingClips(Gains& gains) {
    float largestSum = 1;
    for (std::size_t to = 0; to < gains.front().size(); ++to) {
        float sum = 0;
        for (const auto& row : gains) {
            sum += row[to];
        }
        largestSum = std::max(largestSum, sum);
    }
    for (auto& row : gains) {
        std::ranges::for_each(row, [&](float& gain) { gain /= largestSum; });
    }
}

Gains channelGains(int channelCount, const OutputFormat& format, std::span<const int> layout) {
    const std::vector<Speaker> speakers = speakersOf(format);
    Gains gains(channelCount, std::vector<float>(format.channelCount));
    // No set of speakers has this many channels, so they are an interface's numbered outputs.
    if (channelCount == format.channelCount && channelCount != std::ssize(speakers)) {
        for (int channel = 0; channel < channelCount; ++channel) {
            gains[channel][channel] = 1;
        }
        return gains;
    }
    const std::vector<Placement> placements = placementsOf(channelCount, layout);
    for (int channel = 0; channel < channelCount; ++channel) {
        for (const auto& [speaker, gain] : placedAmong(placements[channel], speakers)) {
            const auto to = std::ranges::find(speakers, speaker) - speakers.begin();
            gains[channel][to % format.channelCount] += gain; // mono takes both sides
        }
    }
    scaleSoThatNothingClips(gains);
    return gains;
}

} // namespace

ChannelMap::ChannelMap(int channelCount, const OutputFormat& format, std::span<const int> layout)
    : outputChannels_(format.channelCount), gains_(channelGains(channelCount, format, layout)) {}

std::span<const float> ChannelMap::apply(const AudioBuffer& block) {
    mapped_.assign(block.frameCount() * outputChannels_, 0.0F);
    for (int from = 0; from < block.channelCount(); ++from) {
        const auto samples = block.channel(from);
        for (int to = 0; to < outputChannels_; ++to) {
            const float gain = gains_[from][to];
            for (std::size_t frame = 0; gain != 0 && frame < samples.size(); ++frame) {
                mapped_[frame * outputChannels_ + to] += gain * samples[frame];
            }
        }
    }
    return mapped_;
}

} // namespace selebi
