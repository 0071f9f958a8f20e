#include "core/methods/channels_apart.h"

#include "core/analysis/channel_relation.h"
#include "core/audio/mixing.h"

namespace selebi {
namespace {

class OneChannel final : public AudioSource {
public:
    OneChannel(SharedSource source, int channel) : source_(std::move(source)), channel_(channel) {}

    [[nodiscard]] int sampleRateHz() const override { return source_->sampleRateHz(); }
    [[nodiscard]] int channelCount() const override { return 1; }
    [[nodiscard]] Position frameCount() const override { return source_->frameCount(); }

    void read(Range range, AudioBuffer& block) const override {
        source_->read(range, block);
        if (channel_ > 0) {
            std::ranges::copy(block.channel(channel_), block.channel(0).begin());
        }
        block.resize(1, range.length());
    }

private:
    SharedSource source_;
    int channel_;
};

class ChannelsSideBySide final : public AudioStream {
public:
    explicit ChannelsSideBySide(std::vector<std::unique_ptr<AudioStream>> channels)
        : channels_(std::move(channels)) {}

    void pull(AudioBuffer& block) override {
        one_.resize(1, block.frameCount());
        for (int channel = 0; channel < block.channelCount(); ++channel) {
            channels_[channel]->pull(one_);
            std::ranges::copy(one_.channel(0), block.channel(channel).begin());
        }
    }

private:
    std::vector<std::unique_ptr<AudioStream>> channels_;
    AudioBuffer one_;
};

} // namespace

std::unique_ptr<AudioStream> startWithChannelsApart(const StretchJob& job, const JobStarter& start,
                                                    Position outputStart) {
    const AudioSource& guide = *job.guideOrSource();
    if (job.source->channelCount() != guide.channelCount() || !hasUnrelatedChannels(guide)) {
        return start(job, outputStart);
    }
    std::vector<std::unique_ptr<AudioStream>> channels;
    for (int channel = 0; channel < guide.channelCount(); ++channel) {
        StretchJob own = job;
        own.source = std::make_shared<OneChannel>(job.source, channel);
        own.guide = job.guide ? std::make_shared<OneChannel>(job.guide, channel) : nullptr;
        if (job.guide) { // so that its ends are continued as the guide's are
            own.source = std::make_shared<StemSource>(own.source, own.guide);
        }
        channels.push_back(start(own, outputStart));
    }
    return std::make_unique<ChannelsSideBySide>(std::move(channels));
}

} // namespace selebi
