#include "core/audio/mixing.h"

#include <algorithm>

namespace selebi {
namespace {

class CombinedSource : public AudioSource {
public:
    CombinedSource(std::vector<SharedSource> sources, MixShape shape)
        : sources_(std::move(sources)), shape_(shape) {}

    [[nodiscard]] int sampleRateHz() const override { return shape_.sampleRateHz; }
    [[nodiscard]] int channelCount() const override { return shape_.channelCount; }
    [[nodiscard]] Position frameCount() const override { return shape_.frameCount; }

protected:
    [[nodiscard]] const std::vector<SharedSource>& sources() const { return sources_; }

private:
    std::vector<SharedSource> sources_;
    MixShape shape_;
};

class MixedSource final : public CombinedSource {
public:
    using CombinedSource::CombinedSource;

    void read(Range range, AudioBuffer& block) const override {
        // Rounded once, so that the order of the sources changes no decision that is made of them.
        std::vector<double> sums(channelCount() * range.length());
        for (const SharedSource& source : sources()) {
            source->read(range, block);
            const bool isMono = block.channelCount() == 1;
            for (int channel = 0; channel < (isMono ? channelCount() : block.channelCount());
                 ++channel) {
                const auto sum = std::span(sums).subspan(channel * range.length(), range.length());
                std::ranges::transform(sum, block.channel(isMono ? 0 : channel), sum.begin(),
                                       std::plus());
            }
        }
        block.resize(channelCount(), range.length());
        for (int channel = 0; channel < channelCount(); ++channel) {
            std::ranges::transform(
                std::span(sums).subspan(channel * range.length(), range.length()),
                block.channel(channel).begin(), [](double sum) { return static_cast<float>(sum); });
        }
    }
};

class StackedSource final : public CombinedSource {
public:
    using CombinedSource::CombinedSource;

    void read(Range range, AudioBuffer& block) const override {
        block.resize(channelCount(), range.length());
        AudioBuffer part;
        int next = 0;
        for (const SharedSource& source : sources()) {
            source->read(range, part);
            for (int channel = 0; channel < part.channelCount(); ++channel) {
                std::ranges::copy(part.channel(channel), block.channel(next++).begin());
            }
        }
    }
};

class PickedChannels final : public AudioStream {
public:
    PickedChannels(std::unique_ptr<AudioStream> stream, int allChannels, int first, float gain)
        : stream_(std::move(stream)), allChannels_(allChannels), first_(first), gain_(gain) {}

    void pull(AudioBuffer& block) override {
        all_.resize(allChannels_, block.frameCount());
        stream_->pull(all_);
        for (int channel = 0; channel < block.channelCount(); ++channel) {
            std::ranges::transform(all_.channel(first_ + channel), block.channel(channel).begin(),
                                   [this](float sample) { return sample * gain_; });
        }
    }

private:
    std::unique_ptr<AudioStream> stream_;
    int allChannels_;
    int first_;
    float gain_;
    AudioBuffer all_;
};

} // namespace

SharedSource mixOf(std::vector<SharedSource> sources, MixShape shape) {
    if (sources.size() == 1 && sources[0]->channelCount() == shape.channelCount &&
        sources[0]->frameCount() == shape.frameCount) {
        return sources[0];
    }
    return std::make_shared<MixedSource>(std::move(sources), shape);
}

SharedSource stackOf(std::vector<SharedSource> sources) {
    MixShape shape{sources.front()->sampleRateHz(), 0, sources.front()->frameCount()};
    for (const SharedSource& source : sources) {
        shape.channelCount += source->channelCount();
    }
    return std::make_shared<StackedSource>(std::move(sources), shape);
}

SharedSource guideAndStem(const SharedSource& guide, SharedSource stem) {
    return stackOf({guide, mixOf({std::move(stem)}, {guide->sampleRateHz(), guide->channelCount(),
                                                     guide->frameCount()})});
}

AudioBuffer channelsOf(const AudioBuffer& audio, int first, int count) {
    AudioBuffer picked(count, audio.frameCount());
    for (int channel = 0; channel < count; ++channel) {
        std::ranges::copy(audio.channel(first + channel), picked.channel(channel).begin());
    }
    return picked;
}

std::unique_ptr<AudioStream> channelsOf(std::unique_ptr<AudioStream> stream, int allChannels,
                                        int first, float gain) {
    return std::make_unique<PickedChannels>(std::move(stream), allChannels, first, gain);
}

const AudioSource& pieceOf(const AudioSource& source) {
    const auto* stem = dynamic_cast<const StemSource*>(&source);
    // NOLINTNEXTLINE(bugprone-return-const-ref-from-parameter): either lives as long as the source
    return stem != nullptr ? *stem->piece() : source;
}

} // namespace selebi
