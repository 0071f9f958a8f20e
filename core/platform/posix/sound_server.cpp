#include "core/platform/sound_server.h"

#include <dlfcn.h>

#include <chrono>
#include <cstdint>
#include <cstdlib>
#include <memory>
#include <thread>

namespace selebi {

namespace {

// libpulse is loaded, not linked, since a system without it has no such server either. These are
// from its stable interface.
constexpr int pulseNoAutospawn = 1;
constexpr int pulseReady = 4; ///< the states before it lead there, and those after are failures

/// How pa_sink_info begins.
struct PulseSink {
    const char* name;
    std::uint32_t index;
    const char* description;
    int sampleFormat;
    std::uint32_t sampleRateHz;
    std::uint8_t channelCount;
};

struct PulseAnswer {
    bool complete = false;
    std::optional<int> channelCount;
};

void onPulseSink(void* /*context*/, const PulseSink* sink, int /*isLast*/, void* answer) {
    auto& found = *static_cast<PulseAnswer*>(answer);
    if (sink != nullptr) {
        found.channelCount = sink->channelCount;
    }
    found.complete = true;
}

void* pulseLibrary() {
    static void* const library = dlopen("libpulse.so.0", RTLD_NOW);
    return library;
}

template <typename Result, typename... Arguments>
Result callPulse(const char* function, Arguments... arguments) {
    return reinterpret_cast<Result (*)(Arguments...)>(dlsym(pulseLibrary(), function))(
        arguments...);
}

auto ownedByPulse(void* object, const char* release) {
    const auto deleter = [release](void* owned) { callPulse<void>(release, owned); };
    return std::unique_ptr<void, decltype(deleter)>(object, deleter);
}

} // namespace

std::optional<int> soundServerChannelCount() {
    if (pulseLibrary() == nullptr) {
        return std::nullopt;
    }
    PulseAnswer answer;
    const auto loop = ownedByPulse(callPulse<void*>("pa_mainloop_new"), "pa_mainloop_free");
    if (!loop) {
        return std::nullopt;
    }
    const auto context = ownedByPulse(
        callPulse<void*>("pa_context_new", callPulse<void*>("pa_mainloop_get_api", loop.get()),
                         "Selebi"),
        "pa_context_unref");
    if (!context || callPulse<int>("pa_context_connect", context.get(), nullptr, pulseNoAutospawn,
                                   nullptr) < 0) {
        return std::nullopt;
    }
    const char* chosen = std::getenv("PULSE_SINK");
    const auto deadline = std::chrono::steady_clock::now() + std::chrono::seconds(2);
    auto question = ownedByPulse(nullptr, "pa_operation_unref");
    while (!answer.complete && std::chrono::steady_clock::now() < deadline) {
        const int state = callPulse<int>("pa_context_get_state", context.get());
        if (state > pulseReady) {
            break;
        }
        if (state == pulseReady && !question) {
            question.reset(callPulse<void*>("pa_context_get_sink_info_by_name", context.get(),
                                            chosen != nullptr ? chosen : "@DEFAULT_SINK@",
                                            &onPulseSink, &answer));
        }
        if (callPulse<int>("pa_mainloop_iterate", loop.get(), 0, nullptr) <= 0) {
            std::this_thread::sleep_for(std::chrono::milliseconds(1));
        }
    }
    callPulse<void>("pa_context_disconnect", context.get());
    return answer.channelCount;
}

} // namespace selebi
