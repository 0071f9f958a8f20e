#include "tests/support/stream_rig.h"

#include "core/audio/interleave.h"

namespace selebi::test {
namespace {

AudioBuffer bufferOfFrames(std::span<const float> frames, int channelCount) {
    AudioBuffer audio(channelCount, std::ssize(frames) / channelCount);
    deinterleave(frames, audio);
    return audio;
}

} // namespace

StreamRig::StreamRig(libselebi::Stream& stream, const AudioBuffer& input, Position outputFrames,
                     std::vector<StreamChange> changes)
    : stream_(stream), channelCount_(input.channelCount()), output_(outputFrames * channelCount_),
      changes_(std::move(changes)) {
    interleave(input, input_);
}

bool StreamRig::feed(Position blockLength) {
    const Position length = std::ssize(input_) / channelCount_;
    bool isFine = true;
    while (isFine) {
        const bool mayChange = nextChange_ < changes_.size();
        if (mayChange && changes_[nextChange_].at == written_) {
            const StreamChange& change = changes_[nextChange_++];
            isFine = stream_.setFactor(change.factor) == SELEBI_OK &&
                     stream_.setPitch(change.semitones) == SELEBI_OK;
            continue;
        }
        Position count = stream_.inputNeeded(blockLength);
        if (count == 0) {
            break;
        }
        count = mayChange ? std::min(count, changes_[nextChange_].at - written_) : count;
        count = written_ < length ? std::min(count, length - written_) : count;
        isFine =
            (written_ < length ? stream_.write({&input_[written_ * channelCount_], nullptr, count})
                               : stream_.writeSilence(count)) == SELEBI_OK;
        written_ += count;
    }
    return isFine;
}

bool StreamRig::run(std::span<const Position> blockLengths) {
    const Position length = std::ssize(output_) / channelCount_;
    for (Position at = 0, block = 0; at < length; ++block) {
        const Position count = std::min(blockLengths[block % blockLengths.size()], length - at);
        if (!feed(count) ||
            stream_.read({&output_[at * channelCount_], nullptr, count}) != SELEBI_OK) {
            return false;
        }
        at += count;
    }
    return true;
}

AudioBuffer StreamRig::output() const {
    return bufferOfFrames(output_, channelCount_);
}

AudioBuffer stretchedBy(const libselebi::Settings& settings, const AudioBuffer& input) {
    std::vector<float> frames;
    interleave(input, frames);
    return bufferOfFrames(settings.stretch(frames), input.channelCount());
}

} // namespace selebi::test
