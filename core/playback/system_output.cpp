#include "core/base/message.h"
#include "core/platform/alsa_placeholder.h"
#include "core/platform/quiet_audio.h"
#include "core/platform/sound_server.h"
#include "core/platform/thread_priority.h"
#include "core/playback/audio_output.h"
#include "core/playback/speakers.h"
#include "core/playback/steady_seconds.h"

#include <portaudio.h>

#include <algorithm>
#include <atomic>
#include <bit>
#include <mutex>
#include <string_view>

namespace selebi {

namespace {

constexpr double defaultBufferSeconds = 0.01;
/// A device that has asked for nothing in this time is taken to be gone. A sound server can take
/// two seconds to wake a sleeping card.
constexpr double stallSeconds = 6;

/// PortAudio's own state is global and unguarded.
std::mutex portAudioMutex;

void checkDevice(PaError error, const std::string& name) {
    if (error == paDeviceUnavailable) {
        throw Error(translatable("Core", "The sound device \"%1\" is busy or has been unplugged."),
                    {name});
    }
    if (error != paNoError) {
        const char* reason = error == paUnanticipatedHostError
                                 ? Pa_GetLastHostErrorInfo()->errorText
                                 : Pa_GetErrorText(error);
        throw Error(translatable("Core", "The sound device \"%1\" cannot be opened: %2"),
                    {name, reason});
    }
}

bool isAlsa(PaDeviceIndex device) {
    return Pa_GetHostApiInfo(Pa_GetDeviceInfo(device)->hostApi)->type == paALSA;
}

/// A sound server's ALSA plug-in takes any number of channels. The server then drops those that it
/// cannot name, drops the bass if it has no speaker for it, and fills speakers that were sent
/// nothing. So surround goes to it as just the speakers that it has.
int channelsToSend(PaDeviceIndex device, int channelCount) {
    const std::string_view name = Pa_GetDeviceInfo(device)->name;
    const bool isCard = name.find("hw:") != std::string_view::npos;
    if (channelCount <= 2 || !isAlsa(device) || isCard) {
        return channelCount;
    }
    const bool mayBeServer = name == "default" || name == "pulse" || name == "pipewire";
    const std::optional<int> speakers = mayBeServer ? soundServerChannelCount() : std::nullopt;
    return static_cast<int>(speakersOf({.channelCount = speakers.value_or(channelCount)}).size());
}

/// The recording's own rate and channels if the device has them, or else the nearest.
OutputFormat negotiate(PaStreamParameters parameters, int sampleRateHz, int channelCount) {
    const PaDeviceInfo& device = *Pa_GetDeviceInfo(parameters.device);
    PaError error = paInvalidChannelCount;
    std::vector<int> counts{channelCount, 8, 6, 4, 2, 1};
    std::erase_if(counts, [&](int count) { return count > channelCount; });
    // WASAPI may take only the count that the device is set to, such as 8 for a surround headset.
    counts.push_back(std::min(device.maxOutputChannels, 8));
    for (const int channels : counts) {
        parameters.channelCount = channels;
        for (const int rateHz :
             {sampleRateHz, static_cast<int>(device.defaultSampleRate), 48000, 44100}) {
            error = Pa_IsFormatSupported(nullptr, &parameters, rateHz);
            if (error == paFormatIsSupported) {
                return {.sampleRateHz = rateHz,
                        .channelCount = channels,
                        .rearBeforeCentre = isAlsa(parameters.device)};
            }
            if (error == paDeviceUnavailable) {
                checkDevice(error, device.name);
            }
        }
    }
    checkDevice(error, device.name);
    return {};
}

class SystemOutput final : public AudioOutput {
public:
    SystemOutput() = default;
    ~SystemOutput() override { close(); }
    SystemOutput(const SystemOutput&) = delete;
    SystemOutput& operator=(const SystemOutput&) = delete;

