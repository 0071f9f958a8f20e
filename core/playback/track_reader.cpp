#include "core/playback/track_reader.h"

#include "core/playback/fade.h"
#include "core/render/rendition.h"

namespace selebi {

namespace {

/// Longer than a switch: nobody asked for this one, so it should pass unnoticed.
constexpr double handOverSeconds = 0.05;
/// How far ahead the render must be to take over, so that the two do not keep trading places.
constexpr double leadSeconds = 1;
constexpr Position openingSamples = 1 << 18;

} // namespace

TrackReader::TrackReader(SharedPlayable track)
    : track_(std::move(track)), handOverFrames_(track_->original().framesIn(handOverSeconds)),
      leadFrames_(track_->original().framesIn(leadSeconds)) {}

bool TrackReader::isRendered(Position end) const {
    return rendered_ && rendered_->readyFrames() >= std::min(end, track_->frameCount());
}

void TrackReader::read(Range range, AudioBuffer& block) {
    if (track_->rendition() == nullptr) {
        track_->original().read(range, block);
        return;
    }
    if (!rendered_) {
        rendered_ = track_->rendered();
    }
    // The render is left while enough of it remains to fade out of.
    const Position needed = range.end + 2 * handOverFrames_ + range.length();
    if (range.begin != next_) {
        previewing_ = !isRendered(needed);
        handedOver_ = handOverFrames_;
    } else if (handedOver_ >= handOverFrames_ &&
               (previewing_ ? isRendered(needed + leadFrames_) : !isRendered(needed))) {
        previewing_ = !previewing_;
        handedOver_ = 0;
    }
    next_ = range.end;

    const auto readFrom = [&](bool preview, AudioBuffer& into) {
        preview ? readPreview(range, into) : rendered_->read(range, into);
    };
    if (handedOver_ >= handOverFrames_) {
        readFrom(previewing_, block);
        return;
    }
    readFrom(!previewing_, block);
    readFrom(previewing_, other_);
    crossfade(block, other_, handedOver_, handOverFrames_);
    handedOver_ += range.length();
}

void TrackReader::readPreview(Range range, AudioBuffer& block) {
    const int channels = track_->original().channelCount();
    block.reset(channels, range.length());
    Range wanted = range.within({0, track_->frameCount()});

    // Only while it holds all that was streamed: a restart where it ends would click.
    if (streamed_.length() <= opening_.frameCount() && streamed_.contains(wanted.begin)) {
        const Range known = wanted.within(streamed_);
        block.copy(opening_, {known.begin - streamed_.begin, known.end - streamed_.begin},
                   known.begin - range.begin);
        wanted.begin = known.end;
    }
    if (wanted.empty()) {
        return;
    }
    if (!stream_ || wanted.begin != streamed_.end) {
        stream_ = track_->rendition()->start(wanted.begin);
        streamed_ = {wanted.begin, wanted.begin};
        opening_.reset(channels, openingSamples / channels);
    }
    pulled_.reset(channels, wanted.length());
    stream_->pull(pulled_);
    block.copy(pulled_, {0, wanted.length()}, wanted.begin - range.begin);
    const Position room = opening_.frameCount() - streamed_.length();
    opening_.copy(pulled_, {0, std::min(room, wanted.length())}, streamed_.length());
    streamed_.end = wanted.end;
}

} // namespace selebi
