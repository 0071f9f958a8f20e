#include "core/pitch/pitched_stretch.h"

#include "core/audio/gliding_resampler.h"
#include "core/audio/resampler.h"
#include "core/methods/stretch.h"
#include "core/pitch/formants.h"

#include <cmath>
#include <utility>

namespace selebi {

PitchedStretch PitchedStretch::of(const Method& method, StretchJob job, const Timing& timing,
                                  Position firstFrame) {
    PitchedStretch made{&method, std::move(job)};
    made.pitch = planPitch(timing, made.job.timeMap, firstFrame, made.job.source->sampleRateHz());
    made.job.timeMap = made.pitch.stretch;
    made.keepFormants = timing.keepFormants && made.shiftsPitch();
    made.formantRatio = std::exp2(timing.formantSemitones / 12);
    checkJob(method, made.job);
    return made;
}

std::unique_ptr<AudioStream> PitchedStretch::start(Position outputStart) const {
    const int channelCount = job.source->channelCount();
    const Position length = job.timeMap.outputLength();
    if (pitch.path) {
        return resampleAlong(
            pitch.path,
            {[this](Position first) { return startUnresampled(first); }, length, channelCount},
            outputStart);
    }
    const Range part{std::llround(static_cast<double>(outputStart) * pitch.ratio), length};
    return job.guide ? resampleToEndLinearly(startUnresampled(part.begin), channelCount,
                                             1 / pitch.ratio, part)
                     : resampleToEnd(startUnresampled(part.begin), channelCount,
                                     job.source->sampleRateHz(), 1 / pitch.ratio, part);
}

std::unique_ptr<AudioStream> PitchedStretch::startUnresampled(Position first) const {
    auto stream = startStretch(*method, job, first);
    if (!keepFormants && formantRatio == 1) {
        return stream;
    }
    FormantOffset offset{[first, path = keepFormants ? pitch.path : nullptr,
                          steady = keepFormants ? pitch.ratio : 1,
                          wanted = formantRatio](Position at) {
        return (path ? path->speedAtInput(static_cast<double>(first + at)) : steady) / wanted;
    }};
    if (job.guide) {
        StretchJob ofGuide = job;
        ofGuide.source = std::exchange(ofGuide.guide, nullptr);
        offset.guide = startStretch(*method, ofGuide, first);
        offset.guideChannelCount = ofGuide.source->channelCount();
    }
    return withMovingFormants(std::move(stream), job.source->channelCount(),
                              job.source->sampleRateHz(), std::move(offset));
}

} // namespace selebi
