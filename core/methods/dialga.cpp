#include "core/methods/dialga.h"

#include "core/analysis/squeezing.h"
#include "core/audio/continued_source.h"
#include "core/base/message.h"
#include "core/base/thread_pool.h"
#include "core/methods/cached_events.h"
#include "core/methods/phase_vocoder.h"
#include "core/methods/split_methods.h"
#include "core/simd/kernels.h"
#include "core/transform/nsdgt.h"

// Akaishi, Yatabe and Oikawa, "Improving phase-vocoder-based time stretching by time-directional
// spectrogram squeezing", 2023, as Section III of the SELEBI paper describes it.

namespace selebi {
namespace {

/// Half the frames of SELEBI's grid: they give the same result in little over half the time.
constexpr int dialgaOverlap = 8;

FrameGrid dialgaGrid(const StretchJob& job) {
    return {job.timeMap,
            parameters::windowLength(job.settings, job.source->sampleRateHz()) / dialgaOverlap};
}

/// SELEBI's events. DIALGA has no compression rate, and squeezes each of them fully.
std::vector<Event> detectDialgaEvents(const AudioSource& source, const Settings& settings,
                                      Range range) {
    std::vector<Event> events = parameters::detectEvents(source, settings, range);
    for (Event& event : events) {
        event.rate = 1;
    }
    return events;
}

/// The gains of any frame of the grid. They are made in fixed blocks of frames, so they do
/// not depend on where the asking began.
class Squeezer {
public:
    explicit Squeezer(const StretchJob& job)
        : source_(std::make_shared<ContinuedSource>(job.guideOrSource())), grid_(dialgaGrid(job)),
          settings_(parameters::detectionSettings(job.settings, job.source->sampleRateHz())),
          events_(cachedEvents(job, detectDialgaEvents)),
          pool_(std::make_shared<ThreadPool>(std::min(job.threadCount, mostThreads()))),
          blockFrames_(framesPerBlock()) {}

    [[nodiscard]] std::span<const float> gainsOf(const Frame& frame) {
        const Position index = grid_.firstIndexFrom(frame.source);
        const Position block = floorDivide(index, blockFrames_);
        if (block < firstBlock_ || block >= firstBlock_ + std::ssize(blocks_)) {
            // The vocoder's threads all wait for this, so their cores are free.
            firstBlock_ = block;
            blocks_.assign(blocks_.empty() ? 1 : pool_->threadCount(), {0, 0});
            pool_->forEach(static_cast<int>(blocks_.size()), [&](int offset, int /*thread*/) {
                blocks_[offset] = squeeze(block + offset);
            });
        }
        return blocks_[block - firstBlock_].row(index - block * blockFrames_);
    }

private:
    /// Each holds a block, so this bounds the memory.
    [[nodiscard]] int mostThreads() const { return settings_.windowLength > 8192 ? 2 : 3; }

    /// Fewer for long windows or many channels, which keeps the widest formats under 100 MB.
    [[nodiscard]] int framesPerBlock() const {
        const bool isWide = settings_.windowLength > 8192 || source_->channelCount() > 8;
        return isWide ? 32 : std::min((1 << 20) / settings_.windowLength, 256);
    }

    [[nodiscard]] simd::Table squeeze(Position block) const {
        std::vector<Frame> frames;
        for (Position index = block * blockFrames_; index < (block + 1) * blockFrames_; ++index) {
            frames.push_back(grid_.frameAt(grid_.source(index), settings_.windowLength));
        }
        return squeezingGains(*source_, grid_.timeMap(), settings_.thresholds, *events_, frames);
    }

    SharedSource source_;
    FrameGrid grid_;
    DetectionSettings settings_;
    std::shared_ptr<EventCache> events_;
    std::shared_ptr<ThreadPool> pool_;
    Position blockFrames_;
    Position firstBlock_ = 0;
    std::vector<simd::Table> blocks_;
};

/// The vocoder's FFT is longer than the window, so its bins lie between those of the gains.
class SqueezingEffect {
public:
    explicit SqueezingEffect(const StretchJob& job) : squeezer_(job) {}

