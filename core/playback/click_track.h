#pragma once

#include "core/playback/metronome.h"
#include "core/playback/route.h"

namespace selebi {

/// What remains of a count-in. It is in beats, so that it carries over to another tempo.
struct CountIn {
    int clicksLeft = 0;
    double beatsToNext = 0; ///< until the next click, or after the last until the music

    [[nodiscard]] bool over() const { return clicksLeft == 0 && beatsToNext <= 0; }
};

/// The metronome's clicks along a route, after those of a count-in. Frames count from the first
/// that is played, at the track's rate.
class ClickTrack {
public:
    /// One without clicks.
    ClickTrack() = default;
    /// The count-in leads up to `route.start`. Beyond it there are clicks only if `goesOn`.
    ClickTrack(std::shared_ptr<const Metronome> metronome, SharedPlayable track, const Route& route,
               CountIn countIn, bool goesOn);

    /// The route that it was given, held back for the count-in.
    [[nodiscard]] const Route& route() const { return route_; }
    [[nodiscard]] CountIn countInAfter(Position frames) const;

    /// Fills `samples`, which start at frame `first` of a device with that rate.
    void render(Position first, int deviceRateHz, float peak, std::span<float> samples) const;

private:
    struct Click {
        Position frame;
        Position beat; ///< 0 at the grid's origin
    };

    [[nodiscard]] double gridBeatFrames() const;
    [[nodiscard]] double placeOf(Position beat) const;
    [[nodiscard]] Position firstBeatFrom(Position place) const;
    [[nodiscard]] Position countInFrameOf(int click) const;
    [[nodiscard]] std::vector<Click> clicksIn(Range frames) const;

    std::shared_ptr<const Metronome> metronome_;
    SharedPlayable track_;
    Route route_;
    CountIn countIn_;
    bool goesOn_ = false;
    Position slackFrames_ = 0;
    Position firstBeat_ = 0; ///< that falls within the music
    double beatFrames_ = 1;  ///< as heard where the music starts
    Position lapEnd_ = 0;    ///< beats from here on are left to the next lap
};

/// How loud to click beside a recording with this peak.
[[nodiscard]] float clickPeakBeside(float recordingPeak);

} // namespace selebi