    OutputFormat open(const DeviceChoice& choice, int sampleRateHz, int channelCount) override {
        const std::scoped_lock lock(portAudioMutex);
        const QuietAudio quiet;
        names_.clear();
        addPlaceholderAlsaDevice();
        // PortAudio looks for devices only when it starts, so it is started for each opening.
        if (const PaError error = Pa_Initialize(); error != paNoError) {
            throw Error(translatable("Core", "The sound system cannot be started: %1"),
                        {Pa_GetErrorText(error)});
        }
        initialised_ = true;
        PaStreamParameters parameters{.device = findDevice(choice.name), .sampleFormat = paFloat32};
        name_ = Pa_GetDeviceInfo(parameters.device)->name;
        parameters.suggestedLatency = 2 * defaultBufferSeconds;
        format_ =
            negotiate(parameters, sampleRateHz, channelsToSend(parameters.device, channelCount));
        const auto usual = static_cast<unsigned>(defaultBufferSeconds * format_.sampleRateHz);
        format_.bufferFrames = choice.bufferFrames > 0 ? std::clamp(choice.bufferFrames, 16, 16384)
                                                       : static_cast<int>(std::bit_ceil(usual));
        parameters.channelCount = format_.channelCount;
        parameters.suggestedLatency = 2.0 * format_.bufferFrames / format_.sampleRateHz;
        checkDevice(Pa_OpenStream(&stream_, nullptr, &parameters, format_.sampleRateHz,
                                  format_.bufferFrames, paDitherOff, onRequest, this),
                    name_);
        Pa_SetStreamFinishedCallback(stream_, onFinished);
        if (isAlsa(parameters.device)) {
            raiseAlsaCallbackPriority(stream_);
        }
        nominalDelaySeconds_ = Pa_GetStreamInfo(stream_)->outputLatency;
        return format_;
    }

    void start(Callback callback) override {
        const std::scoped_lock lock(portAudioMutex);
        const QuietAudio quiet;
        callback_ = std::move(callback);
        finished_ = false;
        lastRequestSeconds_ = steadySeconds();
        checkDevice(Pa_StartStream(stream_), name_);
    }

    void close() override {
        if (!initialised_) {
            return;
        }
        const std::scoped_lock lock(portAudioMutex);
        const QuietAudio quiet;
        if (stream_ != nullptr) {
            Pa_CloseStream(stream_);
        }
        Pa_Terminate();
        stream_ = nullptr;
        initialised_ = false;
    }

    [[nodiscard]] bool alive() const override {
        return !finished_ && steadySeconds() - lastRequestSeconds_ < stallSeconds;
    }
    [[nodiscard]] std::vector<std::string> deviceNames() const override { return names_; }

private:
    PaDeviceIndex findDevice(const std::string& name) {
        PaDeviceIndex found = name.empty() ? Pa_GetDefaultOutputDevice() : paNoDevice;
        for (PaDeviceIndex index = 0; index < Pa_GetDeviceCount(); ++index) {
            const PaDeviceInfo& device = *Pa_GetDeviceInfo(index);
            if (device.maxOutputChannels > 0) {
                names_.emplace_back(device.name);
                if (found == paNoDevice && (name.empty() || name == device.name)) {
                    found = index;
                }
            }
        }
        if (found == paNoDevice && name.empty()) {
            throw Error(translatable("Core", "No sound device was found."));
        }
        if (found == paNoDevice) {
            // ALSA does not list a card that another program holds.
            throw Error(translatable("Core", "The sound device \"%1\" is not connected, or another "
                                             "program is using it."),
                        {name});
        }
        return found;
    }

    static int onRequest(const void* /*input*/, void* output, unsigned long frames,
                         const PaStreamCallbackTimeInfo* time, PaStreamCallbackFlags flags,
                         void* context) {
        auto& self = *static_cast<SystemOutput*>(context);
        self.lastRequestSeconds_ = steadySeconds();
        // Some drivers leave the times at zero.
        const double delay = time->outputBufferDacTime - time->currentTime;
        self.callback_({{static_cast<float*>(output), frames * self.format_.channelCount},
                        delay > 0 && delay < stallSeconds ? delay : self.nominalDelaySeconds_,
                        (flags & paOutputUnderflow) != 0});
        return paContinue;
    }

    static void onFinished(void* context) { static_cast<SystemOutput*>(context)->finished_ = true; }

    bool initialised_ = false;
    PaStream* stream_ = nullptr;
    std::string name_;
    std::vector<std::string> names_;
    OutputFormat format_;
    double nominalDelaySeconds_ = 0;
    Callback callback_;
    std::atomic<bool> finished_ = false;
    std::atomic<double> lastRequestSeconds_ = 0;
};

} // namespace

std::unique_ptr<AudioOutput> makeSystemOutput() {
    return std::make_unique<SystemOutput>();
}

} // namespace selebi
