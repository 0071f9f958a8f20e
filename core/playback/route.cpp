#include "core/playback/route.h"

#include "core/playback/fade.h"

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
      position_(route.start - route.leadIn), piece_(track->original().channelCount(), 0),
      reader_(std::move(track)) {}

void RouteStream::pull(AudioBuffer& block) {
    for (Position filled = 0; filled < block.frameCount();) {
        if (pieceUsed_ == piece_.frameCount()) {
            readPiece(piece_);
            pieceUsed_ = 0;
        }
        const Position count =
            std::min(block.frameCount() - filled, piece_.frameCount() - pieceUsed_);
        block.copy(piece_, {pieceUsed_, pieceUsed_ + count}, filled);
        pieceUsed_ += count;
        filled += count;
    }
}

void RouteStream::readPiece(AudioBuffer& block) {
    const Position closing = end_ - closingFrames_;
    if (position_ < route_.start) {
        readUpTo(route_.start, other_);
        block.reset(other_.channelCount(), other_.frameCount());
        crossfade(block, other_, 0, route_.leadIn);
    } else if (position_ < closing) {
        readUpTo(std::min(closing, position_ + routeBlockFrames), block);
    } else if (position_ < end_) {
        // A lap fades into what leads up to the loop, so that the first hit of the next is whole.
        const Position offset = position_ - closing;
        readUpTo(end_, block);
        if (route_.loop.empty()) {
            other_.reset(block.channelCount(), block.frameCount());
        } else {
            readBeforeLoop(block.frameCount());
            position_ = route_.loop.begin;
        }
        crossfade(block, other_, offset, closingFrames_);
    } else {
        block.reset(block.channelCount(), routeBlockFrames);
    }
}

void RouteStream::readUpTo(Position end, AudioBuffer& block) {
    reader_.read({position_, end}, block);
    position_ = end;
}

void RouteStream::readBeforeLoop(Position frames) {
    const Range range{route_.loop.begin - frames, route_.loop.begin};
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
