#include "core/playback/speakers.h"

#include "core/files/channel_layout.h"

#include <sndfile.h>

#include <algorithm>
#include <numbers>

namespace selebi {

namespace {

constexpr float halfPower = std::numbers::sqrt2_v<float> / 2;
constexpr int mostSpeakers = 8;

/// As in WAV and FLAC files. Beyond 7.1 there is no usual layout, and channels count as pairs.
std::vector<int> usualLayoutOf(int channelCount) {
    std::vector<int> layout = impliedLayout(Container::Flac, channelCount);
    while (std::ssize(layout) < channelCount) {
        layout.push_back(layout.size() % 2 == 0 ? SF_CHANNEL_MAP_LEFT : SF_CHANNEL_MAP_RIGHT);
    }
    return layout;
}

/// A channel overhead goes to the speaker below it.
Placement placementOf(int position) {
    using enum Speaker;
    switch (position) {
    case SF_CHANNEL_MAP_LEFT:
    case SF_CHANNEL_MAP_FRONT_LEFT:
        return {{Left}};
    case SF_CHANNEL_MAP_RIGHT:
    case SF_CHANNEL_MAP_FRONT_RIGHT:
        return {{Right}};
    case SF_CHANNEL_MAP_CENTER:
    case SF_CHANNEL_MAP_FRONT_CENTER:
        return {{Centre}};
    case SF_CHANNEL_MAP_LFE:
        return {{Bass}};
    case SF_CHANNEL_MAP_REAR_LEFT:
        return {{RearLeft}};
    case SF_CHANNEL_MAP_REAR_RIGHT:
        return {{RearRight}};
    case SF_CHANNEL_MAP_SIDE_LEFT:
        return {{SideLeft}};
    case SF_CHANNEL_MAP_SIDE_RIGHT:
        return {{SideRight}};
    case SF_CHANNEL_MAP_FRONT_LEFT_OF_CENTER:
    case SF_CHANNEL_MAP_TOP_FRONT_LEFT:
        return {{Left, halfPower}};
    case SF_CHANNEL_MAP_FRONT_RIGHT_OF_CENTER:
    case SF_CHANNEL_MAP_TOP_FRONT_RIGHT:
        return {{Right, halfPower}};
    case SF_CHANNEL_MAP_TOP_FRONT_CENTER:
        return {{Centre, halfPower}};
    case SF_CHANNEL_MAP_TOP_REAR_LEFT:
        return {{RearLeft, halfPower}};
    case SF_CHANNEL_MAP_TOP_REAR_RIGHT:
        return {{RearRight, halfPower}};
    case SF_CHANNEL_MAP_REAR_CENTER:
    case SF_CHANNEL_MAP_TOP_REAR_CENTER:
        return {{RearLeft, halfPower}, {RearRight, halfPower}};
    default:
        return {{Left, halfPower}, {Right, halfPower}};
    }
}

bool isAmong(Speaker speaker, std::span<const Speaker> speakers) {
    return std::ranges::find(speakers, speaker) != speakers.end();
}

} // namespace

std::vector<Placement> placementsOf(int channelCount, std::span<const int> layout) {
    if (channelCount == 1) {
        return {{{Speaker::Left}, {Speaker::Right}}};
    }
    const std::vector<int> usual = usualLayoutOf(channelCount);
    std::vector<Placement> placements;
    for (int channel = 0; channel < channelCount; ++channel) {
        const bool stated =
            std::ssize(layout) == channelCount && layout[channel] != SF_CHANNEL_MAP_INVALID;
        placements.push_back(placementOf(stated ? layout[channel] : usual[channel]));
    }
    return placements;
}

/// As in ITU-R BS.775, but keeping the bass channel.
Placement placedAmong(const Placement& placement, std::span<const Speaker> speakers) {
    using enum Speaker;
    Placement placed;
    for (const auto& [speaker, gain] : placement) {
        const bool onLeft = speaker == RearLeft || speaker == SideLeft;
        if (isAmong(speaker, speakers)) {
            placed.push_back({speaker, gain});
        } else if (speaker == Centre || speaker == Bass) {
            placed.insert(placed.end(), {{Left, gain * halfPower}, {Right, gain * halfPower}});
        } else if (isAmong(RearLeft, speakers)) {
            placed.push_back({onLeft ? RearLeft : RearRight, gain});
        } else {
            placed.push_back({onLeft ? Left : Right, gain * halfPower});
        }
    }
    return placed;
}

std::vector<Speaker> speakersOf(const OutputFormat& format) {
    using enum Speaker;
    const int count = format.channelCount;
    std::vector<Speaker> speakers{Left, Right};
    if (count >= 4) {
        speakers.insert(speakers.end(), {RearLeft, RearRight});
    }
    if (count >= 5) {
        speakers.push_back(Centre);
    }
    if (count >= 6) {
        speakers.push_back(Bass);
    }
    if (count >= mostSpeakers) {
        speakers.insert(speakers.end(), {SideLeft, SideRight});
    }
    if (!format.rearBeforeCentre) {
        std::ranges::sort(speakers);
    }
    return speakers;
}

int deviceChannelsFor(int channelCount, std::span<const int> layout) {
    if (channelCount > mostSpeakers) {
        return channelCount; // an interface may have an output for each
    }
    std::vector<Speaker> used;
    for (const Placement& placement : placementsOf(channelCount, layout)) {
        for (const SpeakerShare& share : placement) {
            used.push_back(share.speaker);
        }
    }
    using enum Speaker;
    const bool rear = isAmong(RearLeft, used) || isAmong(RearRight, used);
    const bool side = isAmong(SideLeft, used) || isAmong(SideRight, used);
    // Files call the surround pair of 5.1 rear or side, and mean the same speakers.
    if (rear && side) {
        return mostSpeakers;
    }
    if (isAmong(Bass, used)) {
        return 6;
    }
    if (isAmong(Centre, used)) {
        return 5;
    }
    return rear || side ? 4 : 2;
}

} // namespace selebi
