#include "core/playback/click_track.h"

#include "core/playback/fade.h"
#include "core/time/tempo.h"

#include <numbers>

namespace selebi {

namespace {

// A damped tone like a wood block's, where the ear is keenest. The accent is a fifth higher.
constexpr double clickSeconds = 0.04;
constexpr double clickDecaySeconds = 0.012;
constexpr double clickHz = 1320;
constexpr double accentHz = 1980;
constexpr double unaccentedShare = 0.7;

float clickSample(Position frame, int rateHz, bool accented) {
    const double seconds = static_cast<double>(frame) / rateHz;
    const double hz = (accented ? accentHz : clickHz) * std::min(1.0, rateHz / (4 * accentHz));
    const double envelope = std::exp(-seconds / clickDecaySeconds) * (1 - seconds / clickSeconds);
    return static_cast<float>((accented ? 1 : unaccentedShare) * envelope *
                              std::cos(2 * std::numbers::pi * hz * seconds));
}

} // namespace

ClickTrack::ClickTrack(std::shared_ptr<const Metronome> metronome, SharedPlayable track,
                       const Route& route, CountIn countIn, bool goesOn)
    : metronome_(std::move(metronome)), track_(std::move(track)), route_(route),
      countIn_(metronome_ ? countIn : CountIn{}), goesOn_(goesOn),
      slackFrames_(track_->original().framesIn(fadeSeconds)) {
    if (!metronome_) {
        return;
    }
    // A start or a seam that is meant to be on a beat can miss it by a little. What leads up to
    // either is heard as it fades in, so a beat there belongs to what follows.
    firstBeat_ = firstBeatFrom(route.start - slackFrames_);
    lapEnd_ = (route.loop.empty() ? route.end : route.loop.end) - slackFrames_;
    if (!route.loop.empty() && firstBeatFrom(route.loop.begin - slackFrames_) ==
                                   firstBeatFrom(route.loop.begin + slackFrames_)) {
        lapEnd_ = route.loop.end; // the next lap has no beat to stand for it
    }
    if (countIn.over()) {
        return;
    }
    beatFrames_ = std::max(1.0, placeOf(firstBeat_ + 1) - placeOf(firstBeat_));
    double frames = countIn.beatsToNext * beatFrames_;
    if (countIn.clicksLeft > 0) {
        // Where a warp makes the beats uneven, the last click still comes before the music.
        const double toFirstBeat = placeOf(firstBeat_) - static_cast<double>(route.start);
        frames += countIn.clicksLeft * beatFrames_ - std::min(toFirstBeat, beatFrames_ - 1);
    }
    route_.leadIn = std::min<Position>(route.leadIn, std::llround(frames));
    route_.wait = std::llround(frames) - route_.leadIn;
}

double ClickTrack::gridBeatFrames() const {
    return framesInBeat(metronome_->grid.bpm, track_->original().sampleRateHz());
}

double ClickTrack::placeOf(Position beat) const {
    const double output =
        static_cast<double>(metronome_->grid.origin) + static_cast<double>(beat) * gridBeatFrames();
    return track_->fromOriginal(metronome_->timeMap.toSource(output));
}

Position ClickTrack::firstBeatFrom(Position place) const {
    const double original = track_->toOriginal(static_cast<double>(place) - 0.5);
    const double output = metronome_->timeMap.toOutput(original);
    return std::llround(
        std::ceil((output - static_cast<double>(metronome_->grid.origin)) / gridBeatFrames()));
}

Position ClickTrack::countInFrameOf(int click) const {
    return std::llround((countIn_.beatsToNext + click) * beatFrames_);
}

CountIn ClickTrack::countInAfter(Position frames) const {
    const Position music = route_.wait + route_.leadIn;
    if (countIn_.over() || frames >= music) {
        return {};
    }
    int click = 0;
    while (click < countIn_.clicksLeft && countInFrameOf(click) < frames) {
        ++click;
    }
    const Position next = click < countIn_.clicksLeft ? countInFrameOf(click) : music;
    return {countIn_.clicksLeft - click, static_cast<double>(next - frames) / beatFrames_};
}

std::vector<ClickTrack::Click> ClickTrack::clicksIn(Range frames) const {
    std::vector<Click> clicks;
    for (int click = 0; click < countIn_.clicksLeft; ++click) {
        if (frames.contains(countInFrameOf(click))) {
            clicks.push_back({countInFrameOf(click), firstBeat_ - countIn_.clicksLeft + click});
        }
    }
    if (!goesOn_) {
        return clicks;
    }
    const Position lastLap = route_.lapsAfter(frames.end + slackFrames_);
    for (Position lap = route_.lapsAfter(frames.begin); lap <= lastLap; ++lap) {
        const Position toFrame =
            route_.wait + route_.leadIn - route_.start + lap * route_.loop.length();
        const Range places = Range{frames.begin - toFrame, frames.end - toFrame}.within(
            {(lap == 0 ? route_.start : route_.loop.begin) - slackFrames_, lapEnd_});
        for (Position beat = firstBeatFrom(places.begin), end = firstBeatFrom(places.end);
             beat < end; ++beat) {
            clicks.push_back({std::llround(placeOf(beat)) + toFrame, beat});
        }
    }
    return clicks;
}

void ClickTrack::render(Position first, int deviceRateHz, float peak,
                        std::span<float> samples) const {
    std::ranges::fill(samples, 0.0F);
    if (!metronome_) {
        return;
    }
    const Position rateHz = track_->original().sampleRateHz();
    const Position length = std::llround(clickSeconds * deviceRateHz);
    const Range block{first, first + std::ssize(samples)};
    const Range frames{(block.begin - length) * rateHz / deviceRateHz,
                       block.end * rateHz / deviceRateHz};
    for (const Click& click : clicksIn(frames.widened(2))) {
        const Position start = floorDivide(click.frame * deviceRateHz + rateHz / 2, rateHz);
        const bool accented = click.beat % metronome_->grid.beatsPerBar == 0;
        const Range sounding = block.within({start, start + length});
        // It takes the place of an earlier click's tail, so that the two never add up.
        for (Position frame = sounding.begin; frame < sounding.end; ++frame) {
            samples[frame - first] = peak * clickSample(frame - start, deviceRateHz, accented);
        }
    }
}

float clickPeakBeside(float recordingPeak) {
    constexpr float share = 0.6F; // well above the average level of a loud master
    constexpr float faintestRecording = 0.2F;
    return share * std::clamp(recordingPeak, faintestRecording, 1.0F);
}

} // namespace selebi
