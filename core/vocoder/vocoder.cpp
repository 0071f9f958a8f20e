#include "core/vocoder/vocoder.h"

#include "core/base/turnstile.h"
#include "core/simd/kernels.h"
#include "core/transform/nsdgt.h"
#include "core/transform/overlap_add.h"
#include "core/vocoder/frame_queue.h"

#include <numeric>

namespace selebi {
namespace {

/// How fast the rotation returns to zero where the map does not stretch, so that the source can
/// take over there without a dip.
constexpr double unwindingTurnsPerSecond = 5.4;

/// One frame on its way through the vocoder.
struct Slot {
    AnalysedFrame analysed;
    RotationStep step;
    std::vector<Angle> rotation;
    AudioBuffer grain;
};

/// What one thread needs for a run of consecutive frames. Slot 0 holds the frame before the run.
struct Worker {
    Nsdgt transform;
    std::unique_ptr<PhaseRule> phaseRule;
    std::vector<Slot> slots;
    Spectrum phasors;
    HannWindows windows;
};

/// As many frames as stay in a core's cache, yet enough to make the extra first frame cheap.
int runLengthFor(const VocoderSetup& setup) {
    constexpr Position cacheBytes = 1 << 20;
    const Position frameBytes = Position{setup.fftSize} * (6 * setup.source->channelCount() + 8);
    return static_cast<int>(std::clamp<Position>(cacheBytes / frameBytes, 6, 16));
}

/// Threads take runs of frames. Only two short steps depend on the frames before: adding up the
/// rotation, and adding the grains. Runs take those in turn, so the samples are the same for any
/// number of threads.
class Vocoder final : public AudioStream {
public:
    Vocoder(VocoderSetup setup, Position outputStart)
        : setup_(std::move(setup)), runLength_(runLengthFor(setup_)), pool_(setup_.threadCount),
          queue_(setup_.planner, firstSourcePosition(outputStart), setup_.longestWindow, pool_),
          workers_(pool_.threadCount()), rotation_(setup_.fftSize / 2 + 1),
          sum_(setup_.source->channelCount(), outputStart), frames_{queue_.front()} {}

    void pull(AudioBuffer& block) override {
        const Position neededUntil =
            sum_.position() + block.frameCount() + setup_.longestWindow / 2;
        while (queue_.front().output < neededUntil) {
            takeBatch(neededUntil);
            renderBatch();
        }
        block.silence();
        sum_.take(block);
    }

private:
    [[nodiscard]] Position firstSourcePosition(Position outputStart) const {
        const Position output = outputStart - setup_.longestWindow / 2;
        return std::max<Position>(setup_.timeMap.sourcePosition(output), 0);
    }

    /// Leaves in frames_ the last frame done and the batch after it, and their audio in audio_.
    void takeBatch(Position neededUntil) {
        const int fewest = pool_.threadCount() > 1 ? 4 * pool_.threadCount() * runLength_ : 0;
        const int most = std::max(fewest, 512);
        frames_ = {frames_.back()};
        while (std::ssize(frames_) <= fewest ||
               (std::ssize(frames_) <= most && queue_.front().output < neededUntil)) {
            frames_.push_back(queue_.front());
            queue_.pop();
        }
        audioRange_ =
            Range{frames_.front().source, frames_.back().source}.widened(setup_.longestWindow / 2);
        setup_.source->read(audioRange_, audio_);
    }

    void renderBatch() {
        Turnstile rotating;
        Turnstile adding;
        const Position frameCount = std::ssize(frames_) - 1;
        pool_.forEach(static_cast<int>(ceilDivide(frameCount, runLength_)),
                      [&](int run, int thread) {
                          const Position first = Position{run} * runLength_;
                          const Position count = std::min<Position>(runLength_, frameCount - first);
                          try {
                              Worker& worker = workerOf(thread);
                              const auto slots = std::span(worker.slots).subspan(1, count);
                              analyse(std::span(frames_).subspan(first, count + 1), worker);
                              rotating.pass(run, [&] {
                                  for (Position index = 0; index < count; ++index) {
                                      advanceRotation(frames_[first + index], slots[index]);
                                  }
                              });
                              for (Slot& slot : slots) {
                                  synthesise(slot, worker);
                              }
                              adding.pass(run, [&] {
                                  for (const Slot& slot : slots) {
                                      sum_.add(slot.grain, slot.analysed.frame);
                                  }
                              });
                          } catch (...) {
                              rotating.breakDown();
                              adding.breakDown();
                              throw;
                          }
                      });
    }

