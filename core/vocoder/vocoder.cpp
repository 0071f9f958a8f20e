#include "core/vocoder/vocoder.h"

#include "core/base/turnstile.h"
#include "core/simd/kernels.h"
#include "core/transform/band_transform.h"
#include "core/transform/overlap_add.h"
#include "core/vocoder/frame_queue.h"
#include "core/vocoder/grain_energy.h"
#include "core/vocoder/work_share.h"

namespace selebi {
namespace {

/// How fast the rotation returns to zero where the map does not stretch, so that the source can
/// take over there without a dip.
constexpr double unwindingTurnsPerSecond = 5.4;

/// One frame on its way through the vocoder.
struct Slot {
    AnalysedFrame analysed;
    RotationStep step; ///< whose gain becomes the rotation itself, which spares the cache
    std::vector<AudioBuffer> grains; ///< of each band
    Spectra guided;                  ///< of the source, when `analysed` is of a guide
};

/// What one thread needs for a run of consecutive frames. Slot 0 holds the frame before the run.
struct Worker {
    BandTransform transform;
    std::unique_ptr<PhaseRule> phaseRule;
    std::vector<Slot> slots;
};

void unwind(std::span<Angle> rotation, double seconds) {
    const double turns = std::min(unwindingTurnsPerSecond * seconds, 0.25);
    const auto most = static_cast<std::int32_t>(angleOfTurns(turns));
    for (Angle& angle : rotation) {
        angle -= static_cast<Angle>(std::clamp(static_cast<std::int32_t>(angle), -most, most));
    }
}

/// Gives `spectra` the gains that an effect has given a frame since its power was measured.
void scaleAsChanged(const AnalysedFrame& changed, Spectra& spectra) {
    for (std::size_t cell = 0; cell < changed.power.size(); ++cell) {
        float power = 0;
        for (const Spectrum& channel : changed.spectra) {
            power += std::norm(channel[cell]);
        }
        const float gain = changed.power[cell] > 0 ? std::sqrt(power / changed.power[cell]) : 1;
        for (Spectrum& channel : spectra) {
            channel[cell] *= gain;
        }
    }
}

/// Threads take runs of frames. Only two short steps depend on the frames before: adding up the
/// rotation, and adding the grains. Runs take those in turn, so the samples are the same for any
/// number of threads.
class Vocoder final : public VocoderStream {
public:
    Vocoder(VocoderSetup setup, Position outputStart)
        : setup_(std::move(setup)),
          layout_(setup_.fftSize, setup_.upperBands, setup_.source->sampleRateHz()),
          share_(shareWork(setup_.fftSize, setup_.source->channelCount(), setup_.threadCount)),
          pool_(share_.threadCount),
          queue_(setup_.planner, firstSourcePosition(outputStart), setup_.longestWindow, pool_),
          workers_(pool_.threadCount()), rotation_(layout_.cellCount() + 1),
          sums_(layout_.bands().size(), OverlapAdd(setup_.source->channelCount(), outputStart)) {}

    Position planUntil(Position source) override {
        return queue_.planUntil(source) - setup_.longestWindow / 2;
    }

    void replan(VocoderSetup setup) override {
        setup_.source = std::move(setup.source);
        setup_.timeMap = std::move(setup.timeMap);
        queue_.setPlanner(std::move(setup.planner));
    }

    void pull(AudioBuffer& block) override {
        if (block.frameCount() == 0) {
            return;
        }
        const Position neededUntil =
            sums_[0].position() + block.frameCount() + setup_.longestWindow / 2;
        while (queue_.front().output < neededUntil) {
            takeBatch(neededUntil);
            renderBatch();
        }
        block.silence();
        for (OverlapAdd& sum : sums_) {
            sum.take(block);
        }
    }

private:
    [[nodiscard]] Position firstSourcePosition(Position outputStart) const {
        const Position output = outputStart - setup_.longestWindow / 2;
        return std::max<Position>(setup_.timeMap.sourcePosition(output), 0);
    }

    /// Leaves in batch_ the last frame done and those to do next, and their audio in audio_.
    void takeBatch(Position neededUntil) {
        const int fewest = pool_.threadCount() > 1 ? 4 * pool_.threadCount() * share_.runLength : 0;
        const int most = std::max(fewest, 512);
        // The very first frame follows itself, and so is not turned.
        batch_ = {batch_.empty() ? queue_.frontStack() : batch_.back()};
        while (std::ssize(batch_) <= fewest ||
               (std::ssize(batch_) <= most && queue_.front().output < neededUntil)) {
            batch_.push_back(queue_.frontStack());
            queue_.pop();
        }
        audioRange_ = Range{batch_.front().bands[0].source, batch_.back().bands[0].source}.widened(
            setup_.longestWindow / 2);
        setup_.source->read(audioRange_, audio_);
        if (setup_.guide) {
            setup_.guide->read(audioRange_, guideAudio_);
        }
    }

    [[nodiscard]] const AudioBuffer& decidingAudio() const {
        return setup_.guide ? guideAudio_ : audio_;
    }

