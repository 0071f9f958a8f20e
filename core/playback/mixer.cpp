#include "core/playback/mixer.h"

#include "core/audio/levels.h"
#include "core/playback/fade.h"
#include "core/playback/steady_seconds.h"

#include <cmath>

namespace selebi {

static_assert(std::atomic<double>::is_always_lock_free &&
              std::atomic<Position>::is_always_lock_free);

Mixer::Mixer(const OutputFormat& format)
    : format_(format), fadeFrames_(std::lround(fadeSeconds * format.sampleRateHz)),
      fadedFrames_(fadeFrames_), outputGain_(format) {}

void Mixer::render(const AudioOutput::Request& request) {
    const Position clock = clock_;
    latencySeconds_ = request.delaySeconds;
    clockZeroSeconds_ =
        steadySeconds() + request.delaySeconds - static_cast<double>(clock) / format_.sampleRateHz;
    const bool sounding = current_.feed != nullptr && !current_.feed->spent(clock);
    const bool silent = !sounding && leaving_.feed == nullptr;
    takeOffer(clock);
    if (silent) {
        outputGain_.skipGlide();
    }

    Position frames = std::ssize(request.samples) / format_.channelCount;
    const Feed* feed = current_.feed;
    const bool starved = feed != nullptr && !feed->holds(clock, frames);
    if (starved) {
        frames = std::clamp<Position>(feed->written() - feed->dueFrame(clock), 0, frames);
    }
    if ((starved && !starved_) || (request.ranDry && sounding)) {
        ++underruns_;
    }
    starved_ = starved;

    std::ranges::fill(request.samples, 0.0F);
    const auto samples = request.samples.first(frames * format_.channelCount);
    const float coming =
        std::max(comingPeak(leaving_, clock, frames), comingPeak(current_, clock, frames));
    add(leaving_, Fade::Out, clock, samples);
    add(current_, feed != nullptr && feed->continues() ? Fade::In : Fade::None, clock, samples);
    fadedFrames_ = std::min(fadeFrames_, fadedFrames_ + frames);
    if (leaving_.feed != nullptr && fadedFrames_ == fadeFrames_) {
        leaving_.feed->release();
        leaving_ = {};
    }
    outputGain_.apply(samples, coming);
    meter(samples);
    clock_ = clock + frames;
}

void Mixer::takeOffer(Position clock) {
    Feed* next = leaving_.feed == nullptr ? offered_.exchange(nullptr) : nullptr;
    if (next == nullptr) {
        return;
    }
    leaving_ = current_;
    current_ = {};
    fadedFrames_ = 0;
    if (next != &silence_) {
        current_ = {next, next->gain(), next->clickGain()};
        next->take(clock);
    }
}

void Mixer::add(Deck& deck, Fade fade, Position clock, std::span<float> samples) const {
    if (deck.feed == nullptr) {
        return;
    }
    const int channels = format_.channelCount;
    const Position first = deck.feed->dueFrame(clock);
    const Position count = std::min(std::ssize(samples) / channels, deck.feed->written() - first);
    const float wanted = deck.feed->gain();
    const float wantedForClicks = deck.feed->clickGain();
    const float step = 0.5F / static_cast<float>(fadeFrames_);
    for (Position index = 0; index < count; ++index) {
        deck.gain = std::clamp(wanted, deck.gain - step, deck.gain + step);
        deck.clickGain = std::clamp(wantedForClicks, deck.clickGain - step, deck.clickGain + step);
        const float rising = fade == Fade::None ? 1 : fadeIn(fadedFrames_ + index, fadeFrames_);
        const float share = fade == Fade::Out ? 1 - rising : rising;
        const float gain = deck.gain * share;
        const float click = deck.clickGain * share * deck.feed->click(first + index);
        const float* frame = deck.feed->frame(first + index);
        for (int channel = 0; channel < channels; ++channel) {
            samples[index * channels + channel] +=
                gain * frame[channel] + (channel < 2 ? click : 0);
        }
    }
}

/// Of these frames and of two fades' length after them, or 0 if it is plain that none would clip.
float Mixer::comingPeak(const Deck& deck, Position clock, Position frames) const {
    if (deck.feed == nullptr) {
        return 0;
    }
    const Feed& feed = *deck.feed;
    const Position first = feed.dueFrame(clock);
    const Position end = std::min(feed.written(), first + frames + 2 * fadeFrames_);
    const float gain = std::max(deck.gain, feed.gain());
    const float clickGain = std::max(deck.clickGain, feed.clickGain());
    if (!outputGain_.wouldClip(gain * feed.peak() + clickGain * feed.clickPeak())) {
        return 0;
    }
    float peak = 0;
    for (Position index = first; index < end; ++index) {
        const std::span frame(feed.frame(index), format_.channelCount);
        peak = std::max(peak, gain * peakIn(frame) + clickGain * std::abs(feed.click(index)));
    }
    return peak;
}

void Mixer::meter(std::span<const float> samples) {
    for (int channel = 0; channel < format_.channelCount; ++channel) {
        float peak = 0;
        for (std::size_t index = channel; index < samples.size(); index += format_.channelCount) {
            peak = std::max(peak, std::abs(samples[index]));
        }
        if (peak > peaks_[channel]) {
            peaks_[channel] = peak;
        }
    }
}

bool Mixer::withdraw(Feed& feed) {
    Feed* expected = &feed;
    return offered_.compare_exchange_strong(expected, nullptr);
}

Position Mixer::heardClock() const {
    const double frames = (steadySeconds() - clockZeroSeconds_) * format_.sampleRateHz;
    return std::clamp<Position>(std::llround(frames), 0, clock_);
}

std::vector<float> Mixer::takePeaks() {
    std::vector<float> peaks(format_.channelCount);
    for (int channel = 0; channel < format_.channelCount; ++channel) {
        peaks[channel] = peaks_[channel].exchange(0);
    }
    return peaks;
}

} // namespace selebi
