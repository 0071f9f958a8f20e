#include "core/vocoder/vocoder.h"

#include "core/base/turnstile.h"
#include "core/vocoder/frame_run.h"
#include "core/vocoder/rotation_sum.h"
#include "core/vocoder/work_share.h"

#include <atomic>
#include <optional>

namespace selebi {
namespace {

/// Threads wait for each other at the end of a batch, so each should have several runs in it.
constexpr int fewestRunsPerThread = 4;
constexpr int runsPerThreadAhead = 8;
constexpr int mostFramesAsked = 512;
/// Of all channels, in a batch that is made ahead.
constexpr Position mostSamplesAhead = Position{1} << 20;

BandLayout layoutOf(const VocoderSetup& setup) {
    return {setup.fftSize, setup.upperBands, setup.source->sampleRateHz()};
}

/// Threads take runs of frames. Only two short steps depend on the frames before: adding up the
/// rotation, and adding the grains. Runs take those in turn, so the samples are the same for any
/// number of threads.
class Vocoder final : public VocoderStream {
public:
    Vocoder(VocoderSetup setup, Position outputStart)
        : setup_(std::move(setup)), layout_(layoutOf(setup_)),
          reach_(setup_.longestWindow / 2 + filterReachOf(setup_)),
          share_(setup_.decimates ? shareBandWork(layout_.cellCount(), widest(), setup_.threadCount)
                                  : shareWork(setup_.fftSize, widest(), setup_.threadCount)),
          pool_(share_.threadCount),
          queue_(setup_.planner,
                 std::max<Position>(setup_.timeMap.sourcePosition(outputStart - reach_), 0),
                 setup_.longestWindow, pool_),
          runs_(pool_.threadCount()), rotation_(layout_.cellCount()), position_(outputStart) {
        std::vector<BandSum> sums;
        for (std::size_t band = 0; band < layout_.bands().size(); ++band) {
            sums.emplace_back(setup_.source->channelCount(), outputStart,
                              setup_.decimates ? decimatorFor(layout_, band) : std::nullopt);
        }
        sums_.assign(pool_.threadCount(), sums);
    }

    ~Vocoder() override {
        if (batch_) {
            isAbandoned_ = true;
            batch_->breakDown();
            try {
                pool_.finish();
            } catch (...) { // NOLINT(bugprone-empty-catch): nobody will ask for that sound
            }
        }
    }
    Vocoder(const Vocoder&) = delete;
    Vocoder& operator=(const Vocoder&) = delete;

    Position planUntil(Position source) override { return queue_.planUntil(source) - reach_; }

    void replan(VocoderSetup setup) override {
        setup_.source = std::move(setup.source);
        setup_.timeMap = std::move(setup.timeMap);
        queue_.setPlanner(std::move(setup.planner));
    }

    void pull(AudioBuffer& block) override {
        const Range wanted{position_, position_ + block.frameCount()};
        while (position_ < wanted.end) {
            if (nextPiece_ == readyCount_) {
                makePieces(wanted.end);
            }
            const AudioBuffer& piece = ready_[nextPiece_];
            const Position count =
                std::min(piece.frameCount() - usedOfPiece_, wanted.end - position_);
            block.copy(piece, {usedOfPiece_, usedOfPiece_ + count}, position_ - wanted.begin);
            position_ += count;
            usedOfPiece_ += count;
            if (usedOfPiece_ == piece.frameCount()) {
                ++nextPiece_;
                usedOfPiece_ = 0;
            }
        }
    }

private:
    /// The tasks that the pool is at: some plans, and then runs.
    struct Batch {
        int planCount = 0;
        int runCount = 0;
        Turnstile rotating;
        Turnstile adding;

        void breakDown() {
            rotating.breakDown();
            adding.breakDown();
        }
    };

    [[nodiscard]] int widest() const {
        return std::max(setup_.source->channelCount(),
                        setup_.guide ? setup_.guide->channelCount() : 0);
    }
    [[nodiscard]] bool worksAhead() const { return setup_.worksAhead && pool_.threadCount() > 1; }

    void makePieces(Position wantedUntil) {
        if (!batch_) {
            startBatch(wantedUntil);
        }
        const int runCount = batch_->runCount;
        try {
            pool_.finish();
        } catch (...) {
            batch_.reset();
            throw;
        }
        batch_.reset();
        queue_.takePlans();
        std::swap(ready_, making_);
        readyCount_ = runCount;
        nextPiece_ = 0;
        if (worksAhead()) {
            runsPerThread_ = std::min(2 * runsPerThread_, runsPerThreadAhead);
            startBatch(0);
        }
    }

