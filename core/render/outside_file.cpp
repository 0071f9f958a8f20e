#include "core/render/outside_file.h"

#include "core/audio/resampler.h"
#include "core/audio/streams.h"
#include "core/files/audio_file.h"
#include "core/files/paths.h"

#include <mutex>
#include <numeric>

namespace selebi {
namespace {

/// Mono goes to every channel, and everything goes into mono. Otherwise channels pair up in order.
class ChannelMatch final : public AudioStream {
public:
    ChannelMatch(std::unique_ptr<AudioStream> input, int inputChannels)
        : input_(std::move(input)), inputChannels_(inputChannels) {}

    void pull(AudioBuffer& block) override {
        theirs_.reset(inputChannels_, block.frameCount());
        input_->pull(theirs_);
        block.silence();
        const bool toMono = block.channelCount() == 1;
        const float gain = toMono ? 1 / static_cast<float>(inputChannels_) : 1;
        for (int from = 0; from < inputChannels_; ++from) {
            for (int to = 0; to < block.channelCount(); ++to) {
                if (from == to || toMono || inputChannels_ == 1) {
                    std::ranges::transform(
                        block.channel(to), theirs_.channel(from), block.channel(to).begin(),
                        [&](float sum, float sample) { return sum + gain * sample; });
                }
            }
        }
    }

private:
    std::unique_ptr<AudioStream> input_;
    int inputChannels_;
    AudioBuffer theirs_;
};

} // namespace

SharedSource openOutsideFile(const std::string& path) {
    static std::mutex mutex;
    static std::map<std::pair<std::string, std::string>, std::weak_ptr<const AudioSource>> opened;
    const std::scoped_lock lock(mutex);
    std::erase_if(opened, [](const auto& entry) { return entry.second.expired(); });
    auto& known = opened[{path, fileStamp(path)}];
    SharedSource source = known.lock();
    if (!source) {
        known = source = openAudioFile(path).source;
    }
    return source;
}

Position matchedLength(const AudioSource& file, const AudioSource& model) {
    return (file.frameCount() * model.sampleRateHz() + file.sampleRateHz() / 2) /
           file.sampleRateHz();
}

std::unique_ptr<AudioStream> startMatched(SharedSource file, const AudioSource& model,
                                          Position start) {
    const int channelCount = file->channelCount();
    const int fromHz = file->sampleRateHz();
    const int toHz = model.sampleRateHz();
    // Starts early, to fill the filter, at a moment that is a whole frame at both rates.
    const int commonHz = std::gcd(fromHz, toHz);
    const Position early = fromHz == toHz ? 0 : model.framesIn(0.02);
    const Position moment = floorDivide(start - early, toHz / commonHz);
    auto stream = resample(streamOf(std::move(file), moment * (fromHz / commonHz)), channelCount,
                           static_cast<double>(toHz) / fromHz);
    static_cast<void>(pullFrames(*stream, channelCount, start - moment * (toHz / commonHz)));
    if (channelCount == model.channelCount()) {
        return stream;
    }
    return std::make_unique<ChannelMatch>(std::move(stream), channelCount);
}

} // namespace selebi
