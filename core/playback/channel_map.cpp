#include "core/playback/channel_map.h"

#include <array>
#include <numbers>
#include <string_view>

namespace selebi {

namespace {

using Gains = std::vector<std::vector<float>>;

/// Where a channel sits in the usual layout of that many: Left, Right, Centre or Bass in front,
/// left or right behind. Beyond 7.1 there is no usual layout, and channels count as pairs.
char placeOf(int channel, int channelCount) {
    constexpr std::array<std::string_view, 8> layouts{"C",     "LR",     "LRC",     "LRlr",
                                                      "LRClr", "LRCBlr", "LRCBClr", "LRCBlrlr"};
    return channelCount <= std::ssize(layouts) ? layouts[channelCount - 1][channel]
                                               : "LR"[channel % 2];
}

/// As in ITU-R BS.775, but keeping the bass channel, and scaled so that it cannot clip.
Gains foldedToStereo(int channelCount) {
    constexpr float halfPower = std::numbers::sqrt2_v<float> / 2;
    Gains gains;
    float leftSum = 0;
    for (int channel = 0; channel < channelCount; ++channel) {
        const char place = placeOf(channel, channelCount);
        const float gain = place == 'L' || place == 'R' ? 1 : halfPower;
        gains.push_back({place == 'R' || place == 'r' ? 0 : gain, //
                         place == 'L' || place == 'l' ? 0 : gain});
        leftSum += gains.back()[0];
    }
    for (auto& pair : gains) {
        pair = {pair[0] / leftSum, pair[1] / leftSum};
    }
    return gains;
}

Gains channelGains(int channelCount, const OutputFormat& format) {
    if (channelCount == format.channelCount) {
        Gains gains(channelCount, std::vector<float>(channelCount));
        for (int channel = 0; channel < channelCount; ++channel) {
            gains[channel][channel] = 1;
        }
        if (format.rearBeforeCentre && (channelCount == 6 || channelCount == 8)) {
            std::swap(gains[2], gains[4]);
            std::swap(gains[3], gains[5]);
        } else if (format.rearBeforeCentre && channelCount == 5) {
            std::rotate(gains.begin() + 2, gains.begin() + 4, gains.end());
        }
        return gains;
    }
    Gains gains = foldedToStereo(channelCount);
    for (auto& row : gains) {
        if (format.channelCount == 1) {
            row[0] = (row[0] + row[1]) / 2;
        }
        row.resize(format.channelCount);
    }
    return gains;
}

} // namespace

ChannelMap::ChannelMap(int channelCount, const OutputFormat& format)
    : outputChannels_(format.channelCount), gains_(channelGains(channelCount, format)) {}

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
