#include "core/playback/voice.h"

#include "core/audio/levels.h"
#include "core/audio/resampler.h"
#include "core/base/failure.h"
#include "core/playback/channel_map.h"

#include <limits>
#include <utility>

namespace selebi {

namespace {

/// A voice runs this far ahead, which is how long a disk or a busy processor may hold it up.
constexpr double aheadSeconds = 0.75;
constexpr double readySeconds = 0.1;
constexpr Position voiceBlockFrames = 512;
constexpr std::chrono::milliseconds refillInterval{20};

Position deviceFrames(const OutputFormat& format, double seconds) {
    return std::llround(seconds * format.sampleRateHz) + 2 * format.bufferFrames;
}

} // namespace

Voice::Voice(SharedPlayable track, const Route& route, const Mixer& mixer,
             std::optional<Position> origin, std::function<void()> onReady, ClickTrack clicks,
             std::vector<int> channelLayout)
    : track_(std::move(track)), route_(route), clicks_(std::move(clicks)),
      channelLayout_(std::move(channelLayout)), mixer_(mixer),
      readyFrames_(deviceFrames(mixer.format(), readySeconds)),
      feed_(mixer.format().channelCount, deviceFrames(mixer.format(), aheadSeconds), origin),
      onReady_(std::move(onReady)), thread_([this] { run(); }) {}

Voice::~Voice() {
    stop();
    thread_.join();
}

void Voice::stop() {
    const std::scoped_lock lock(mutex_);
    stopping_ = true;
    stopAsked_.notify_one();
}

Position Voice::framesPlayedAt(Position clock) const {
    return feed_.dueFrame(clock) * track_->original().sampleRateHz() / mixer_.format().sampleRateHz;
}

double Voice::originalAt(Position clock) const {
    const Position frames = std::max(framesPlayedAt(clock), route_.wait + route_.leadIn);
    return track_->toOriginal(static_cast<double>(route_.after(frames)));
}

int Voice::lapsAt(Position clock) const {
    return static_cast<int>(route_.lapsAfter(framesPlayedAt(clock)));
}

CountIn Voice::countInAt(Position clock) const {
    return clicks_.countInAfter(framesPlayedAt(clock));
}

std::optional<Message> Voice::problem() const {
    const std::scoped_lock lock(mutex_);
    return problem_;
}

void Voice::run() {
    try {
        fill();
    } catch (const std::exception& failure) {
        const std::scoped_lock lock(mutex_);
        problem_ = messageOf(failure);
    }
    feed_.finish();
    announce();
    ended_ = true;
}

void Voice::fill() {
    const AudioSource& original = track_->original();
    const int channels = original.channelCount();
    const double ratio =
        static_cast<double>(mixer_.format().sampleRateHz) / original.sampleRateHz();
    auto routed = std::make_unique<RouteStream>(track_, route_);
    const RouteStream& route = *routed;
    std::unique_ptr<AudioStream> stream = std::move(routed);
    if (ratio != 1) {
        stream = resample(std::move(stream), channels, ratio);
    }
    const auto length =
        static_cast<double>(route_.wait + route_.leadIn + route_.end - route_.start);
    Position left =
        route_.loop.empty() ? std::llround(length * ratio) : std::numeric_limits<Position>::max();
    ChannelMap channelMap(channels, mixer_.format(), channelLayout_);
    track_->survey()->take(original);
    const float clickPeak = clickPeakBeside(track_->survey()->peak());
    std::vector<float> clicks;
    for (AudioBuffer block; left > 0 && !stopping_; left -= block.frameCount()) {
        block.reset(channels, std::min(left, voiceBlockFrames));
        stream->pull(block);
        previewing_ = route.previewing();
        const auto samples = channelMap.apply(block);
        track_->level()->played.raiseTo(peakIn(samples));
        clicks.resize(block.frameCount());
        clicks_.render(feed_.written(), mixer_.format().sampleRateHz, clickPeak, clicks);
        write(samples, clicks);
    }
}

void Voice::write(std::span<const float> samples, std::span<const float> clicks) {
    while (!stopping_) {
        samples = feed_.write(samples, mixer_.clock(), clicks);
        clicks = clicks.last(samples.size() / mixer_.format().channelCount);
        announce();
        if (samples.empty()) {
            return;
        }
        // The callback may not wake anyone, so room is polled for.
        std::unique_lock lock(mutex_);
        stopAsked_.wait_for(lock, refillInterval, [this] { return stopping_.load(); });
    }
}

void Voice::announce() {
    if (onReady_ && ready()) {
        std::exchange(onReady_, nullptr)();
    }
}

} // namespace selebi
