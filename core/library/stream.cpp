// The calls of a stream. After it is made they must not throw, since that allocates.

#include "core/library/samples.h"
#include "core/library/settings.h"
#include "core/library/status.h"
#include "core/live/realtime_stretcher.h"

using namespace selebi;
using namespace selebi::library;

struct selebi_stream {
    selebi_stream(const selebi_settings& settings, const selebi_stream_limits& limits)
        : stretcher({settings.sampleRateHz, settings.channelCount, limits.longest_block,
                     limits.smallest_factor, limits.largest_factor, limits.lowest_semitones,
                     limits.highest_semitones},
                    settings.parameters, settings.timing.factor, settings.timing.pitchSemitones),
          block(settings.channelCount, limits.longest_block) {}

    RealtimeStretcher stretcher;
    AudioBuffer block;
};

namespace {

selebi_status refuseNullStream(selebi_error* error) {
    return report(error, SELEBI_INVALID_ARGUMENT, R"(The argument "stream" is NULL.)");
}

selebi_status changeStream(RealtimeStretcher& stretcher, double factor, double semitones,
                           selebi_error* error) {
    if (!stretcher.limits().allows(factor, semitones)) {
        return report(error, SELEBI_INVALID_ARGUMENT,
                      "The factor and the pitch must lie within the stream's limits.");
    }
    stretcher.change(factor, semitones);
    return succeed(error);
}

/// Silence, if there is no input.
selebi_status writeToStream(selebi_stream& stream, const selebi_input* input, Position frameCount,
                            selebi_error* error) {
    if (frameCount > stream.stretcher.room()) {
        return report(error, SELEBI_NO_ROOM,
                      "The stream has no room for so much input. Read from it first.");
    }
    const RealtimeLimits& limits = stream.stretcher.limits();
    for (Position at = 0; at < frameCount; at += stream.block.frameCount()) {
        const Range part = Range{at, at + limits.longestBlock}.within({0, frameCount});
        stream.block.reset(limits.channelCount, part.length());
        if (input != nullptr) {
            copyIn(*input, part, stream.block, 0);
        }
        stream.stretcher.write(stream.block);
    }
    return succeed(error);
}

} // namespace

selebi_status selebi_stream_create(const selebi_settings* settings,
                                   const selebi_stream_limits* limits, selebi_stream** stream,
                                   selebi_error* error) {
    return guarded(error, [&] {
        required(stream, "stream") = nullptr;
        const selebi_settings& given = required(settings, "settings");
        if (!canStream(*given.method)) {
            throw Unsupported("%1 cannot stream; SELEBI+ can.", {given.method->name});
        }
        if (!given.timing.markers.empty() || given.timing.keepFormants) {
            throw Unsupported("A stream follows no time map, and does not keep formants.");
        }
        *stream = new selebi_stream(given, required(limits, "limits"));
    });
}

void selebi_stream_destroy(selebi_stream* stream) {
    delete stream;
}

void selebi_stream_reset(selebi_stream* stream) {
    if (stream != nullptr) {
        stream->stretcher.reset();
    }
}

selebi_status selebi_stream_set_factor(selebi_stream* stream, double factor, selebi_error* error) {
    return stream != nullptr
               ? changeStream(stream->stretcher, factor, stream->stretcher.semitones(), error)
               : refuseNullStream(error);
}

selebi_status selebi_stream_set_pitch(selebi_stream* stream, double semitones,
                                      selebi_error* error) {
    return stream != nullptr
               ? changeStream(stream->stretcher, stream->stretcher.factor(), semitones, error)
               : refuseNullStream(error);
}

selebi_status selebi_stream_write(selebi_stream* stream, const selebi_input* input,
                                  selebi_error* error) {
    if (stream == nullptr) {
        return refuseNullStream(error);
    }
    const char* fault = faultOf(input, stream->block.channelCount());
    return fault != nullptr ? report(error, SELEBI_INVALID_ARGUMENT, fault)
                            : writeToStream(*stream, input, input->frame_count, error);
}

selebi_status selebi_stream_write_silence(selebi_stream* stream, int64_t frames,
                                          selebi_error* error) {
    if (stream == nullptr) {
        return refuseNullStream(error);
    }
    return frames < 0 ? report(error, SELEBI_INVALID_ARGUMENT, "A frame count is negative.")
                      : writeToStream(*stream, nullptr, frames, error);
}

selebi_status selebi_stream_read(selebi_stream* stream, const selebi_output* output,
                                 selebi_error* error) {
    if (stream == nullptr) {
        return refuseNullStream(error);
    }
    if (const char* fault = faultOf(output, stream->block.channelCount())) {
        return report(error, SELEBI_INVALID_ARGUMENT, fault);
    }
    if (output->frame_count > stream->stretcher.limits().longestBlock) {
        return report(error, SELEBI_INVALID_ARGUMENT,
                      "The output is longer than the stream's longest block.");
    }
    if (stream->stretcher.inputNeeded(output->frame_count) > 0) {
        return report(error, SELEBI_NEEDS_INPUT, "The stream needs more input for so much output.");
    }
    stream->block.resize(stream->block.channelCount(), output->frame_count);
    stream->stretcher.read(stream->block);
    copyOut(stream->block, *output, 0);
    return succeed(error);
}

int64_t selebi_stream_input_needed(const selebi_stream* stream, int64_t frames) {
    return stream != nullptr && frames >= 0 && frames <= stream->stretcher.limits().longestBlock
               ? stream->stretcher.inputNeeded(frames)
               : -1;
}

int64_t selebi_stream_available(const selebi_stream* stream) {
    return stream != nullptr ? stream->stretcher.available() : -1;
}

int64_t selebi_stream_room(const selebi_stream* stream) {
    return stream != nullptr ? stream->stretcher.room() : -1;
}

int64_t selebi_stream_pending_output(const selebi_stream* stream) {
    return stream != nullptr ? std::llround(stream->stretcher.pendingOutput()) : -1;
}

int64_t selebi_stream_latency(const selebi_stream* stream) {
    return stream != nullptr ? stream->stretcher.latency() : -1;
}