    /// Leaves in stacks_ the last frame done and those to do next.
    void takeStacks(Position wantedUntil) {
        const Position perThread =
            pool_.threadCount() > 1 ? pool_.threadCount() * share_.runLength : 0;
        // The very first frame follows itself, and so is not turned.
        stacks_ = {stacks_.empty() ? queue_.frontStack() : stacks_.back()};
        const auto wantsMore = [&] {
            const Position count = std::ssize(stacks_) - 1;
            const Frame& first = stacks_.front().bands[0];
            const Frame& last = stacks_.back().bands[0];
            const Position samples =
                std::max(last.source - first.source, last.output - first.output) * widest();
            return count < std::max<Position>(fewestRunsPerThread * perThread, 1) ||
                   (count < runsPerThread_ * perThread && samples < mostSamplesAhead) ||
                   (count < mostFramesAsked && last.output - reach_ < wantedUntil);
        };
        while (wantsMore()) {
            stacks_.push_back(queue_.frontStack());
            queue_.pop();
        }
    }

    void startBatch(Position wantedUntil) {
        takeStacks(wantedUntil);
        const Range range =
            Range{stacks_.front().bands[0].source, stacks_.back().bands[0].source}.widened(reach_);
        audio_.start = range.begin;
        setup_.source->read(range, audio_.source);
        if (setup_.guide) {
            setup_.guide->read(range, audio_.guide);
        }
        const auto runCount =
            static_cast<int>(ceilDivide(std::ssize(stacks_) - 1, share_.runLength));
        making_.resize(std::max<std::size_t>(making_.size(), runCount));
        batch_.emplace();
        batch_->runCount = runCount;
        batch_->planCount = worksAhead() ? queue_.preparePlans(2 * std::ssize(stacks_)) : 0;
        pool_.start(batch_->planCount + runCount, task_);
    }

    void doTask(int index, int thread) {
        try {
            if (isAbandoned_) {
                return;
            }
            if (index < batch_->planCount) {
                queue_.makePlan(index);
            } else {
                doRun(index - batch_->planCount, thread);
            }
        } catch (...) {
            batch_->breakDown();
            throw;
        }
    }

    void doRun(int index, int thread) {
        const auto rest = std::span(stacks_).subspan(Position{index} * share_.runLength);
        const auto stacks = rest.first(std::min<std::size_t>(rest.size(), share_.runLength + 1));
        if (!runs_[thread]) {
            runs_[thread] = std::make_unique<FrameRun>(setup_, layout_, share_.runLength);
        }
        FrameRun& run = *runs_[thread];
        run.analyse(stacks, audio_);
        batch_->rotating.pass(index, [&] { rotation_.advance(setup_, run, stacks.size()); });
        run.synthesise(stacks, audio_);
        batch_->adding.pass(index, [&] {
            std::vector<BandSum>& sums = sums_[thread];
            for (std::size_t band = 0; band < sums.size() && thread != lastAdder_; ++band) {
                sums[band].continueFrom(sums_[lastAdder_][band]);
            }
            lastAdder_ = thread;
            run.addGrains(stacks, sums);
            takeFinished(sums, stacks.back().bands[0].output - reach_, making_[index]);
        });
    }

    void takeFinished(std::span<BandSum> sums, Position end, AudioBuffer& piece) const {
        piece.reset(setup_.source->channelCount(), std::max<Position>(end - sums[0].position(), 0));
        for (std::size_t band = 0; band < sums.size() && piece.frameCount() > 0; ++band) {
            sums[band].take(piece);
        }
    }

    VocoderSetup setup_;
    BandLayout layout_;
    int reach_; ///< of a frame, on either side
    WorkShare share_;
    ThreadPool pool_;
    FrameQueue queue_;
    std::vector<std::unique_ptr<FrameRun>> runs_; ///< of each thread
    RotationSum rotation_;
    std::vector<std::vector<BandSum>> sums_; ///< of each thread, for each band
    int lastAdder_ = 0;                      ///< the thread whose sums are up to date

    ThreadPool::Task task_ = [this](int index, int thread) { doTask(index, thread); };
    std::optional<Batch> batch_;
    std::atomic<bool> isAbandoned_ = false;
    int runsPerThread_ = fewestRunsPerThread;
    std::vector<FrameStack> stacks_;
    RunAudio audio_;
    std::vector<AudioBuffer> making_; ///< the sound that each run of the batch finishes

    std::vector<AudioBuffer> ready_; ///< likewise, of the batch before
    int readyCount_ = 0;
    int nextPiece_ = 0;
    Position usedOfPiece_ = 0;
    Position position_;
};

} // namespace

int filterReachOf(const VocoderSetup& setup) {
    const BandLayout layout = layoutOf(setup);
    int most = 0;
    for (std::size_t band = 0; band < layout.bands().size() && setup.decimates; ++band) {
        most = std::max(most, decimatedReach(layout, band));
    }
    return most;
}

std::unique_ptr<VocoderStream> startVocoder(VocoderSetup setup, Position outputStart) {
    return std::make_unique<Vocoder>(std::move(setup), outputStart);
}

} // namespace selebi
