#include "core/separation/cached_source.h"

#include "core/base/thread_pool.h"
#include "core/transform/fft.h"

#include <map>

namespace selebi {
namespace {

constexpr double pieceSeconds = 0.74;
constexpr Position cachedSamples = 2 << 20;
/// Each holds spectrograms while it works, so more would cost much memory.
constexpr int mostCacheThreads = 4;

class CachedSource final : public DerivedSource {
public:
    CachedSource(SharedSource costly, int threadCount)
        : DerivedSource(std::move(costly)),
          pieceLength_(windowLengthFor(pieceSeconds, sampleRateHz())),
          pool_(std::min(threadCount, mostCacheThreads)),
          capacity_(std::max<Position>(cachedSamples / (pieceLength_ * channelCount()),
                                       pool_.threadCount() + 4)) {}

    void read(Range range, AudioBuffer& block) const override {
        block.reset(channelCount(), range.length());
        const std::lock_guard lock(mutex_);
        for (Position index = floorDivide(range.begin, pieceLength_);
             index * pieceLength_ < range.end; ++index) {
            if (!pieces_.contains(index)) {
                makePiecesFrom(index);
            }
            const Position start = index * pieceLength_;
            const Range part = rangeOf(index).within(range);
            block.copy(pieces_[index], {part.begin - start, part.end - start},
                       part.begin - range.begin);
            forgetFarthestFrom(index);
        }
    }

private:
    [[nodiscard]] Range rangeOf(Position index) const {
        return {index * pieceLength_, (index + 1) * pieceLength_};
    }

    /// Threads that would be idle work ahead.
    void makePiecesFrom(Position first) const {
        int count = 1;
        while (count < pool_.threadCount() && !pieces_.contains(first + count)) {
            ++count;
        }
        std::vector<AudioBuffer> made(count);
        pool_.forEach(count, [&](int index, int /*thread*/) {
            original().read(rangeOf(first + index), made[index]);
        });
        for (int index = 0; index < count; ++index) {
            pieces_[first + index] = std::move(made[index]);
        }
    }

    void forgetFarthestFrom(Position index) const {
        while (std::ssize(pieces_) > capacity_) {
            const Position first = pieces_.begin()->first;
            const Position last = pieces_.rbegin()->first;
            pieces_.erase(index - first >= last - index ? first : last);
        }
    }

    Position pieceLength_;
    mutable ThreadPool pool_;
    Position capacity_;
    mutable std::mutex mutex_;
    mutable std::map<Position, AudioBuffer> pieces_;
};

} // namespace

SharedSource cachedSource(SharedSource costly, int threadCount) {
    return std::make_shared<CachedSource>(std::move(costly), threadCount);
}

} // namespace selebi
