#include "core/audio/interleave.h"

namespace selebi {
namespace {

int channelAt(std::span<const int> order, int place) {
    return order.empty() ? place : order[place];
}

} // namespace

// Stereo has loops of its own, which the compiler can vectorise.

void interleave(const AudioBuffer& block, std::vector<float>& frames, std::span<const int> order) {
    const int width = block.channelCount();
    frames.resize(block.frameCount() * width);
    if (width == 2) {
        const auto first = block.channel(channelAt(order, 0));
        const auto second = block.channel(channelAt(order, 1));
        for (std::size_t frame = 0; frame < first.size(); ++frame) {
            frames[2 * frame] = first[frame];
            frames[2 * frame + 1] = second[frame];
        }
        return;
    }
    for (int place = 0; place < width; ++place) {
        const auto samples = block.channel(channelAt(order, place));
        for (std::size_t frame = 0; frame < samples.size(); ++frame) {
            frames[frame * width + place] = samples[frame];
        }
    }
}

void deinterleave(std::span<const float> frames, AudioBuffer& block, std::span<const int> order) {
    const int width = block.channelCount();
    if (width == 2) {
        const auto first = block.channel(channelAt(order, 0));
        const auto second = block.channel(channelAt(order, 1));
        for (std::size_t frame = 0; frame < first.size(); ++frame) {
            first[frame] = frames[2 * frame];
            second[frame] = frames[2 * frame + 1];
        }
        return;
    }
    for (int place = 0; place < width; ++place) {
        const auto samples = block.channel(channelAt(order, place));
        for (std::size_t frame = 0; frame < samples.size(); ++frame) {
            samples[frame] = frames[frame * width + place];
        }
    }
}

} // namespace selebi
