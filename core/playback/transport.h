#pragma once

#include "core/playback/headroom.h"
#include "core/playback/playback_status.h"
#include "core/playback/voice.h"

namespace selebi {

/// Notes what the user wishes to hear, and has a thread that makes the device and the voices
/// follow. The public functions are those of Player.
class Transport {
public:
    explicit Transport(std::unique_ptr<AudioOutput> output);
    ~Transport();
    Transport(const Transport&) = delete;
    Transport& operator=(const Transport&) = delete;

    /// Null for nothing to play.
    void setTrack(TrackId id, SharedPlayable track);
    void setLevels(Levels levels);
    void setChannelLayout(std::vector<int> layout);
    void play(Range once, int countInBeats = 0);
    void pause();
    void seek(Position position);
    void setLoop(Range loop);
    void setMetronome(std::optional<Metronome> metronome);
    void setMetronomeOn(bool on);
    void setVolume(double gain);
    void setLoudnessMatching(bool on);
    void setDevice(const DeviceChoice& choice);
    void releaseDevice();

    [[nodiscard]] PlaybackStatus status();
    [[nodiscard]] DeviceStatus device() const;

private:
    /// All that a voice is made for.
    struct Wish {
        TrackId id = originalTrack;
        SharedPlayable track;
        Range loop;
        Range once;
        int jump = 0; ///< counts the times that the playhead was put somewhere
        std::vector<int> channelLayout;
        std::shared_ptr<const Metronome> metronome; ///< null while no click is to be heard
        bool clicking = false;                      ///< beyond the count-in

        bool operator==(const Wish&) const = default;
    };
    struct Sound {
        Wish wish;
        std::unique_ptr<Voice> voice;
        bool looping = false;
        bool offered = false;
        double plannedAtSeconds = 0;
        int earlierLaps = 0;

        [[nodiscard]] bool taken() const { return offered && voice->feed().taken(); }
    };
    using Lock = std::unique_lock<std::mutex>;

    [[nodiscard]] Lock change();
    [[nodiscard]] const Sound* heardSound();
    [[nodiscard]] Position playhead();
    [[nodiscard]] CountIn countIn();
    [[nodiscard]] int laps();
    double updateHeadroom();
    [[nodiscard]] double matchingGainDb(const Playable& track) const;
    void jumpTo(Position position);
    void stopAt(Position position);
    void wishForClicks();
    void fitDeviceToTrack();
    void askForDevice(DeviceState state);

    // The thread's part, in transport_steering.cpp.
    void run();
    void disconnect(Lock& lock);
    void connect(Lock& lock);
    void steer();
    void noticeEnd();
    [[nodiscard]] bool dropNext();
    [[nodiscard]] Sound plan();
    void setGains();
    void retire(Sound& sound);
    void dispose(Lock& lock);

    std::unique_ptr<AudioOutput> output_;

    mutable std::mutex mutex_; ///< of all below; never held over anything slow
    std::condition_variable changed_;
    bool hasChanged_ = false;
    bool closing_ = false;

    Wish wish_;
    bool playing_ = false;
    Position restingAt_ = 0; ///< the playhead, until a voice has taken up the last jump
    CountIn restingCountIn_; ///< likewise
    int countInBeats_ = 0;
    int laps_ = 0;
    Position heardClock_ = 0;
    double volume_ = 1;
    bool matching_ = true;
    Headroom headroom_;
    std::shared_ptr<const Metronome> metronome_;
    bool metronomeOn_ = false;
    std::optional<Message> problem_;

    DeviceStatus device_;
    bool deviceWishIsNew_ = false;
    int wantedRateHz_ = 44100;
    int wantedChannels_ = 2;

    std::unique_ptr<Mixer> mixer_;
    Sound current_;
    Sound next_;
    std::vector<std::unique_ptr<Voice>> retired_;
    std::thread thread_;
};

} // namespace selebi
