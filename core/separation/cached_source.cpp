#include "core/separation/cached_source.h"

#include "core/base/thread_pool.h"
#include "core/transform/fft.h"

#include <map>

namespace selebi {
namespace {

constexpr double pieceSeconds = 0.186;
/// Pieces that are read at once share the cost of their context, and take more memory.
constexpr Position longestPieceRun = 4;
constexpr Position samplesInARun = 1 << 17;
constexpr Position cachedSamples = 5 << 18;
/// However many channels there are. Readers may be twice as far apart, and in a wide format some
/// pieces are then made twice, which costs less than keeping them.
constexpr Position fewestKeptPieces = 8;

/// Each holds audio and spectrograms while it works, so high rates and wide formats get fewer.
int cacheThreadsFor(Position pieceLength, int channelCount) {
    constexpr Position spectrogramsAsChannels = 14;
    constexpr Position workingSamples = 800'000;
    const Position each = pieceLength * (channelCount + spectrogramsAsChannels);
    return static_cast<int>(
        std::clamp<Position>(workingSamples / each, channelCount > 16 ? 1 : 2, 4));
}

class CachedSource final : public DerivedSource {
public:
    CachedSource(SharedSource costly, int threadCount)
        : DerivedSource(std::move(costly)),
          pieceLength_(windowLengthFor(pieceSeconds, sampleRateHz())),
          runLength_(std::clamp<Position>(samplesInARun / (pieceLength_ * channelCount()), 1,
                                          longestPieceRun)),
          pool_(std::min(threadCount, cacheThreadsFor(pieceLength_, channelCount()))),
          capacity_(std::max<Position>(cachedSamples / (pieceLength_ * channelCount()),
                                       pool_.threadCount() * runLength_ + fewestKeptPieces)) {}

    void read(Range range, AudioBuffer& block) const override {
        block.reset(channelCount(), range.length());
        const std::lock_guard lock(mutex_);
        for (Position index = floorDivide(range.begin, pieceLength_);
             index * pieceLength_ < range.end; ++index) {
            if (!pieces_.contains(index)) {
                makePieces({index, ceilDivide(range.end, pieceLength_)});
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

    /// At first only what is wanted, so that sound starts soon. Later, every thread works ahead.
    void makePieces(Range wanted) const {
        const Position most = pool_.threadCount() * runLength_;
        const Position length =
            madeCount_ < 4 * longestPieceRun ? std::min(wanted.length(), most) : most;
        Range missing{wanted.begin, wanted.begin + 1};
        while (missing.length() < length && !pieces_.contains(missing.end)) {
            ++missing.end;
        }
        std::vector<AudioBuffer> runs(ceilDivide(missing.length(), runLength_));
        pool_.forEach(static_cast<int>(runs.size()), [&](int run, int /*thread*/) {
            const Position first = missing.begin + run * runLength_;
            const Position end = std::min(first + runLength_, missing.end);
            original().read({first * pieceLength_, end * pieceLength_}, runs[run]);
        });
        for (Position offset = 0; offset < missing.length(); ++offset) {
            AudioBuffer& piece = pieces_[missing.begin + offset];
            piece.reset(channelCount(), pieceLength_);
            piece.copy(runs[offset / runLength_], rangeOf(offset % runLength_), 0);
        }
        madeCount_ += missing.length();
    }

    void forgetFarthestFrom(Position index) const {
        while (std::ssize(pieces_) > capacity_) {
            const Position first = pieces_.begin()->first;
            const Position last = pieces_.rbegin()->first;
            pieces_.erase(index - first >= last - index ? first : last);
        }
    }

    Position pieceLength_;
    Position runLength_;
    mutable ThreadPool pool_;
    Position capacity_;
    mutable std::mutex mutex_;
    mutable Position madeCount_ = 0;
    mutable std::map<Position, AudioBuffer> pieces_;
};

} // namespace

SharedSource cachedSource(SharedSource costly, int threadCount) {
    return std::make_shared<CachedSource>(std::move(costly), threadCount);
}

} // namespace selebi
