#include "core/files/channel_layout.h"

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
    return implied && isSurround(channelCount) ? layouts[channelCount - 3] : std::vector<int>();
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
        if (layout->size() <= 6) { // with one pair of surrounds, programs use either name
            std::ranges::replace(*layout, sideLeft, rearLeft);
            std::ranges::replace(*layout, sideRight, rearRight);
        }
    }
    return wanted == written || wanted.empty() || wanted == std::vector{left, right} ||
           wanted == std::vector{centre} || wanted == std::vector<int>{SF_CHANNEL_MAP_MONO};
}

} // namespace selebi
