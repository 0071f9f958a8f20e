#include "tests/support/manual_output.h"

#include "core/playback/steady_seconds.h"

#include <thread>

namespace selebi::test {

OutputFormat ManualOutput::open(const DeviceChoice& choice, int sampleRateHz, int channelCount) {
    const std::scoped_lock lock(mutex_);
    if (!pluggedIn_) {
        throw Error("No sound device was found.");
    }
    format_ = {fixed_.sampleRateHz > 0 ? fixed_.sampleRateHz : sampleRateHz,
               fixed_.channelCount > 0 ? fixed_.channelCount : channelCount,
               choice.bufferFrames > 0 ? choice.bufferFrames : 512, fixed_.rearBeforeCentre};
    return format_;
}

void ManualOutput::start(Callback callback) {
    const std::scoped_lock lock(mutex_);
    callback_ = std::move(callback);
}

void ManualOutput::close() {
    start(nullptr);
}

bool ManualOutput::alive() const {
    const std::scoped_lock lock(mutex_);
    return pluggedIn_;
}

std::vector<std::string> ManualOutput::deviceNames() const {
    return alive() ? std::vector<std::string>{"Speakers", "Headphones"}
                   : std::vector<std::string>{};
}

void ManualOutput::setPluggedIn(bool pluggedIn) {
    const std::scoped_lock lock(mutex_);
    pluggedIn_ = pluggedIn;
}

void ManualOutput::callBack(std::span<float> samples) {
    const std::scoped_lock lock(mutex_);
    if (callback_) {
        callback_({.samples = samples, .delaySeconds = -1});
    }
}

AudioBuffer ManualOutput::pull(Position frameCount) {
    const std::scoped_lock lock(mutex_);
    if (!callback_) {
        return {};
    }
    const int channels = format_.channelCount;
    std::vector<float> samples(frameCount * channels, 1.0F);
    // Heard long ago, so that the playhead stands at the last frame pulled.
    callback_({.samples = samples, .delaySeconds = -1});
    AudioBuffer block(channels, frameCount);
    for (Position index = 0; index < std::ssize(samples); ++index) {
        block.channel(static_cast<int>(index % channels))[index / channels] = samples[index];
    }
    return block;
}

AudioBuffer ManualOutput::record(Player& player, Position frameCount, Position blockFrames) {
    AudioBuffer recorded;
    for (Position done = 0; done < frameCount; done += blockFrames) {
        if (!waitUntil([&] { return player.status().settled; })) {
            throw Error("The player did not settle.");
        }
        const AudioBuffer block = pull(std::min(blockFrames, frameCount - done));
        if (done == 0) {
            recorded.reset(block.channelCount(), frameCount);
        }
        recorded.copy(block, {0, block.frameCount()}, done);
    }
    return recorded;
}

bool waitUntil(const std::function<bool()>& condition) {
    const double deadline = steadySeconds() + 60;
    while (!condition()) {
        if (steadySeconds() > deadline) {
            return false;
        }
        std::this_thread::sleep_for(std::chrono::milliseconds(1));
    }
    return true;
}

bool waitForRenders(const Player& player) {
    return waitUntil([&] {
        return std::ranges::count(player.tracks(), RenderState::Rendering, &TrackStatus::state) ==
               0;
    });
}

float largestStep(std::span<const float> samples) {
    float largest = 0;
    for (std::size_t index = 1; index < samples.size(); ++index) {
        largest = std::max(largest, std::abs(samples[index] - samples[index - 1]));
    }
    return largest;
}

} // namespace selebi::test
