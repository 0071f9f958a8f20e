#include "core/render/loop_seam.h"

#include "core/audio/seam.h"
#include "core/audio/streams.h"

#include <cmath>

namespace selebi {
namespace {

constexpr double seamStudySeconds = 0.05;

class SeamStream final : public AudioStream {
public:
    SeamStream(LoopedSound sound, Position start, Position studyLength)
        : sound_(std::move(sound)), end_{sound_.frameCount - studyLength, sound_.frameCount},
          body_(sound_.start(std::min(start, end_.begin))), at_(start) {}

    void pull(AudioBuffer& block) override {
        const Range wanted{at_, at_ + block.frameCount()};
        at_ = wanted.end;
        if (wanted.end <= end_.begin) {
            body_->pull(block);
            return;
        }
        block.silence();
        const Position before = std::max<Position>(0, end_.begin - wanted.begin);
        block.copy(pullFrames(*body_, sound_.channelCount, before), {0, before}, 0);
        if (tail_.frameCount() == 0) {
            mend();
        }
        const Range part = wanted.within(end_);
        block.copy(tail_, {part.begin - end_.begin, part.end - end_.begin}, before);
    }

private:
    void mend() {
        tail_ = pullFrames(*body_, sound_.channelCount, end_.length());
        const AudioBuffer head = pullFrames(*sound_.start(0), sound_.channelCount, end_.length());
        for (int channel = 0; channel < sound_.channelCount; ++channel) {
            mendSeam(tail_.channel(channel), head.channel(channel), sound_.sampleRateHz);
        }
    }

    LoopedSound sound_;
    Range end_;
    std::unique_ptr<AudioStream> body_;
    Position at_;
    AudioBuffer tail_;
};

} // namespace

std::unique_ptr<AudioStream> withMendedSeam(LoopedSound sound, Position start) {
    const Position studyLength = std::min<Position>(
        sound.frameCount / 2, std::llround(seamStudySeconds * sound.sampleRateHz));
    if (studyLength == 0) {
        return sound.start(start);
    }
    return std::make_unique<SeamStream>(std::move(sound), start, studyLength);
}

} // namespace selebi
