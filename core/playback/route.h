#pragma once

#include "core/audio/streams.h"
#include "core/playback/track_reader.h"

namespace selebi {

/// The way through a track, in the track's own frames.
struct Route {
    Position start = 0;
    Position end = 0;    ///< never reached if there is a loop
    Range loop;          ///< empty, or ending after `start`
    Position leadIn = 0; ///< frames faded in before `start`, which is then played untouched
    bool fadesOut = false;
    Position wait = 0; ///< frames of silence before the lead-in

    /// Where it is after playing that many frames.
    [[nodiscard]] Position after(Position frames) const {
        const Position position = start - leadIn - wait + frames;
        if (loop.empty()) {
            return std::min(position, end);
        }
        return position < loop.end ? position : loop.begin + (position - loop.end) % loop.length();
    }
    /// How often the loop has started again by then.
    [[nodiscard]] Position lapsAfter(Position frames) const {
        const Position beyond = start - leadIn - wait + frames - loop.end;
        return loop.empty() || beyond < 0 ? 0 : 1 + beyond / loop.length();
    }
};

/// The sound along a route, with its fades and seams, and silence after its end.
class RouteStream final : public PiecewiseStream {
public:
    RouteStream(SharedPlayable track, const Route& route);

    [[nodiscard]] bool previewing() const { return reader_.previewing(); }

private:
    void makePiece(AudioBuffer& block) override;
    void readUpTo(Position end, AudioBuffer& block);
    void readLeadUp(Position end, Position frames);

    Route route_;
    Position end_; ///< of the route, or of a lap
    Position closingFrames_;
    Position position_;
    int channelCount_;
    AudioBuffer other_;
    TrackReader reader_;
};

} // namespace selebi
