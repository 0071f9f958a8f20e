#include "core/library/samples.h"

#include "core/base/limits.h"

#include <cmath>

namespace selebi::library {
namespace {

template <typename Audio>
const char* faultOfAudio(const Audio* audio, int channelCount) {
    if (audio == nullptr) {
        return "The input or the output is NULL.";
    }
    if (audio->frame_count < 0 || audio->frame_count > limits::maxFrames) {
        return "A frame count is negative, or beyond the limit of 2 to the power of 36.";
    }
    if (audio->frame_count == 0) {
        return nullptr;
    }
    if ((audio->interleaved == nullptr) == (audio->channels == nullptr)) {
        return R"(Audio must have either "interleaved" or "channels" set, and not both.)";
    }
    if (audio->channels != nullptr &&
        std::count(audio->channels, audio->channels + channelCount, nullptr) > 0) {
        return "The pointer to one of the channels is NULL.";
    }
    return nullptr;
}

/// The first sample of a channel, and the distance from one to the next.
template <typename Audio>
auto channelOf(const Audio& audio, int channel, int channelCount) {
    return audio.channels != nullptr ? std::pair(audio.channels[channel], 1)
                                     : std::pair(audio.interleaved + channel, channelCount);
}

} // namespace

const char* faultOf(const selebi_input* input, int channelCount) {
    return faultOfAudio(input, channelCount);
}

const char* faultOf(const selebi_output* output, int channelCount) {
    return faultOfAudio(output, channelCount);
}

void copyIn(const selebi_input& input, Range from, AudioBuffer& block, Position to) {
    for (int channel = 0; channel < block.channelCount() && !from.empty(); ++channel) {
        const auto [samples, stride] = channelOf(input, channel, block.channelCount());
        const auto own = block.channel(channel).subspan(to);
        for (Position at = 0; at < from.length(); ++at) {
            const float sample = samples[(from.begin + at) * stride];
            own[at] = std::abs(sample) <= limits::largestSample ? sample : 0;
        }
    }
}

void copyOut(const AudioBuffer& block, const selebi_output& output, Position to) {
    for (int channel = 0; channel < block.channelCount() && block.frameCount() > 0; ++channel) {
        const auto [samples, stride] = channelOf(output, channel, block.channelCount());
        const auto own = block.channel(channel);
        for (Position at = 0; at < block.frameCount(); ++at) {
            samples[(to + at) * stride] = own[at];
        }
    }
}

} // namespace selebi::library
