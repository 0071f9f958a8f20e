#include "core/audio/gliding_resampler.h"

#include "core/audio/path_reader.h"
#include "core/audio/resampler.h"
#include "core/audio/streams.h"

namespace selebi {
namespace {

constexpr Position glidePieceFrames = 1024;

class GlidingStream final : public PiecewiseStream {
public:
    GlidingStream(std::shared_ptr<const ReadPath> path, const StreamedSound& sound,
                  Position outputStart)
        : path_(std::move(path)), reader_(path_->highestSpeed()), reach_(reader_.reach()),
          output_(outputStart), held_(sound.channelCount, 0) {
        const Position first = inputFrameAt(outputStart) - reach_;
        const Range part{std::max<Position>(first, 0), sound.frameCount};
        heldRange_ = {first, first};
        input_ = withEndsMirrored(sound.start(part.begin), part, part.begin - first, reach_);
    }

private:
    [[nodiscard]] Position inputFrameAt(Position output) const {
        return static_cast<Position>(path_->at(static_cast<double>(output)).input);
    }

    void hold(Range wanted) {
        const AudioBuffer fresh =
            pullFrames(*input_, held_.channelCount(), wanted.end - heldRange_.end);
        spare_.resize(held_.channelCount(), wanted.length());
        spare_.copy(held_, {wanted.begin - heldRange_.begin, heldRange_.length()}, 0);
        spare_.copy(fresh, {0, fresh.frameCount()}, heldRange_.end - wanted.begin);
        std::swap(held_, spare_);
        heldRange_ = wanted;
    }

    void makePiece(AudioBuffer& piece) override {
        hold({inputFrameAt(output_) - reach_, inputFrameAt(output_ + glidePieceFrames) + reach_});
        piece.resize(held_.channelCount(), glidePieceFrames);
        reader_.read(*path_, output_, held_, heldRange_.begin, piece);
        output_ += glidePieceFrames;
    }

    std::shared_ptr<const ReadPath> path_;
    PathReader reader_;
    Position reach_;
    Position output_;
    std::unique_ptr<AudioStream> input_;
    AudioBuffer held_;
    AudioBuffer spare_;
    Range heldRange_;
};

} // namespace

std::unique_ptr<AudioStream> resampleAlong(std::shared_ptr<const ReadPath> path,
                                           const StreamedSound& sound, Position outputStart) {
    return std::make_unique<GlidingStream>(std::move(path), sound, outputStart);
}

} // namespace selebi
