#include "core/methods/stretch.h"

#include "core/audio/mixing.h"
#include "core/audio/streams.h"
#include "core/base/limits.h"
#include "core/base/message.h"
#include "core/methods/untouched_spans.h"

namespace selebi {
namespace {

void checkWithin(int value, int least, int most, const char* pattern) {
    if (value < least || value > most) {
        throw Error(pattern, {std::to_string(least), std::to_string(most), std::to_string(value)});
    }
}

} // namespace

void checkFormat(int sampleRateHz, int channelCount, int threadCount) {
    checkWithin(channelCount, 1, limits::maxChannels,
                translatable("Core", "The audio must have %1 to %2 channels, not %3."));
    checkWithin(sampleRateHz, limits::minSampleRateHz, limits::maxSampleRateHz,
                translatable("Core", "The sample rate must be from %1 to %2 Hz, not %3."));
    checkWithin(threadCount, 1, limits::maxThreads,
                translatable("Core", "The number of threads must be from %1 to %2, not %3."));
}

void checkJob(const Method& method, const StretchJob& job) {
    checkFormat(job.source->sampleRateHz(), job.source->channelCount(), job.threadCount);
    if (job.timeMap.sourceLength() != job.source->frameCount()) {
        throw Error(
            translatable("Core", "The time map is for %1 frames, but the audio has %2."),
            {std::to_string(job.timeMap.sourceLength()), std::to_string(job.source->frameCount())});
    }
    if (const AudioSource& guide = *job.guideOrSource();
        guide.sampleRateHz() != job.source->sampleRateHz() ||
        guide.frameCount() != job.source->frameCount() ||
        guide.channelCount() < job.source->channelCount()) {
        throw Error(translatable("Core", "A stem must have the rate and length of its piece, and "
                                         "no more channels."));
    }
    for (const Parameter& parameter : method.parameters) {
        parameter.check(job.settings.get(parameter));
    }
    for (const EventEdit& edit : job.edits) {
        if (!(edit.event.rate >= 0 && edit.event.rate <= 1)) {
            throw Error(translatable("Core", "An event's rate must be from 0 to 1, not %1."),
                        {numberText(edit.event.rate)});
        }
    }
}

std::unique_ptr<AudioStream> startStretch(const Method& method, const StretchJob& job,
                                          Position outputStart) {
    checkJob(method, job);
    StretchJob guided = job;
    if (job.guide) {
        guided.source = std::make_shared<StemSource>(job.source, job.guide);
    }
    const StreamStarter startMethod = [start = method.start, guided](Position from) {
        return start(guided, from);
    };
    const Parameter* solo = method.findParameter(soloKey);
    const bool isWholeSound = solo == nullptr || job.settings.getInteger(*solo) == 0;
    return endedAfter(isWholeSound
                          ? withUntouchedSpans(job.source, job.timeMap, startMethod, outputStart)
                          : startMethod(outputStart),
                      job.timeMap.outputLength() - outputStart);
}

AudioBuffer stretch(const Method& method, const StretchJob& job) {
    return pullFrames(*startStretch(method, job), job.source->channelCount(),
                      job.timeMap.outputLength());
}

} // namespace selebi
