#include "core/methods/nspv.h"

#include "core/analysis/onsets.h"
#include "core/audio/continued_source.h"
#include "core/base/message.h"
#include "core/methods/cached_events.h"
#include "core/methods/common_parameters.h"
#include "core/phase/peak_tracking.h"
#include "core/planning/scale_frames.h"
#include "core/simd/kernels.h"
#include "core/transform/nsdgt.h"
#include "core/vocoder/grain_stream.h"

// Ottosen and Dörfler, "A phase vocoder based on nonstationary Gabor frames", 2017.

namespace selebi {
namespace {

struct NspvParameters {
    Parameter threshold{
        .key = "flux-threshold",
        .label = translatable("Core", "Onset threshold"),
        .group = translatable("Core", "Detection"),
        .help = translatable("Core", "How many times faster than usual the spectrum must grow for "
                                     "an onset. Lower it to find more."),
        .scale = Parameter::Scale::Logarithmic,
        .minimum = 1,
        .maximum = 8,
        .defaultValue = 2};
    Parameter scales{.key = "scales",
                     .label = translatable("Core", "Window sizes"),
                     .group = translatable("Core", "Windows"),
                     .help = translatable("Core", "How many window lengths there are, each half "
                                                  "the last. More make onsets sharper, and rough "
                                                  "up the notes that are held through them."),
                     .scale = Parameter::Scale::Integer,
                     .minimum = 2,
                     .maximum = 7,
                     .defaultValue = 5};
    Parameter resetRise{.key = "reset-rise",
                        .label = translatable("Core", "Phase reset"),
                        .group = translatable("Core", "Windows"),
                        .help =
                            translatable("Core", "At an onset, whatever grows by this much "
                                                 "keeps its original phase. Raise it to leave "
                                                 "held notes alone; lower it for crisper hits."),
                        .unit = "dB",
                        .minimum = 0,
                        .maximum = 20,
                        .defaultValue = 2};
};

const NspvParameters& nspvParameters() {
    static const NspvParameters all;
    return all;
}

/// The usual length, or an eighth more where that was rounded down, as to 85 ms at 48 kHz. With
/// no padding and little overlap, so short a window takes bass notes a fifth apart for one.
int longestScale(const Settings& settings, int sampleRateHz) {
    const int usual = parameters::windowLength(settings, sampleRateHz);
    const double wanted = settings.get(parameters::window()) / 1000 * sampleRateHz;
    constexpr int evenAtEveryLevel = 1024;
    return usual < 0.97 * wanted && usual % evenAtEveryLevel == 0 ? usual / 8 * 9 : usual;
}

ScaleLadder ladderOf(const StretchJob& job) {
    constexpr int shortestWindow = 8;
    ScaleLadder ladder{longestScale(job.settings, job.source->sampleRateHz()),
                       job.settings.getInteger(nspvParameters().scales) - 1};
    while (ladder.length(0) < shortestWindow) {
        --ladder.topLevel;
    }
    return ladder;
}

std::vector<Event> detectNspvOnsets(const AudioSource& source, const Settings& settings,
                                    Range range) {
    return findFluxOnsets(source, parameters::windowLength(settings, source.sampleRateHz()) / 2,
                          settings.get(nspvParameters().threshold), range);
}

Planner nspvPlanner(const StretchJob& job, const std::shared_ptr<EventCache>& onsets) {
    return [timeMap = job.timeMap, ladder = ladderOf(job), onsets](Range range) {
        return planScaleFrames(onsets->in(scaleFramesContext(timeMap, ladder, range)), timeMap,
                               ladder, range);
    };
}

/// Analyses each frame with its own count of channels, which the common vocoder cannot.
class ScaleGrains {
public:
    ScaleGrains(const StretchJob& job, std::shared_ptr<EventCache> onsets)
        : source_(std::make_shared<ContinuedSource>(job.source)),
          guide_(job.guide ? std::make_shared<ContinuedSource>(job.guide) : source_),
          onsets_(std::move(onsets)), ladder_(ladderOf(job)),
          tracker_(job.settings.get(nspvParameters().resetRise)) {}

    void operator()(const Frame& frame, OverlapAdd& sum) {
        const int size = ladder_.fftSize(frame.windowLength);
        Nsdgt& transform = transforms_.try_emplace(size, size).first->second;
        const auto analyse = [&](const AudioSource& sound) {
            sound.read(frame.sourceRange(), samples_);
            transform.analyse(samples_, frame.sourceRange().begin, frame, spectra_);
        };
        analyse(*guide_);
        tracker_.turn(frame, !onsets_->in({frame.source, frame.source + 1}).empty(), spectra_);
        if (guide_ != source_) {
            analyse(*source_);
            simd::rotate(tracker_.rotation(), {}, spectra_);
        }
        transform.synthesise(spectra_, frame.windowLength, samples_);
        sum.add(samples_, frame);
    }

private:
    SharedSource source_;
    SharedSource guide_;
    std::shared_ptr<EventCache> onsets_;
    ScaleLadder ladder_;
    PeakTracker tracker_;
    std::map<int, Nsdgt> transforms_;
    AudioBuffer samples_;
    Spectra spectra_;
};

std::unique_ptr<AudioStream> startNspv(const StretchJob& job, Position outputStart) {
    const auto onsets = cachedEvents(job, detectNspvOnsets);
    return startGrains({job.source->channelCount(), job.timeMap, nspvPlanner(job, onsets),
                        ladderOf(job).longestWindow, ScaleGrains(job, onsets), job.threadCount},
                       outputStart);
}

} // namespace

Method nspvMethod() {
    const NspvParameters& own = nspvParameters();
    return {.id = "nspv",
            .name = "NSPV",
            .summary = translatable("Core", "Halves its windows step by step toward each onset, "
                                            "and leaves the onset unstretched. Crisp on melodies "
                                            "and drums; held notes waver as hits pass."),
            .parameters = {own.threshold, parameters::window(), own.scales, own.resetRise},
            .start = startNspv,
            .plan =
                [](const StretchJob& job, Range range) {
                    return nspvPlanner(job, cachedEvents(job, detectNspvOnsets))(range);
                },
            .detectEvents = detectNspvOnsets};
}

} // namespace selebi