    Worker& workerOf(int thread) {
        if (!workers_[thread]) {
            const std::size_t bins = rotation_.size();
            const Slot slot{.analysed = {.power = AlignedVector<float>(bins)},
                            .step = {std::vector<int>(bins), std::vector<Angle>(bins)},
                            .rotation = std::vector<Angle>(bins)};
            workers_[thread] =
                std::make_unique<Worker>(Worker{Nsdgt(setup_.fftSize), setup_.makePhaseRule(),
                                                std::vector(runLength_ + 1, slot), Spectrum(bins)});
        }
        return *workers_[thread];
    }

    void analyse(std::span<const Frame> frames, Worker& worker) const {
        for (std::size_t index = 0; index < frames.size(); ++index) {
            Slot& slot = worker.slots[index];
            slot.analysed.frame = frames[index];
            worker.transform.analyse(audio_, audioRange_.begin, frames[index],
                                     slot.analysed.spectra);
            simd::power(slot.analysed.spectra, slot.analysed.power);
            if (index > 0) {
                worker.phaseRule->link(worker.slots[index - 1].analysed, slot.analysed, slot.step);
            }
        }
    }

    void advanceRotation(const Frame& previous, Slot& slot) {
        const Frame& frame = slot.analysed.frame;
        for (std::size_t bin = 0; bin < rotation_.size(); ++bin) {
            slot.rotation[bin] = rotation_[slot.step.origin[bin]] + slot.step.gain[bin];
        }
        if (setup_.timeMap.factorAt(static_cast<double>(frame.source)) == 1) {
            unwind(slot.rotation, frame.output - previous.output);
        }
        if (setup_.effect) {
            setup_.effect(frame, slot.analysed.spectra, slot.rotation);
        }
        rotation_ = slot.rotation;
    }

    void unwind(std::span<Angle> rotation, Position hop) const {
        const double seconds = static_cast<double>(hop) / setup_.source->sampleRateHz();
        const auto most = static_cast<std::int32_t>(
            angleOfTurns(std::min(unwindingTurnsPerSecond * seconds, 0.25)));
        for (Angle& angle : rotation) {
            angle -= static_cast<Angle>(std::clamp(static_cast<std::int32_t>(angle), -most, most));
        }
    }

    void synthesise(Slot& slot, Worker& worker) const {
        simd::phasors(slot.rotation, worker.phasors);
        for (Spectrum& spectrum : slot.analysed.spectra) {
            simd::multiply(worker.phasors, spectrum);
        }
        const Frame& frame = slot.analysed.frame;
        worker.transform.synthesise(slot.analysed.spectra, frame.windowLength, slot.grain);
        if (setup_.restoresEnergy) {
            restoreEnergy(frame, worker.windows.get(frame.windowLength), slot.grain);
        }
    }

    void restoreEnergy(const Frame& frame, std::span<const float> window,
                       AudioBuffer& grain) const {
        const auto square = [](float value) { return double{value} * value; };
        double wanted = 0;
        double present = 0;
        for (int channel = 0; channel < grain.channelCount(); ++channel) {
            const auto source =
                audio_.channel(channel).subspan(frame.sourceRange().begin - audioRange_.begin);
            wanted += std::transform_reduce(
                window.begin(), window.end(), source.begin(), 0.0, std::plus(),
                [&](float weight, float sample) { return square(weight * weight * sample); });
            const auto samples = grain.channel(channel);
            present +=
                std::transform_reduce(samples.begin(), samples.end(), 0.0, std::plus(), square);
        }
        constexpr double largestGain = 4; // a grain that has all but vanished is left so
        const auto gain = static_cast<float>(
            present > 0 ? std::min(std::sqrt(wanted / present), largestGain) : 1);
        for (int channel = 0; channel < grain.channelCount(); ++channel) {
            for (float& sample : grain.channel(channel)) {
                sample *= gain;
            }
        }
    }

    VocoderSetup setup_;
    int runLength_;
    ThreadPool pool_;
    FrameQueue queue_;
    std::vector<std::unique_ptr<Worker>> workers_;
    std::vector<Angle> rotation_; ///< of the last frame done
    OverlapAdd sum_;
    std::vector<Frame> frames_; ///< the very first frame follows itself, and so is not turned
    Range audioRange_;
    AudioBuffer audio_;
};

} // namespace

std::unique_ptr<AudioStream> startVocoder(VocoderSetup setup, Position outputStart) {
    return std::make_unique<Vocoder>(std::move(setup), outputStart);
}

} // namespace selebi
