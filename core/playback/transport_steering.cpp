#include "core/playback/transport.h"

#include "core/base/failure.h"
#include "core/playback/fade.h"
#include "core/playback/steady_seconds.h"

#include <utility>

namespace selebi {

namespace {

/// While a slider moves, a voice is out of date before it is ready. It is still played, or
/// nothing would be heard to change until the slider stopped; but it is not waited for longer.
constexpr double patienceSeconds = 0.25;
constexpr Position shortestLoopFrames = 16;

Position placeIn(const Playable& track, double original) {
    const Range extent = track.extent();
    return std::clamp<Position>(std::llround(track.fromOriginal(original)), extent.begin,
                                extent.end);
}

Range placeIn(const Playable& track, Range original) {
    return {placeIn(track, static_cast<double>(original.begin)),
            placeIn(track, static_cast<double>(original.end))};
}

} // namespace

void Transport::run() {
    Lock lock(mutex_);
    while (!closing_) {
        if (std::exchange(deviceWishIsNew_, false)) {
            disconnect(lock);
            if (device_.state == DeviceState::Opening && !deviceWishIsNew_) {
                connect(lock);
            }
            continue;
        }
        if (mixer_ && !output_->alive()) {
            stopAt(playhead());
            device_.state = DeviceState::Failed;
            device_.problem = {translatable(
                "Core", "The sound device stopped working. It may have been unplugged.")};
            disconnect(lock);
            continue;
        }
        hasChanged_ = false;
        if (mixer_) {
            steer();
        }
        dispose(lock);
        const std::chrono::milliseconds interval(next_.voice ? 2 : playing_ ? 20 : 200);
        changed_.wait_for(lock, interval, [this] { return hasChanged_; });
    }
    disconnect(lock);
}

void Transport::disconnect(Lock& lock) {
    jumpTo(playhead());
    retire(next_);
    retire(current_);
    auto mixer = std::move(mixer_);
    auto voices = std::exchange(retired_, {});
    lock.unlock();
    output_->close();
    voices.clear();
    mixer.reset();
    lock.lock();
}

void Transport::connect(Lock& lock) {
    const DeviceChoice choice = device_.choice;
    const int rateHz = wantedRateHz_;
    const int channels = wantedChannels_;
    lock.unlock();
    std::unique_ptr<Mixer> mixer;
    Message problem;
    try {
        mixer = std::make_unique<Mixer>(output_->open(choice, rateHz, channels));
        output_->start([target = mixer.get()](const auto& request) { target->render(request); });
    } catch (const std::exception& failure) {
        output_->close();
        mixer.reset();
        problem = messageOf(failure);
    }
    lock.lock();
    mixer_ = std::move(mixer);
    heardClock_ = 0;
    device_.names = output_->deviceNames();
    if (deviceWishIsNew_) {
        return;
    }
    device_.state = mixer_ ? DeviceState::Open : DeviceState::Failed;
    device_.format = mixer_ ? mixer_->format() : OutputFormat{};
    device_.problem = problem;
    if (!mixer_) {
        stopAt(restingAt_);
    }
}

void Transport::steer() {
    if (next_.taken()) {
        retire(current_);
        current_ = std::exchange(next_, {});
    }
    noticeEnd();
    if (next_.voice && next_.wish != wish_) {
        Wish retuned = next_.wish;
        retuned.track = wish_.track;
        retuned.metronome = wish_.metronome;
        const bool worthHearing =
            retuned == wish_ && steadySeconds() - next_.plannedAtSeconds < patienceSeconds;
        if (!worthHearing && !dropNext()) {
            hasChanged_ = true; // the callback is taking it this instant
            return;
        }
    }
    if (!playing_ && current_.voice) {
        mixer_->offerSilence();
        retire(current_);
    }
    if (playing_ && !next_.voice && (!current_.voice || current_.wish != wish_)) {
        next_ = plan();
    }
    // Asked first, so that the headroom allows for all that the voice has found by then.
    const bool due = next_.voice && !next_.offered && next_.voice->ready();
    setGains();
    if (due) {
        mixer_->offer(next_.voice->feed());
        next_.offered = true;
    }
}

void Transport::setGains() {
    updateHeadroom();
    for (const Sound* sound : {&current_, &next_}) {
        if (sound->voice) {
            const double gain = volume_ * std::pow(10, matchingGainDb(*sound->wish.track) / 20);
            sound->voice->feed().setGain(static_cast<float>(gain));
            sound->voice->feed().setClickGain(static_cast<float>(volume_));
        }
    }
}

void Transport::noticeEnd() {
    for (const Sound* sound : {&current_, &next_}) {
        if (playing_ && sound->voice && sound->wish == wish_ && sound->voice->problem()) {
            problem_ = sound->voice->problem();
            stopAt(playhead());
        }
    }
    if (current_.voice && current_.wish == wish_ &&
        current_.voice->feed().spent(mixer_->heardClock())) {
        stopAt(wish_.once.empty() ? wish_.track->heard().begin : wish_.once.begin);
    }
}

bool Transport::dropNext() {
    if (next_.offered && !mixer_->withdraw(next_.voice->feed())) {
        return false;
    }
    if (next_.offered && !current_.voice) {
        mixer_->offerSilence(); // the offer may have replaced one of silence
    }
    retire(next_);
    return true;
}

Transport::Sound Transport::plan() {
    const Playable& track = *wish_.track;
    const bool continues = current_.voice && current_.wish.jump == wish_.jump;
    const Position clock = mixer_->clock();
    const CountIn countIn = continues ? current_.voice->countInAt(clock) : restingCountIn_;
    const bool underWay = continues && countIn.over();
    const double from =
        underWay ? current_.voice->originalAt(clock) : static_cast<double>(restingAt_);
    int earlierLaps = continues ? current_.earlierLaps + current_.voice->lapsAt(clock) : laps_;

    Route route{.start = placeIn(track, from), .end = track.extent().end};
    // After a seek beyond the loop, playing runs on to the end.
    const bool looping = !wish_.loop.empty() && wish_.once.empty() &&
                         (continues ? current_.looping || current_.wish.loop != wish_.loop
                                    : restingAt_ < wish_.loop.end);
    if (looping) {
        route.loop = placeIn(track, wish_.loop);
        route.loop.end = std::max(route.loop.end, route.loop.begin + shortestLoopFrames);
        if (route.start >= route.loop.end) {
            route.start = route.loop.begin;
            earlierLaps += underWay && current_.wish.loop == wish_.loop ? 1 : 0;
        }
    } else if (!wish_.once.empty()) {
        route.end = std::max(route.start, placeIn(track, wish_.once).end);
        route.fadesOut = true;
    }
    // From silence and from the very start, it is the file as any other player would play it.
    if (!underWay && ((current_.voice && countIn.over()) || route.start > 0)) {
        route.leadIn = track.original().framesIn(fadeSeconds);
    }
    const ClickTrack clicks(wish_.metronome, wish_.track, route, countIn, wish_.clicking);
    auto voice = std::make_unique<Voice>(
        wish_.track, clicks.route(), *mixer_, continues ? std::optional(clock) : std::nullopt,
        [this] { const Lock lock = change(); }, clicks, wish_.channelLayout);
    return {.wish = wish_,
            .voice = std::move(voice),
            .looping = looping,
            .plannedAtSeconds = steadySeconds(),
            .earlierLaps = earlierLaps};
}

void Transport::retire(Sound& sound) {
    if (sound.voice) {
        sound.voice->stop();
        retired_.push_back(std::move(sound.voice));
    }
    sound = {};
}

/// Outside the lock, as a voice may be the last to hold a large render.
void Transport::dispose(Lock& lock) {
    lock.unlock();
    std::erase_if(retired_, [](const auto& voice) { return voice->disposable(); });
    lock.lock();
}

} // namespace selebi
