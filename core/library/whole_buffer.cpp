// The calls that take a whole recording at once.

#include "core/audio/streams.h"
#include "core/base/denormals.h"
#include "core/library/samples.h"
#include "core/library/settings.h"
#include "core/library/status.h"
#include "core/pitch/pitched_stretch.h"

namespace selebi::library {
namespace {

// These two keep the memory from growing with the length.
constexpr Position framesPulledAtOnce = 16384;
constexpr double secondsSearchedAtOnce = 60;

template <typename Audio>
const Audio& checkedAudio(const Audio* audio, const selebi_settings& settings) {
    if (const char* fault = faultOf(audio, settings.channelCount)) {
        throw Error(fault);
    }
    return *audio;
}

/// Reads the caller's samples where they are.
class CallersSource final : public AudioSource {
public:
    CallersSource(const selebi_settings& settings, const selebi_input* input)
        : settings_(settings), input_(checkedAudio(input, settings)) {}

    [[nodiscard]] int sampleRateHz() const override { return settings_.sampleRateHz; }
    [[nodiscard]] int channelCount() const override { return settings_.channelCount; }
    [[nodiscard]] Position frameCount() const override { return input_.frame_count; }

    void read(Range range, AudioBuffer& block) const override {
        block.reset(channelCount(), range.length());
        const Range present = range.within(whole());
        copyIn(input_, present, block, present.begin - range.begin);
    }

private:
    const selebi_settings& settings_;
    selebi_input input_;
};

void stretchInto(const selebi_settings& settings, const selebi_input* input,
                 const selebi_output& output) {
    const auto source = std::make_shared<CallersSource>(settings, input);
    const TimeMap map = settings.mapOf(source->frameCount());
    if (output.frame_count != map.outputLength()) {
        throw Error("The output must have %1 frames, not %2.",
                    {std::to_string(map.outputLength()), std::to_string(output.frame_count)});
    }
    const PitchedStretch made = PitchedStretch::of(
        *settings.method, {source, map, settings.parameters, {}, settings.threadCount},
        settings.timing);
    const auto stream = endedAfter(made.start(0), output.frame_count);
    AudioBuffer block;
    for (Position at = 0; at < output.frame_count; at += block.frameCount()) {
        block.resize(settings.channelCount, std::min(output.frame_count - at, framesPulledAtOnce));
        stream->pull(block);
        copyOut(block, output, at);
    }
}

/// Gives their number.
int64_t storeEvents(const selebi_settings& settings, const selebi_input* input,
                    std::span<selebi_event> events) {
    const Method& method = *settings.method;
    if (!method.detectEvents) {
        throw Unsupported("%1 follows no events.", {method.name});
    }
    const CallersSource source(settings, input);
    const Position step = source.framesIn(secondsSearchedAtOnce);
    const DenormalsAsZero fastFades;
    int64_t count = 0;
    for (Position at = 0; at < source.frameCount(); at += step) {
        for (const Event& event : method.detectEvents(
                 source, settings.parameters, Range{at, at + step}.within(source.whole()))) {
            if (count < std::ssize(events)) {
                events[count] = {event.position, event.rate};
            }
            ++count;
        }
    }
    return count;
}

} // namespace
} // namespace selebi::library

using namespace selebi;
using namespace selebi::library;

selebi_status selebi_output_frames(const selebi_settings* settings, int64_t frames, int64_t* result,
                                   selebi_error* error) {
    return guarded(error, [&] {
        required(result, "result") = required(settings, "settings").mapOf(frames).outputLength();
    });
}

selebi_status selebi_stretch(const selebi_settings* settings, const selebi_input* input,
                             const selebi_output* output, selebi_error* error) {
    return guarded(error, [&] {
        const selebi_settings& given = required(settings, "settings");
        stretchInto(given, input, checkedAudio(output, given));
    });
}

selebi_status selebi_find_events(const selebi_settings* settings, const selebi_input* input,
                                 selebi_event* events, int64_t capacity, int64_t* count,
                                 selebi_error* error) {
    return guarded(error, [&] {
        int64_t& found = required(count, "count");
        if (capacity < 0) {
            throw Error("The capacity must not be negative.");
        }
        found = storeEvents(required(settings, "settings"), input,
                            {capacity > 0 ? &required(events, "events") : nullptr,
                             static_cast<std::size_t>(capacity)});
    });
}
