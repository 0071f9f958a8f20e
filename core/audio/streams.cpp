#include "core/audio/streams.h"

#include "core/base/denormals.h"

namespace selebi {
namespace {

class SourceStream final : public AudioStream {
public:
    SourceStream(SharedSource source, Position start) : source_(std::move(source)), at_(start) {}

    void pull(AudioBuffer& block) override {
        source_->read({at_, at_ + block.frameCount()}, block);
        at_ += block.frameCount();
    }

private:
    SharedSource source_;
    Position at_;
};

class EndedStream final : public AudioStream {
public:
    EndedStream(std::unique_ptr<AudioStream> endless, Position length)
        : endless_(std::move(endless)), framesLeft_(length) {}

    void pull(AudioBuffer& block) override {
        const DenormalsAsZero fastFades; // every render is pulled through here
        if (block.frameCount() <= framesLeft_) {
            endless_->pull(block);
        } else {
            block.silence();
            if (framesLeft_ > 0) {
                block.copy(pullFrames(*endless_, block.channelCount(), framesLeft_),
                           {0, framesLeft_}, 0);
            }
        }
        framesLeft_ -= block.frameCount();
    }

private:
    std::unique_ptr<AudioStream> endless_;
    Position framesLeft_;
};

class DelayedStream final : public AudioStream {
public:
    DelayedStream(std::unique_ptr<AudioStream> sound, Position delay)
        : sound_(std::move(sound)), silenceLeft_(delay) {}

    void pull(AudioBuffer& block) override {
        const Position silent = std::min(silenceLeft_, block.frameCount());
        const Position rest = block.frameCount() - silent;
        silenceLeft_ -= silent;
        block.silence();
        block.copy(pullFrames(*sound_, block.channelCount(), rest), {0, rest}, silent);
    }

private:
    std::unique_ptr<AudioStream> sound_;
    Position silenceLeft_;
};

class PartlyChangedStream final : public AudioStream {
public:
    PartlyChangedStream(std::unique_ptr<AudioStream> sound, Range part,
                        std::function<void(AudioBuffer&)> change)
        : sound_(std::move(sound)), part_(part), change_(std::move(change)) {}

    void pull(AudioBuffer& block) override {
        const Range wanted{at_, at_ + block.frameCount()};
        const Range held = wanted.within(part_);
        at_ = wanted.end;
        if (held.empty()) {
            sound_->pull(block);
            return;
        }
        const auto pass = [&](Range range) {
            block.copy(pullFrames(*sound_, block.channelCount(), range.length()),
                       {0, range.length()}, range.begin - wanted.begin);
        };
        pass({wanted.begin, held.begin});
        if (held.begin == part_.begin) {
            changed_ = pullFrames(*sound_, block.channelCount(), part_.length());
            change_(changed_);
        }
        block.copy(changed_, {held.begin - part_.begin, held.end - part_.begin},
                   held.begin - wanted.begin);
        if (held.end == part_.end) {
            changed_ = {};
        }
        pass({held.end, wanted.end});
    }

private:
    std::unique_ptr<AudioStream> sound_;
    Range part_;
    std::function<void(AudioBuffer&)> change_;
    AudioBuffer changed_;
    Position at_ = 0;
};

class Excerpt final : public AudioSource {
public:
    Excerpt(SharedSource source, Range range) : source_(std::move(source)), range_(range) {}

    [[nodiscard]] int sampleRateHz() const override { return source_->sampleRateHz(); }
    [[nodiscard]] int channelCount() const override { return source_->channelCount(); }
    [[nodiscard]] Position frameCount() const override { return range_.length(); }

    void read(Range range, AudioBuffer& block) const override {
        source_->read({range_.begin + range.begin, range_.begin + range.end}, block);
        const Position before = std::clamp<Position>(-range.begin, 0, range.length());
        const Position after = std::clamp<Position>(range.end - frameCount(), 0, range.length());
        for (int channel = 0; channel < channelCount(); ++channel) {
            std::ranges::fill(block.channel(channel).first(before), 0.0F);
            std::ranges::fill(block.channel(channel).last(after), 0.0F);
        }
    }

private:
    SharedSource source_;
    Range range_;
};

} // namespace

std::unique_ptr<AudioStream> streamOf(SharedSource source, Position start) {
    return std::make_unique<SourceStream>(std::move(source), start);
}

std::unique_ptr<AudioStream> endedAfter(std::unique_ptr<AudioStream> stream, Position length) {
    return std::make_unique<EndedStream>(std::move(stream), length);
}

std::unique_ptr<AudioStream> afterSilence(std::unique_ptr<AudioStream> stream, Position length) {
    if (length <= 0) {
        return stream;
    }
    return std::make_unique<DelayedStream>(std::move(stream), length);
}

std::unique_ptr<AudioStream> withPartChanged(std::unique_ptr<AudioStream> stream, Range part,
                                             std::function<void(AudioBuffer&)> change) {
    return std::make_unique<PartlyChangedStream>(std::move(stream), part, std::move(change));
}

SharedSource excerptOf(SharedSource source, Range range) {
    if (range == source->whole()) {
        return source;
    }
    return std::make_shared<Excerpt>(std::move(source), range);
}

AudioBuffer pullFrames(AudioStream& stream, int channelCount, Position frameCount) {
    AudioBuffer frames(channelCount, frameCount);
    if (frameCount > 0) {
        stream.pull(frames);
    }
    return frames;
}

void PiecewiseStream::pull(AudioBuffer& block) {
    for (Position done = 0; done < block.frameCount();) {
        if (used_ == piece_.frameCount()) {
            makePiece(piece_);
            used_ = 0;
        }
        const Position count = std::min(piece_.frameCount() - used_, block.frameCount() - done);
        block.copy(piece_, {used_, used_ + count}, done);
        used_ += count;
        done += count;
    }
}

} // namespace selebi
