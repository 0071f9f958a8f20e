#include "core/playback/transport.h"

#include "core/audio/mixing.h"
#include "core/playback/speakers.h"

namespace selebi {

namespace {

constexpr int mostCountInBeats = 1024;

} // namespace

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
    if (!track || !wish_.track ||
        &pieceOf(track->original()) != &pieceOf(wish_.track->original())) {
        stopAt(0);
        wish_.loop = {};
        problem_.reset();
    }
    wish_.id = id;
    wish_.track.swap(track);
    fitDeviceToTrack();
}

void Transport::setLevels(Levels levels) {
    const Lock lock = change();
    headroom_.setLevels(std::move(levels));
}

void Transport::setChannelLayout(std::vector<int> layout) {
    const Lock lock = change();
    wish_.channelLayout = std::move(layout);
    fitDeviceToTrack();
}

void Transport::fitDeviceToTrack() {
    if (!wish_.track) {
        return;
    }
    const AudioSource& original = wish_.track->original();
    const int channels = deviceChannelsFor(original.channelCount(), wish_.channelLayout);
    if (original.sampleRateHz() != wantedRateHz_ || channels != wantedChannels_) {
        wantedRateHz_ = original.sampleRateHz();
        wantedChannels_ = channels;
        if (device_.state == DeviceState::Open || device_.state == DeviceState::Opening) {
            askForDevice(DeviceState::Opening);
        }
    }
}

void Transport::play(Range once, int countInBeats) {
    const Lock lock = change();
    countInBeats = metronome_ ? std::clamp(countInBeats, 0, mostCountInBeats) : 0;
    if (!wish_.track || (playing_ && once.empty() && wish_.once.empty() && countInBeats == 0)) {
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
    restingCountIn_ = {.clicksLeft = countInBeats};
    countInBeats_ = countInBeats;
    laps_ = 0;
    wishForClicks();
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

void Transport::setMetronome(std::optional<Metronome> metronome) {
    const Lock lock = change();
    if (metronome && metronome->grid.bpm > 0) {
        BeatGrid& grid = metronome->grid;
        grid.bpm = std::clamp(grid.bpm, minBpm, maxBpm);
        grid.beatsPerBar = std::max(1, grid.beatsPerBar);
        if (!metronome_ || *metronome_ != *metronome) {
            metronome_ = std::make_shared<Metronome>(std::move(*metronome));
        }
    } else {
        metronome_.reset();
    }
    wishForClicks();
}

void Transport::setMetronomeOn(bool on) {
    const Lock lock = change();
    metronomeOn_ = on;
    wishForClicks();
}

/// A grid that is not heard makes no new voice, and a count-in outlasts the grid that it began on.
void Transport::wishForClicks() {
    wish_.clicking = metronomeOn_ && metronome_;
    const bool counting = !countIn().over();
    if (wish_.clicking || (counting && metronome_)) {
        wish_.metronome = metronome_;
    } else if (!counting) {
        wish_.metronome.reset();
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
    restingCountIn_ = countIn();
    laps_ = laps();
    ++wish_.jump;
}

void Transport::stopAt(Position position) {
    jumpTo(position);
    restingCountIn_ = {};
    playing_ = false;
    wish_.once = {};
}

/// Null until a voice has taken up the last jump. Brings heardClock_ up to date.
const Transport::Sound* Transport::heardSound() {
    const Sound& sound = next_.taken() ? next_ : current_;
    if (!sound.voice || sound.wish.jump != wish_.jump) {
        return nullptr;
    }
    // The device's estimate of its delay jitters, and the playhead should not.
    heardClock_ = std::max(heardClock_, mixer_->heardClock());
    return &sound;
}

Position Transport::playhead() {
    const Sound* sound = heardSound();
    return sound == nullptr
               ? restingAt_
               : std::clamp<Position>(std::llround(sound->voice->originalAt(heardClock_)), 0,
                                      wish_.track->original().frameCount());
}

CountIn Transport::countIn() {
    const Sound* sound = heardSound();
    return sound == nullptr ? restingCountIn_ : sound->voice->countInAt(heardClock_);
}

/// It never falls, though a slower voice that takes over at the seam may cross that again.
int Transport::laps() {
    if (const Sound* sound = heardSound()) {
        laps_ = std::max(laps_, sound->earlierLaps + sound->voice->lapsAt(heardClock_));
    }
    return laps_;
}

double Transport::updateHeadroom() {
    const double decibels =
        headroom_.update({.volume = volume_,
                          .matching = matching_,
                          .resampling = mixer_ && mixer_->format().sampleRateHz != wantedRateHz_,
                          .clicking = wish_.clicking,
                          .playing = playing_});
    if (mixer_) {
        mixer_->setHeadroomDb(decibels);
    }
    return decibels;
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
                          .problem = problem_,
                          .headroomDb = updateHeadroom(),
                          .laps = laps()};
    if (const CountIn left = countIn(); !left.over()) {
        status.countInBeatsLeft = std::min(countInBeats_, left.clicksLeft + 1);
    }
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
