#pragma once

#include "core/playback/player.h"

#include <mutex>

namespace selebi::test {

/// A sound card that asks for samples only when the test does.
class ManualOutput final : public AudioOutput {
public:
    /// Zeros in `fixed` take whatever the player asks for.
    explicit ManualOutput(const OutputFormat& fixed = {}) : fixed_(fixed) {}

    OutputFormat open(const DeviceChoice& choice, int sampleRateHz, int channelCount) override;
    void start(Callback callback) override;
    void close() override;
    [[nodiscard]] bool alive() const override;
    [[nodiscard]] std::vector<std::string> deviceNames() const override;

    void setPluggedIn(bool pluggedIn);

    /// Calls back once for interleaved samples, if the device is open.
    void callBack(std::span<float> samples);
    /// Calls back once, ready or not. Empty if the device is closed.
    AudioBuffer pull(Position frameCount);
    /// Waits before each callback until the player has settled, so the samples never depend on
    /// the machine's speed. Throws Error if it does not settle.
    AudioBuffer record(Player& player, Position frameCount, Position blockFrames = 512);

private:
    OutputFormat fixed_;
    mutable std::mutex mutex_;
    OutputFormat format_;
    Callback callback_;
    bool pluggedIn_ = true;
};

/// Polls, with no event loop, for up to a minute.
[[nodiscard]] bool waitUntil(const std::function<bool()>& condition);
/// Until no track is rendering.
[[nodiscard]] bool waitForRenders(const Player& player);

/// The largest difference between neighbouring samples. A click is a step that the sound on
/// either side of it does not have.
[[nodiscard]] float largestStep(std::span<const float> samples);

} // namespace selebi::test
