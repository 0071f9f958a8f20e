#pragma once

#include <functional>
#include <memory>
#include <span>
#include <string>
#include <vector>

namespace selebi {

struct DeviceChoice {
    std::string name;     ///< empty for the system's default
    int bufferFrames = 0; ///< 0 for about 10 ms

    bool operator==(const DeviceChoice&) const = default;
};

struct OutputFormat {
    int sampleRateHz = 0;
    int channelCount = 0;
    int bufferFrames = 0;
    /// Surround channels go out as front, rear, centre, bass, and not in a WAV file's order.
    bool rearBeforeCentre = false;
};

/// A sound card, or a stand-in for one. Used by one thread.
class AudioOutput {
public:
    struct Request {
        std::span<float> samples; ///< interleaved; all to be written
        double delaySeconds = 0;  ///< until the first of them is heard
        bool ranDry = false;      ///< the device ran out of samples since the last request
    };
    /// Runs on the device's thread.
    using Callback = std::function<void(const Request&)>;

    virtual ~AudioOutput() = default;

    /// Gets as near to the wanted rate and channels as the device allows. Throws Error.
    virtual OutputFormat open(const DeviceChoice& choice, int sampleRateHz, int channelCount) = 0;
    /// Once after each open(). Throws Error.
    virtual void start(Callback callback) = 0;
    /// No callback runs after this. May be called at any time.
    virtual void close() = 0;

    /// False once a started device has stopped by itself.
    [[nodiscard]] virtual bool alive() const = 0;
    /// The devices that the last open() saw, even if it failed.
    [[nodiscard]] virtual std::vector<std::string> deviceNames() const = 0;
};

/// The system's sound cards, through PortAudio.
[[nodiscard]] std::unique_ptr<AudioOutput> makeSystemOutput();

} // namespace selebi
