#include "core/render/rendition.h"

#include "core/audio/streams.h"
#include "core/base/message.h"
#include "core/methods/method_table.h"
#include "core/methods/stretch.h"
#include "core/pitch/pitched_stretch.h"
#include "core/render/loop_seam.h"
#include "core/render/outside_file.h"

#include <cmath>
#include <utility>

namespace selebi {
namespace {

Range heardRange(const AudioSource& source, const Timing& timing) {
    const Range range = timing.trim.value_or(source.whole()).within(source.whole());
    if (timing.trim && range.empty()) {
        throw Error(translatable("Core", "The trim from frame %1 to %2 holds no audio."),
                    {std::to_string(timing.trim->begin), std::to_string(timing.trim->end)});
    }
    return range;
}

/// The edits as a trimmed source sees them.
std::vector<EventEdit> shiftedEdits(std::vector<EventEdit> edits, Range range) {
    for (EventEdit& edit : edits) {
        edit.removed = edit.removed || !range.contains(edit.event.position);
        edit.anchor -= range.begin;
        edit.event.position -= range.begin;
    }
    return edits;
}

} // namespace

struct Rendition::Recipe {
    StretchJob whole; ///< what job() gives
    Range range;
    TimeMap map; ///< from the start of the range to this sound
    Position frameCount = 0;

    PitchedStretch made; ///< of the range alone; without a method for the original and a file
    bool varispeed = false;
    bool loops = false;

    std::string filePath;
    SharedSource file;
    Position fileStart = 0;

    Position leadIn = 0; ///< part of frameCount, and ahead of the map

    [[nodiscard]] std::unique_ptr<AudioStream> startUnlooped(Position start) const {
        return afterSilence(startSound(std::max<Position>(start - leadIn, 0)), leadIn - start);
    }

