#include "core/files/channel_layout.h"

#include <array>
#include <numeric>
#include <sndfile.h>

namespace selebi {
namespace {

constexpr int left = SF_CHANNEL_MAP_LEFT;
constexpr int right = SF_CHANNEL_MAP_RIGHT;
constexpr int centre = SF_CHANNEL_MAP_CENTER;
constexpr int bass = SF_CHANNEL_MAP_LFE;
constexpr int rearLeft = SF_CHANNEL_MAP_REAR_LEFT;
constexpr int rearRight = SF_CHANNEL_MAP_REAR_RIGHT;
constexpr int sideLeft = SF_CHANNEL_MAP_SIDE_LEFT;
constexpr int sideRight = SF_CHANNEL_MAP_SIDE_RIGHT;

constexpr std::array<int, 18> speakersOfMask{left,
                                             right,
                                             centre,
                                             bass,
                                             rearLeft,
                                             rearRight,
                                             SF_CHANNEL_MAP_FRONT_LEFT_OF_CENTER,
                                             SF_CHANNEL_MAP_FRONT_RIGHT_OF_CENTER,
                                             SF_CHANNEL_MAP_REAR_CENTER,
                                             sideLeft,
                                             sideRight,
                                             SF_CHANNEL_MAP_TOP_CENTER,
                                             SF_CHANNEL_MAP_TOP_FRONT_LEFT,
                                             SF_CHANNEL_MAP_TOP_FRONT_CENTER,
                                             SF_CHANNEL_MAP_TOP_FRONT_RIGHT,
                                             SF_CHANNEL_MAP_TOP_REAR_LEFT,
                                             SF_CHANNEL_MAP_TOP_REAR_CENTER,
                                             SF_CHANNEL_MAP_TOP_REAR_RIGHT};

/// libsndfile has two names for each of the front speakers.
int usualSpeaker(int speaker) {
    return speaker == SF_CHANNEL_MAP_FRONT_LEFT                                       ? left
           : speaker == SF_CHANNEL_MAP_FRONT_RIGHT                                    ? right
           : speaker == SF_CHANNEL_MAP_FRONT_CENTER || speaker == SF_CHANNEL_MAP_MONO ? centre
                                                                                      : speaker;
}

/// Past the last bit if there is none.
std::size_t bitOfSpeaker(int speaker) {
    return std::ranges::find(speakersOfMask, usualSpeaker(speaker)) - speakersOfMask.begin();
}

bool isOgg(Container container) {
    return container == Container::Vorbis || container == Container::Opus;
}

bool isSurround(int channelCount) {
    return channelCount >= 3 && channelCount <= 8;
}

} // namespace

std::vector<int> impliedLayout(Container container, int channelCount) {
    static const std::vector<std::vector<int>> layouts{
        {left, right, centre},
        {left, right, rearLeft, rearRight},
        {left, right, centre, rearLeft, rearRight},
        {left, right, centre, bass, rearLeft, rearRight},
        {left, right, centre, bass, SF_CHANNEL_MAP_REAR_CENTER, sideLeft, sideRight},
        {left, right, centre, bass, rearLeft, rearRight, sideLeft, sideRight}};
    const bool implied = isOgg(container) || container == Container::Flac;
    std::vector<int> layout =
        implied && isSurround(channelCount) ? layouts[channelCount - 3] : std::vector<int>();
    if (container == Container::Flac && (channelCount == 5 || channelCount == 6)) {
        layout[channelCount - 2] = sideLeft; // as both flac and ffmpeg decode them
        layout[channelCount - 1] = sideRight;
    }
    return layout;
}

std::vector<int> channelOrder(Container container, int channelCount) {
    // Vorbis I specification, 4.3.9; Opus follows it.
    static const std::vector<std::vector<int>> oggOrders{
        {0, 2, 1},          {0, 1, 2, 3},          {0, 2, 1, 3, 4},
        {0, 2, 1, 4, 5, 3}, {0, 2, 1, 5, 6, 4, 3}, {0, 2, 1, 6, 7, 4, 5, 3}};
    if (isOgg(container) && isSurround(channelCount)) {
        return oggOrders[channelCount - 3];
    }
    std::vector<int> order(channelCount);
    std::iota(order.begin(), order.end(), 0);
    return order;
}

bool keepsLayout(std::vector<int> wanted, std::vector<int> written) {
    for (std::vector<int>* layout : {&wanted, &written}) {
        std::ranges::transform(*layout, layout->begin(), usualSpeaker);
        // With one pair of surrounds, programs use either name.
        if (layout->size() <= 6 && std::ranges::count(*layout, rearLeft) == 0) {
            std::ranges::replace(*layout, sideLeft, rearLeft);
            std::ranges::replace(*layout, sideRight, rearRight);
        }
    }
    return wanted == written || wanted.empty() || wanted == std::vector{left, right} ||
           wanted == std::vector{centre};
}

int speakerOfBit(int bit) {
    return bit >= 0 && bit < std::ssize(speakersOfMask) ? speakersOfMask[bit]
                                                        : SF_CHANNEL_MAP_INVALID;
}

std::vector<int> layoutOfMask(Position mask, int channelCount) {
    std::vector<int> layout;
    for (int bit = 0; bit < std::ssize(speakersOfMask) && std::ssize(layout) < channelCount;
         ++bit) {
        if ((mask >> bit & 1) != 0) {
            layout.push_back(speakersOfMask[bit]);
        }
    }
    return std::ssize(layout) == channelCount ? layout : std::vector<int>();
}

std::optional<Position> maskOfLayout(const std::vector<int>& layout) {
    Position mask = 0;
    for (const int speaker : layout) {
        const std::size_t bit = bitOfSpeaker(speaker);
        if (bit == speakersOfMask.size() || (mask >> bit & 1) != 0) {
            return std::nullopt;
        }
        mask |= Position{1} << bit;
    }
    return mask == 0 ? std::nullopt : std::optional(mask);
}

void setLayoutByMask(AudioMetadata& metadata, Position mask, int channelCount) {
    metadata.channelLayout = layoutOfMask(mask, channelCount);
    const bool isDiscrete = metadata.channelLayout.empty() && channelCount > 2;
    metadata.channelKind = isDiscrete ? ChannelKind::Discrete : ChannelKind::Speakers;
}

std::optional<Position> maskToState(const AudioMetadata& metadata, int channelCount) {
    if (metadata.channelKind != ChannelKind::Speakers) {
        return 0;
    }
    const std::vector<int>& layout = metadata.channelLayout;
    return std::ssize(layout) != channelCount || keepsLayout(layout, {}) ? std::nullopt
                                                                         : maskOfLayout(layout);
}

std::vector<int> sortLayout(AudioMetadata& metadata, int channelCount) {
    std::vector<int> channels(channelCount);
    std::iota(channels.begin(), channels.end(), 0);
    std::vector<int>& layout = metadata.channelLayout;
    if (const auto mask = maskToState(metadata, channelCount); mask.value_or(0) != 0) {
        std::ranges::sort(channels, {}, [&](int channel) { return bitOfSpeaker(layout[channel]); });
        layout = layoutOfMask(mask.value_or(0), channelCount);
    }
    return channels;
}

} // namespace selebi