    void renderBatch() {
        Turnstile rotating;
        Turnstile adding;
        const auto runCount =
            static_cast<int>(ceilDivide(std::ssize(batch_) - 1, share_.runLength));
        pool_.forEach(runCount, [&](int run, int thread) {
            const auto rest = std::span(batch_).subspan(Position{run} * share_.runLength);
            const auto stacks =
                rest.first(std::min<std::size_t>(rest.size(), share_.runLength + 1));
            try {
                Worker& worker = workerOf(thread);
                analyse(stacks, worker);
                rotating.pass(run, [&] { advanceRotation(stacks.size(), worker); });
                synthesise(stacks, worker);
                adding.pass(run, [&] { addGrains(stacks, worker); });
            } catch (...) {
                rotating.breakDown();
                adding.breakDown();
                throw;
            }
        });
    }

    Worker& workerOf(int thread) {
        if (!workers_[thread]) {
            const std::size_t cells = layout_.cellCount();
            const Slot slot{.analysed = {.bandFrames = std::vector<Frame>(sums_.size()),
                                         .power = AlignedVector<float>(cells)},
                            .step = {AlignedVector<int>(cells), AlignedVector<Angle>(cells)},
                            .grains = std::vector<AudioBuffer>(sums_.size())};
            workers_[thread] =
                std::make_unique<Worker>(Worker{BandTransform(layout_), setup_.makePhaseRule(),
                                                std::vector(share_.runLength + 1, slot)});
        }
        return *workers_[thread];
    }

    void analyse(std::span<const FrameStack> stacks, Worker& worker) const {
        for (std::size_t index = 0; index < stacks.size(); ++index) {
            const FrameStack& stack = stacks[index];
            AnalysedFrame& analysed = worker.slots[index].analysed;
            analysed.factor = setup_.timeMap.factorAt(static_cast<double>(stack.bands[0].source));
            analysed.pinned = stack.pinned;
            std::copy_n(stack.bands.begin(), sums_.size(), analysed.bandFrames.begin());
            worker.transform.analyse(decidingAudio(), audioRange_.begin, stack.bands,
                                     analysed.spectra);
            simd::power(analysed.spectra, analysed.power);
            if (index > 0) {
                worker.phaseRule->link(worker.slots[index - 1].analysed, analysed,
                                       worker.slots[index].step);
            }
        }
    }

    void advanceRotation(std::size_t slotCount, Worker& worker) {
        for (std::size_t index = 1; index < slotCount; ++index) {
            Slot& slot = worker.slots[index];
            const Frame& frame = slot.analysed.frame();
            const std::span<Angle> rotation = slot.step.gain;
            simd::addPicked(rotation_, slot.step.origin, rotation, rotation);
            if (slot.analysed.factor == 1) {
                const Position hop = frame.output - worker.slots[index - 1].analysed.frame().output;
                unwind(rotation, static_cast<double>(hop) / setup_.source->sampleRateHz());
            }
            if (setup_.effect) {
                setup_.effect(frame, slot.analysed.spectra, rotation);
            }
            std::copy(rotation.begin(), rotation.end(), rotation_.begin());
        }
    }

    void synthesise(std::span<const FrameStack> stacks, Worker& worker) const {
        for (std::size_t index = 1; index < stacks.size(); ++index) {
            Slot& slot = worker.slots[index];
            const Frame& frame = slot.analysed.frame();
            const auto makeGrains = [&](Spectra& spectra) {
                worker.transform.synthesise(spectra, slot.step.gain, slot.step.amplitude,
                                            stacks[index].bands, slot.grains);
            };
            if (setup_.guide) {
                worker.transform.analyse(audio_, audioRange_.begin, stacks[index].bands,
                                         slot.guided);
                if (setup_.effect) {
                    scaleAsChanged(slot.analysed, slot.guided);
                }
            }
            float gain = 1;
            if (!setup_.guide || setup_.restoresEnergy) {
                makeGrains(slot.analysed.spectra);
            }
            if (setup_.restoresEnergy) {
                gain = gainToRestoreEnergy(decidingAudio(),
                                           frame.sourceRange().begin - audioRange_.begin,
                                           worker.transform.window(0, frame), slot.grains[0]);
            }
            if (setup_.guide) {
                makeGrains(slot.guided);
            }
            if (setup_.restoresEnergy) {
                scaleGrain(gain, slot.grains[0]);
            }
        }
    }

    void addGrains(std::span<const FrameStack> stacks, Worker& worker) {
        for (std::size_t band = 0; band < sums_.size(); ++band) {
            for (std::size_t index = 1; index < stacks.size(); ++index) {
                const Frame& frame = stacks[index].bands[band];
                const auto window = worker.transform.window(band, frame);
                sums_[band].add(worker.slots[index].grains[band], frame.outputRange().begin, window,
                                window);
            }
        }
    }

    VocoderSetup setup_;
    BandLayout layout_;
    WorkShare share_;
    ThreadPool pool_;
    FrameQueue queue_;
    std::vector<std::unique_ptr<Worker>> workers_;
    AlignedVector<Angle> rotation_; ///< of the last frame done, then a 0 at RotationStep::restart()
    std::vector<OverlapAdd> sums_;  ///< of each band
    std::vector<FrameStack> batch_;
    Range audioRange_;
    AudioBuffer audio_;
    AudioBuffer guideAudio_;
};

} // namespace

std::unique_ptr<VocoderStream> startVocoder(VocoderSetup setup, Position outputStart) {
    return std::make_unique<Vocoder>(std::move(setup), outputStart);
}

} // namespace selebi
