#pragma once

#include "core/audio/audio_stream.h"
#include "core/playback/playable.h"

namespace selebi {

/// Reads a track from its render where that is ready, and computes it live where it is not. The
/// two differ in phase, so it crossfades when it changes over. For one thread.
class TrackReader {
public:
    explicit TrackReader(SharedPlayable track);

    /// Silent outside the track. Cheapest when each range follows the last.
    void read(Range range, AudioBuffer& block);

    [[nodiscard]] bool previewing() const { return previewing_; }

private:
    [[nodiscard]] bool isRendered(Position end) const;
    void readPreview(Range range, AudioBuffer& block);

    SharedPlayable track_;
    Position handOverFrames_;
    Position leadFrames_;
    std::shared_ptr<const RenderedAudio> rendered_;

    Position next_ = -1;
    bool previewing_ = false;
    Position handedOver_ = 0; ///< frames since previewing_ changed
    AudioBuffer other_;

    std::unique_ptr<AudioStream> stream_;
    Range streamed_;
    AudioBuffer opening_; ///< the stream's first seconds, so that a short loop is computed once
    AudioBuffer pulled_;
};

} // namespace selebi
