#pragma once

#include "core/playback/audio_output.h"
#include "core/playback/metronome.h"
#include "core/playback/playback_status.h"
#include "core/playback/track.h"

namespace selebi {

class Renderer;
class Transport;

/// Where finished renders are kept. What fits in neither place plays through the live preview.
struct CacheLimits {
    std::int64_t memoryBytes = std::int64_t{256} << 20;
    std::int64_t diskBytes = std::int64_t{32} << 30; ///< and never over half of the free space
    std::string folder; ///< empty for the system's; its files have no name, so none can be left
};

/// Renders the candidates in the background and plays any one of them, or the original.
///
/// Every position and range here is in frames of the ORIGINAL, whichever track is heard.
///
/// Threads: call it from one thread. Each call only notes a wish or copies some numbers; none
/// waits for a device, a disk or a render, and none throws. Poll status() and tracks() to see
/// what came of it. The destructor waits for the block in hand. The player's own threads are one
/// that steers and owns the device, one for each sound that is playing or about to, and the
/// renderers. The device's callback never locks, allocates or logs.
class Player {
public:
    /// Opens no device until setDevice() or play().
    explicit Player(const CacheLimits& limits = {},
                    std::unique_ptr<AudioOutput> output = makeSystemOutput());
    ~Player();
    Player(const Player&) = delete;
    Player& operator=(const Player&) = delete;

    /// Call whenever anything changes, as often as a slider moves. Unchanged renditions keep
    /// their renders, and a change to the selected one is heard from the playhead. Another
    /// `original` (null for none) stops, rewinds and clears the loop, unless both are mixes of
    /// one piece (see pieceOf()). Renditions must have the
    /// original's rate and channels, and it is played within their trim. If the selected track is
    /// gone, the original is selected.
    void setTracks(const SharedSource& original, const std::vector<Track>& candidates);
    /// Where the original's channels belong, as in AudioMetadata. It holds until the next call. If
    /// it is empty or does not fit the original, the usual layout of that many is taken.
    void setChannelLayout(std::vector<int> layout);
    /// Is heard, from the same musical position, and is rendered first.
    void select(TrackId id);
    /// Selects the track that was selected before this one.
    void flip();

    /// Until resumeRendering(), or until a rendition changes.
    void cancelRendering();
    /// Also retries those that failed.
    void resumeRendering();

    /// From the playhead, or from the loop's start if the playhead is outside the loop. Tries the
    /// device again if there is none. At the end, the playhead returns to the start.
    void play();
    /// Clicks that many beats, at the tempo of the selected track and in step with the grid, and
    /// then plays as play() does. It interrupts what is playing. With no grid it is play().
    void playAfterCountIn(int beats);
    /// Once, whatever the loop; the playhead then returns to the start of the range.
    void playRange(Range range);
    /// Leaves the playhead where it is.
    void pause();
    void seek(Position position);
    /// An empty range for no loop.
    void setLoop(Range loop);

    /// The beats for the metronome and the count-in. A grid without a tempo counts as none.
    void setMetronome(std::optional<Metronome> metronome);
    void setMetronomeOn(bool on); ///< off at first

    void setVolume(double gain);       ///< linear; 1 at first
    void setLoudnessMatching(bool on); ///< on at first

    /// Looks for devices afresh and opens this one. Calling it again is how to retry.
    void setDevice(const DeviceChoice& choice);
    /// Pauses, and leaves the device to others until the next play().
    void releaseDevice();

    /// Each call restarts the peak meter.
    [[nodiscard]] PlaybackStatus status();
    [[nodiscard]] DeviceStatus device() const;
    /// In the order given to setTracks().
    [[nodiscard]] std::vector<TrackStatus> tracks() const;

private:
    bool follow(TrackId id);

    TrackId selected_ = originalTrack;
    TrackId previous_ = originalTrack;
    std::unique_ptr<Renderer> renderer_;
    std::unique_ptr<Transport> transport_;
};

} // namespace selebi
