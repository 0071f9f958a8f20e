#include "core/methods/split_methods.h"

#include "core/base/message.h"
#include "core/methods/common_parameters.h"
#include "core/phase/identity_locking.h"
#include "core/planning/frame_grid.h"
#include "core/simd/kernels.h"

namespace selebi {
namespace {

/// Keeps the parts near each other in the source, where they share one separation.
class SummedStream final : public AudioStream {
public:
    SummedStream(const StretchJob& job, const std::vector<Part>& parts, Position outputStart)
        : timeMap_(job.timeMap), longestStep_(job.source->framesIn(1)), position_(outputStart) {
        for (const Part& part : parts) {
            streams_.push_back(part.start(outputStart));
        }
    }

    void pull(AudioBuffer& block) override {
        block.silence();
        for (Position done = 0; done < block.frameCount(); done += step_.frameCount()) {
            const Position stepEnd =
                timeMap_.outputPosition(timeMap_.sourcePosition(position_) + longestStep_);
            step_.reset(block.channelCount(),
                        std::clamp<Position>(stepEnd - position_, 1, block.frameCount() - done));
            for (const auto& stream : streams_) {
                stream->pull(step_);
                for (int channel = 0; channel < block.channelCount(); ++channel) {
                    simd::add(step_.channel(channel),
                              block.channel(channel).subspan(done, step_.frameCount()));
                }
            }
            position_ += step_.frameCount();
        }
    }

private:
    TimeMap timeMap_;
    Position longestStep_; ///< in the source
    Position position_;
    std::vector<std::unique_ptr<AudioStream>> streams_;
    AudioBuffer step_;
};

} // namespace

Parameter medianTimeParameter(double defaultMs) {
    return {.key = "median-time",
            .label = translatable("Core", "Time median"),
            .group = translatable("Core", "Separation"),
            .help = translatable("Core", "A sound must last over half of this to count as a tone. "
                                         "Longer counts more of the sound as percussive."),
            .unit = "ms",
            .scale = Parameter::Scale::Logarithmic,
            .minimum = 50,
            .maximum = 500,
            .defaultValue = defaultMs};
}

Parameter medianWidthParameter(double defaultHz) {
    return {.key = "median-width",
            .label = translatable("Core", "Frequency median"),
            .group = translatable("Core", "Separation"),
            .help = translatable("Core", "A sound must spread over half of this to count as a "
                                         "hit. Wider counts more of the sound as tonal."),
            .unit = "Hz",
            .scale = Parameter::Scale::Logarithmic,
            .minimum = 100,
            .maximum = 2000,
            .defaultValue = defaultHz};
}

Parameter separationWindowParameter(std::string_view key, const char* label, const char* help,
                                    double defaultMs) {
    return {.key = key,
            .label = label,
            .group = translatable("Core", "Separation"),
            .help = help,
            .unit = "ms",
            .scale = Parameter::Scale::Logarithmic,
            .minimum = std::floor(defaultMs / 2),
            .maximum = 2 * defaultMs,
            .defaultValue = defaultMs};
}

Parameter soloParameter(const std::vector<Parameter::Choice>& parts) {
    Parameter solo{.key = soloKey,
                   .label = translatable("Core", "Solo"),
                   .group = translatable("Core", "Separation"),
                   .help = translatable("Core", "Plays and exports one part of the sound alone."),
                   .scale = Parameter::Scale::Choice,
                   .maximum = static_cast<double>(parts.size()),
                   .choices = {{"all", translatable("Core", "All parts")}}};
    solo.choices.insert(solo.choices.end(), parts.begin(), parts.end());
    return solo;
}

Planner overlappingPlanner(const StretchJob& job, int overlap) {
    const int length = parameters::windowLength(job.settings, job.source->sampleRateHz());
    return [grid = FrameGrid(job.timeMap, length / overlap), length](Range range) {
        return singleBandPlan(grid.frames(range, length));
    };
}

VocoderSetup lockedVocoder(const StretchJob& job, SharedSource source, int overlap) {
    const int length = parameters::windowLength(job.settings, job.source->sampleRateHz());
    return {.source = std::move(source),
            .timeMap = job.timeMap,
            .planner = overlappingPlanner(job, overlap),
            .longestWindow = length,
            .fftSize = length,
            .makePhaseRule =
                [length] { return std::make_unique<IdentityLocking>(binFrequencies(length)); },
            .threadCount = job.threadCount};
}

std::unique_ptr<AudioStream> startParts(const StretchJob& job, const std::vector<Part>& parts,
                                        int solo, Position outputStart) {
    if (solo == 0) {
        return std::make_unique<SummedStream>(job, parts, outputStart);
    }
    const Part& part = parts[solo - 1];
    return withUntouchedSpans(part.source, job.timeMap, part.start, outputStart);
}

void visitTonalnessLayer(const AudioSource& source, const MedianSettings& settings, Range range,
                         const std::function<float(float)>& share, const Layer::Visitor& visit) {
    const double binHz = static_cast<double>(source.sampleRateHz()) / settings.windowLength;
    const int before = settings.hop / 2;
    const int after = settings.hop - before;
    std::vector<float> shares;
    visitTonalness(source, settings, {range.begin - after + 1, range.end + before},
                   [&](Position centre, std::span<const float> tonalness) {
                       shares.resize(tonalness.size());
                       std::transform(tonalness.begin(), tonalness.end(), shares.begin(), share);
                       visit({{centre - before, centre + after}, binHz, shares});
                   });
}

} // namespace selebi
