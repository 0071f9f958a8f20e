#pragma once

#include "core/base/limits.h"
#include "core/playback/audio_output.h"
#include "core/playback/feed.h"
#include "core/playback/output_gain.h"

#include <array>

namespace selebi {

/// The device's callback: plays one feed, and crossfades to the next that it is offered.
/// render() shares only atomics with the other functions, which any thread may call.
class Mixer {
public:
    explicit Mixer(const OutputFormat& format);

    void render(const AudioOutput::Request& request);

    /// The feed must live until it is withdrawn, or taken and no longer in use.
    void offer(Feed& feed) { offered_ = &feed; }
    /// False if it is too late.
    [[nodiscard]] bool withdraw(Feed& feed);
    /// Fades out whatever is playing. No feed may be on offer.
    void offerSilence() { offered_ = &silence_; }
    void setHeadroomDb(double decibels) { outputGain_.setHeadroomDb(decibels); }

    [[nodiscard]] const OutputFormat& format() const { return format_; }
    /// Frames sent to the device. It stands still during an underrun.
    [[nodiscard]] Position clock() const { return clock_; }
    /// What the clock read at the frame that is leaving the loudspeaker.
    [[nodiscard]] Position heardClock() const;
    [[nodiscard]] double latencySeconds() const { return latencySeconds_; }
    [[nodiscard]] int underruns() const { return underruns_; }
    [[nodiscard]] std::vector<float> takePeaks();

private:
    struct Deck {
        Feed* feed = nullptr;
        float gain = 1;
        float clickGain = 1;
    };
    enum class Fade { None, In, Out };

    void takeOffer(Position clock);
    void add(Deck& deck, Fade fade, Position clock, std::span<float> samples) const;
    [[nodiscard]] float comingPeak(const Deck& deck, Position clock, Position frames) const;
    void meter(std::span<const float> samples);

    OutputFormat format_;
    Position fadeFrames_;
    Feed silence_{1, 1, std::nullopt};

    // The callback's own.
    Deck current_;
    Deck leaving_;
    Position fadedFrames_;
    bool starved_ = false;
    OutputGain outputGain_;

    std::atomic<Feed*> offered_ = nullptr;
    std::atomic<Position> clock_ = 0;
    std::atomic<double> clockZeroSeconds_ = 0; ///< when frame 0 was heard, by the steady clock
    std::atomic<double> latencySeconds_ = 0;
    std::atomic<int> underruns_ = 0;
    std::array<std::atomic<float>, limits::maxChannels> peaks_{};
};

} // namespace selebi
