#include "core/files/spooled_source.h"

#include "core/audio/interleave.h"

namespace selebi {
namespace {

constexpr Position spooledBlockSamples = 1 << 16;

class SpooledSource final : public AudioSource {
public:
    SpooledSource(File file, MixShape shape) : file_(std::move(file)), shape_(shape) {}

    [[nodiscard]] int sampleRateHz() const override { return shape_.sampleRateHz; }
    [[nodiscard]] int channelCount() const override { return shape_.channelCount; }
    [[nodiscard]] Position frameCount() const override { return shape_.frameCount; }

    void read(Range range, AudioBuffer& block) const override {
        std::vector<float> frames(range.length() * channelCount());
        if (const Range present = range.within(whole()); !present.empty()) {
            const auto part = std::span(frames).subspan(
                (present.begin - range.begin) * channelCount(), present.length() * channelCount());
            static_cast<void>(file_.readAt(present.begin * channelCount() * Position{sizeof(float)},
                                           std::as_writable_bytes(part)));
        }
        block.resize(channelCount(), range.length());
        deinterleave(frames, block);
    }

private:
    File file_;
    MixShape shape_;
};

} // namespace

SharedSource spooled(AudioStream& stream, MixShape shape, File scratch, const Progress& progress) {
    std::vector<float> frames;
    pullInBlocks(stream, shape, progress, [&](const AudioBuffer& block) {
        interleave(block, frames);
        scratch.write(std::as_bytes(std::span(frames)));
    });
    return std::make_shared<SpooledSource>(std::move(scratch), shape);
}

void pullInBlocks(AudioStream& stream, MixShape shape, const Progress& progress,
                  const std::function<void(const AudioBuffer&)>& visit) {
    AudioBuffer block;
    for (Position at = 0; at < shape.frameCount; at += block.frameCount()) {
        if (progress) {
            progress(static_cast<double>(at) / static_cast<double>(shape.frameCount));
        }
        block.resize(shape.channelCount,
                     std::min(spooledBlockSamples / shape.channelCount, shape.frameCount - at));
        stream.pull(block);
        visit(block);
    }
}

} // namespace selebi
