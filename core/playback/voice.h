#pragma once

#include "core/playback/click_track.h"
#include "core/playback/mixer.h"
#include "core/playback/route.h"

#include <condition_variable>
#include <thread>

namespace selebi {

/// A thread that keeps one feed full along one route. The voice that is playing thus never waits
/// for the one that is to follow it, however long that takes to start.
class Voice {
public:
    /// `origin` as for Feed. `onReady` is called once, from the voice's thread.
    Voice(SharedPlayable track, const Route& route, const Mixer& mixer,
          std::optional<Position> origin, std::function<void()> onReady, ClickTrack clicks = {},
          std::vector<int> channelLayout = {});
    ~Voice();
    Voice(const Voice&) = delete;
    Voice& operator=(const Voice&) = delete;

    [[nodiscard]] Feed& feed() { return feed_; }
    /// Far enough ahead to be played without a gap.
    [[nodiscard]] bool ready() const { return feed_.holds(mixer_.clock(), readyFrames_); }
    [[nodiscard]] bool previewing() const { return previewing_; }
    /// Where in the original it is when the mixer's clock reads this.
    [[nodiscard]] double originalAt(Position clock) const;
    [[nodiscard]] int lapsAt(Position clock) const;
    [[nodiscard]] CountIn countInAt(Position clock) const;
    [[nodiscard]] std::optional<Message> problem() const;

    /// Asks the thread to end, without waiting.
    void stop();
    /// Nothing touches it any more, so destroying it does not wait.
    [[nodiscard]] bool disposable() const { return ended_ && !feed_.inUse(); }

private:
    [[nodiscard]] Position framesPlayedAt(Position clock) const;
    void run();
    void fill();
    void write(std::span<const float> samples, std::span<const float> clicks);
    void announce();

    SharedPlayable track_;
    Route route_;
    ClickTrack clicks_;
    std::vector<int> channelLayout_;
    const Mixer& mixer_;
    Position readyFrames_;
    Feed feed_;
    std::function<void()> onReady_;

    mutable std::mutex mutex_;
    std::condition_variable stopAsked_;
    std::optional<Message> problem_;
    std::atomic<bool> stopping_ = false;
    std::atomic<bool> previewing_ = false;
    std::atomic<bool> ended_ = false;
    std::thread thread_;
};

} // namespace selebi
