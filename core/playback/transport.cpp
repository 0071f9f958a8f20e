#include "core/playback/transport.h"

namespace selebi {

Transport::Transport(std::unique_ptr<AudioOutput> output)
    : output_(std::move(output)), thread_([this] { run(); }) {}

Transport::~Transport() {
    {
        const Lock lock = change();
        closing_ = true;
    }
    thread_.join();
}

Transport::Lock Transport::change() {
    Lock lock(mutex_);
    hasChanged_ = true;
    changed_.notify_one();
    return lock;
}

void Transport::setTrack(TrackId id, SharedPlayable track) {
    const Lock lock = change();
    if (!track || !wish_.track || &track->original() != &wish_.track->original()) {
        stopAt(0);
        wish_.loop = {};
        problem_.reset();
    }
    wish_.id = id;
    wish_.track.swap(track);
    if (!wish_.track) {
        return;
    }
    const AudioSource& original = wish_.track->original();
    const int channels = std::max(2, original.channelCount());
    if (original.sampleRateHz() != wantedRateHz_ || channels != wantedChannels_) {
        wantedRateHz_ = original.sampleRateHz();
        wantedChannels_ = channels;
        if (device_.state == DeviceState::Open || device_.state == DeviceState::Opening) {
            askForDevice(DeviceState::Opening);
        }
    }
}

void Transport::play(Range once) {
    const Lock lock = change();
    if (!wish_.track || (playing_ && once.empty() && wish_.once.empty())) {
        return;
    }
    const Range whole = wish_.track->heard();
    wish_.once = once.within(whole);
    if (!wish_.once.empty()) {
        jumpTo(wish_.once.begin);
    } else {
        const Range allowed = wish_.loop.empty() ? whole : wish_.loop;
        const Position position = playhead();
        jumpTo(allowed.contains(position) ? position : allowed.begin);
    }
    playing_ = true;
    problem_.reset();
    if (device_.state == DeviceState::Closed || device_.state == DeviceState::Failed) {
        askForDevice(DeviceState::Opening);
    }
}

void Transport::pause() {
    const Lock lock = change();
    stopAt(playhead());
}

void Transport::seek(Position position) {
    const Lock lock = change();
    if (wish_.track) {
        wish_.once = {};
        jumpTo(std::clamp<Position>(position, 0, wish_.track->original().frameCount()));
    }
}

void Transport::setLoop(Range loop) {
    const Lock lock = change();
    loop = loop.within(wish_.track ? wish_.track->original().whole() : Range{});
    loop = loop.empty() ? Range{} : loop;
    if (loop == wish_.loop) {
        return;
    }
    wish_.loop = loop;
    if (playing_ && !loop.empty()) {
        wish_.once = {};
        if (!loop.contains(playhead())) {
            jumpTo(loop.begin);
        }
    }
}

void Transport::setVolume(double gain) {
    const Lock lock = change();
    volume_ = gain > 0 ? std::min(gain, 16.0) : 0;
}

void Transport::setLoudnessMatching(bool on) {
    const Lock lock = change();
    matching_ = on;
}

void Transport::setDevice(const DeviceChoice& choice) {
    const Lock lock = change();
    device_.choice = choice;
    askForDevice(DeviceState::Opening);
}

void Transport::releaseDevice() {
    const Lock lock = change();
    stopAt(playhead());
    askForDevice(DeviceState::Closed);
}

void Transport::askForDevice(DeviceState state) {
    device_.state = state;
    device_.problem = {};
    deviceWishIsNew_ = true;
}

void Transport::jumpTo(Position position) {
    restingAt_ = position;
    ++wish_.jump;
}

void Transport::stopAt(Position position) {
    jumpTo(position);
    playing_ = false;
    wish_.once = {};
}

Position Transport::playhead() {
    const Sound& sound = next_.taken() ? next_ : current_;
    if (!sound.voice || sound.wish.jump != wish_.jump) {
        return restingAt_;
    }
    // The device's estimate of its delay jitters, and the playhead should not.
    heardClock_ = std::max(heardClock_, mixer_->heardClock());
    return std::clamp<Position>(std::llround(sound.voice->originalAt(heardClock_)), 0,
                                wish_.track->original().frameCount());
}

double Transport::matchingGainDb(const Playable& track) const {
    return matching_ ? track.matchingGainDb() : 0;
}

PlaybackStatus Transport::status() {
    const Lock lock(mutex_);
    PlaybackStatus status{.playing = playing_,
                          .playhead = playhead(),
                          .selected = wish_.id,
                          .loop = wish_.loop,

                          .gainDb = wish_.track ? matchingGainDb(*wish_.track) : 0,
                          .problem = problem_};
    if (mixer_) {
        status.peaks = mixer_->takePeaks();
        status.underruns = mixer_->underruns();
    }
    const Sound& latest = next_.voice ? next_ : current_;
    status.previewing = latest.voice && latest.voice->previewing();
    const bool sounding = latest.offered && latest.wish == wish_ && latest.voice->ready();
    status.settled = !hasChanged_ && device_.state != DeviceState::Opening &&
                     (playing_ ? sounding : !latest.voice);
    return status;
}

DeviceStatus Transport::device() const {
    const Lock lock(mutex_);
    DeviceStatus status = device_;
    if (mixer_) {
        status.latencySeconds = mixer_->latencySeconds();
        status.underruns = mixer_->underruns();
    }
    return status;
}

} // namespace selebi