    [[nodiscard]] std::unique_ptr<AudioStream> startSound(Position start) const {
        const AudioSource& source = *whole.source;
        if (file) {
            return startMatched(file, source, fileStart + start);
        }
        return made.method != nullptr ? made.start(start)
                                      : streamOf(whole.source, range.begin + start);
    }
};

Rendition::Rendition(SharedSource source, const Project& project, const Candidate& candidate,
                     int threadCount) {
    const Timing& timing = project.timing;
    checkTiming(timing);
    const TimeMap wholeMap = timing.timeMap(source->frameCount());
    Recipe recipe{.whole = {source, wholeMap, candidate.settings, project.edits, threadCount},
                  .range = heardRange(*source, timing)};
    recipe.map = partOfMap(wholeMap, recipe.range);
    recipe.frameCount = recipe.map.outputLength();

    if (candidate.isFile()) {
        recipe.filePath = candidate.filePath;
        recipe.file = openOutsideFile(candidate.filePath);
        recipe.fileStart = wholeMap.outputPosition(recipe.range.begin);
        const Position left =
            std::max<Position>(0, matchedLength(*recipe.file, *source) - recipe.fileStart);
        recipe.frameCount = timing.trim ? std::min(left, recipe.frameCount) : left;
    } else {
        const Method& method = methodById(candidate.methodId);
        recipe.whole.timeMap = planPitch(timing, wholeMap, 0, source->sampleRateHz()).stretch;
        recipe.varispeed = timing.varispeed;
        recipe.loops = timing.seamlessLoop;
        recipe.made = PitchedStretch::of(
            method,
            {excerptOf(std::move(source), recipe.range), recipe.map, candidate.settings,
             method.detectEvents ? shiftedEdits(project.edits, recipe.range)
                                 : std::vector<EventEdit>(),
             threadCount},
            timing, recipe.range.begin);
    }
    recipe_ = std::make_shared<Recipe>(std::move(recipe));
}

Rendition::Rendition(const Method& method, StretchJob job) {
    checkJob(method, job);
    recipe_ = std::make_shared<Recipe>(Recipe{job,
                                              job.source->whole(),
                                              job.timeMap,
                                              job.timeMap.outputLength(),
                                              {&method, std::move(job)}});
}

Rendition Rendition::original(SharedSource source, const Project& project) {
    const Range range = heardRange(*source, project.timing);
    const TimeMap wholeMap = TimeMap::constant(source->frameCount(), 1);
    return Rendition(std::make_shared<Recipe>(
        Recipe{{std::move(source), wholeMap}, range, partOfMap(wholeMap, range), range.length()}));
}

Rendition Rendition::selected(SharedSource source, const Project& project, int threadCount) {
    const Candidate* candidate = project.selected();
    return candidate != nullptr ? Rendition(std::move(source), project, *candidate, threadCount)
                                : original(std::move(source), project);
}

Rendition Rendition::withLeadIn(Position frames) const {
    if (frames <= 0 || recipe_->range.begin > 0) {
        return *this;
    }
    Recipe recipe = *recipe_;
    recipe.leadIn += frames;
    recipe.frameCount += frames;
    return Rendition(std::make_shared<Recipe>(std::move(recipe)));
}

Rendition Rendition::ofStem(SharedSource stem) const {
    if (recipe_->file) {
        return *this;
    }
    Recipe recipe = *recipe_;
    recipe.whole.guide = recipe.whole.guideOrSource();
    recipe.whole.source = stem;
    if (recipe.made.method != nullptr) {
        recipe.made.job.guide = recipe.made.job.guideOrSource();
        recipe.made.job.source = excerptOf(std::move(stem), recipe.range);
        checkJob(*recipe.made.method, recipe.made.job);
    }
    return Rendition(std::make_shared<Recipe>(std::move(recipe)));
}

int Rendition::sampleRateHz() const {
    return recipe_->whole.source->sampleRateHz();
}

int Rendition::channelCount() const {
    return recipe_->whole.source->channelCount();
}

Position Rendition::frameCount() const {
    return recipe_->frameCount;
}

Range Rendition::sourceRange() const {
    return recipe_->range;
}

double Rendition::toOutput(double source) const {
    return recipe_->map.toOutput(source - static_cast<double>(recipe_->range.begin)) +
           static_cast<double>(recipe_->leadIn);
}

double Rendition::toSource(double output) const {
    return recipe_->map.toSource(output - static_cast<double>(recipe_->leadIn)) +
           static_cast<double>(recipe_->range.begin);
}

Position Rendition::outputPosition(Position source) const {
    return std::llround(toOutput(static_cast<double>(source)));
}

Position Rendition::sourcePosition(Position output) const {
    return std::llround(toSource(static_cast<double>(output)));
}

const Method* Rendition::method() const {
    return recipe_->made.method;
}

const StretchJob& Rendition::job() const {
    return recipe_->whole;
}

double Rendition::pitchRatio() const {
    return recipe_->made.pitch.ratio;
}

double Rendition::pitchRatioAt(double output) const {
    const PitchPlan& pitch = recipe_->made.pitch;
    const double inSound = std::max(output - static_cast<double>(recipe_->leadIn), 0.0);
    return pitch.path ? pitch.path->at(inSound).speed : pitch.ratio;
}

bool Rendition::hasSteadyPitch() const {
    return !recipe_->made.pitch.path;
}

bool Rendition::isVarispeed() const {
    return recipe_->varispeed;
}

bool Rendition::keepsFrequenciesAt(double output) const {
    return recipe_->made.formantRatio == 1 && pitchRatioAt(output) == 1;
}

const std::string& Rendition::filePath() const {
    return recipe_->filePath;
}

std::unique_ptr<AudioStream> Rendition::start(Position outputStart) const {
    const auto unlooped = [recipe = recipe_](Position from) { return recipe->startUnlooped(from); };
    return endedAfter(
        recipe_->loops
            ? withMendedSeam({unlooped, frameCount(), channelCount(), sampleRateHz()}, outputStart)
            : unlooped(outputStart),
        frameCount() - outputStart);
}

AudioBuffer Rendition::render() const {
    return pullFrames(*start(), channelCount(), frameCount());
}

bool Rendition::soundsLike(const Rendition& other) const {
    const auto essence = [](const Recipe& each) {
        return std::tie(each.whole.source, each.whole.guide, each.range, each.map, each.frameCount,
                        each.made.method, each.made.job.settings, each.made.job.edits,
                        each.made.pitch, each.made.formantRatio, each.made.keepFormants, each.loops,
                        each.file, each.fileStart);
    };
    return essence(*recipe_) == essence(*other.recipe_);
}

bool Rendition::isUnchanged() const {
    const Recipe& recipe = *recipe_;
    return !recipe.file && !recipe.loops && recipe.leadIn == 0 && !recipe.made.shiftsPitch() &&
           recipe.made.formantRatio == 1 && recipe.map.largestFactor() == 1 &&
           recipe.frameCount == recipe.range.length() &&
           !recipe.made.job.settings.values.contains(soloKey);
}

bool Rendition::isSeamlessLoop() const {
    return recipe_->loops;
}

} // namespace selebi
