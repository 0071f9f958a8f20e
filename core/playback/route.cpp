#include "core/playback/route.h"

#include "core/playback/fade.h"

#include <utility>

namespace selebi {

namespace {

constexpr Position routeBlockFrames = 512;

Position closingFramesOf(const Route& route, Position fadeFrames) {
    if (!route.loop.empty()) {
        return std::min(fadeFrames, route.loop.length() / 2);
    }
    return route.fadesOut ? std::min(fadeFrames, route.end - route.start) : 0;
}

} // namespace

RouteStream::RouteStream(SharedPlayable track, const Route& route)
    : route_(route), end_(route.loop.empty() ? route.end : route.loop.end),
      closingFrames_(closingFramesOf(route, track->original().framesIn(fadeSeconds))),
      position_(route.start), channelCount_(track->original().channelCount()),
      reader_(std::move(track)) {}

void RouteStream::makePiece(AudioBuffer& block) {
    const Position closing = end_ - closingFrames_;
    if (route_.wait > 0) {
        block.reset(channelCount_, std::min(route_.wait, routeBlockFrames));
        route_.wait -= block.frameCount();
    } else if (route_.leadIn > 0) {
        readLeadUp(route_.start, route_.leadIn);

        block.reset(other_.channelCount(), other_.frameCount());
        crossfade(block, other_, 0, std::exchange(route_.leadIn, 0));
    } else if (position_ < closing) {
        readUpTo(std::min(closing, position_ + routeBlockFrames), block);
    } else if (position_ < end_) {
        // A lap fades into what leads up to the loop, so that the first hit of the next is whole.
        const Position offset = position_ - closing;
        readUpTo(end_, block);
        if (route_.loop.empty()) {
            other_.reset(block.channelCount(), block.frameCount());
        } else {
            readLeadUp(route_.loop.begin, block.frameCount());
            position_ = route_.loop.begin;
        }
        crossfade(block, other_, offset, closingFrames_);
    } else {
        block.reset(channelCount_, routeBlockFrames);
    }
}

void RouteStream::readUpTo(Position end, AudioBuffer& block) {
    reader_.read({position_, end}, block);
    position_ = end;
}

void RouteStream::readLeadUp(Position end, Position frames) {
    const Range range{end - frames, end};
    if (range.begin >= 0) {
        reader_.read(range, other_);
        return;
    }
    // Nothing leads up to the track's first frame, so that frame is held.
    AudioBuffer opening;
    reader_.read({0, std::max<Position>(1, range.end)}, opening);
    other_.reset(opening.channelCount(), frames);
    for (int channel = 0; channel < opening.channelCount(); ++channel) {
        std::ranges::fill(other_.channel(channel), opening.channel(channel).front());
    }
    other_.copy(opening, {0, range.end}, -range.begin);
}

} // namespace selebi