    void operator()(const Frame& frame, Spectra& spectra, std::span<Angle> /*rotation*/) {
        const auto gains = squeezer_.gainsOf(frame);
        if (std::all_of(gains.begin(), gains.end(), [](float gain) { return gain == 1; })) {
            return;
        }
        const int lastGain = static_cast<int>(gains.size()) - 1;
        const int lastBin = static_cast<int>(spectra.front().size()) - 1;
        const float step = static_cast<float>(lastGain) / static_cast<float>(lastBin);
        factors_.resize(lastBin + 1);
        for (int bin = 0; bin <= lastBin; ++bin) {
            const float at = step * static_cast<float>(bin);
            const int below = std::min(static_cast<int>(at), lastGain - 1);
            factors_[bin] =
                gains[below] + (at - static_cast<float>(below)) * (gains[below + 1] - gains[below]);
        }
        for (Spectrum& spectrum : spectra) {
            simd::multiply(factors_, spectrum);
        }
    }

private:
    Squeezer squeezer_;
    Spectrum factors_;
};

std::unique_ptr<AudioStream> startDialga(const StretchJob& job, Position outputStart) {
    VocoderSetup setup = paperVocoder(
        job, static_cast<parameters::Phase>(job.settings.getInteger(parameters::phase())));
    setup.planner = overlappingPlanner(job, dialgaOverlap);
    if (job.timeMap.largestFactor() > 1) {
        setup.effect = SqueezingEffect(job);
    }
    return startVocoder(std::move(setup), outputStart);
}

void visitSqueezed(const StretchJob& job, Range range, const Layer::Visitor& visit) {
    const int length = parameters::windowLength(job.settings, job.source->sampleRateHz());
    const double binHz = static_cast<double>(job.source->sampleRateHz()) / length;
    const FrameGrid grid = dialgaGrid(job);
    const ContinuedSource source(job.source);
    Squeezer squeezer(job);
    Nsdgt transform(length);
    AudioBuffer audio;
    Spectra spectra;
    std::vector<float> amplitudes(transform.binCount());
    const auto edge = [&](Position index) {
        return ceilDivide(grid.source(index - 1) + grid.source(index), 2);
    };
    for (Position index = grid.firstIndexFrom(range.begin) - 1; edge(index) < range.end; ++index) {
        if (edge(index + 1) <= range.begin) {
            continue;
        }
        const Frame frame = grid.frameAt(grid.source(index), length);
        source.read(frame.sourceRange(), audio);
        transform.analyse(audio, frame.sourceRange().begin, frame, spectra);
        simd::magnitude(spectra, amplitudes);
        const double scale = 4 / (length * std::sqrt(source.channelCount()));
        simd::multiply(amplitudes, squeezer.gainsOf(frame), static_cast<float>(scale), amplitudes);
        visit({{edge(index), edge(index + 1)}, binHz, amplitudes});
    }
}

} // namespace

Method dialgaMethod() {
    return {.id = "dialga",
            .name = "DIALGA",
            .summary =
                translatable("Core", "SELEBI's forerunner: squeezes each hit's spectrogram "
                                     "in time before stretching. A reconstruction from a "
                                     "short description, which may differ from the original."),
            .parameters = parameters::detectionAnd({parameters::window(), parameters::phase()}),
            .start = startDialga,
            .plan = [](const StretchJob& job,
                       Range range) { return overlappingPlanner(job, dialgaOverlap)(range); },
            .detectEvents = detectDialgaEvents,
            .detectionSettings = parameters::detectionSettings,
            .layers = {{.key = "squeezed",
                        .title = translatable("Core", "Squeezed spectrogram"),
                        .scale = Layer::Scale::Amplitude,
                        .visit = visitSqueezed}}};
}

} // namespace selebi
