#pragma once

#include "core/audio/audio_source.h"
#include "core/base/message.h"

#include <optional>

namespace selebi {

class Rendition;

/// Chosen by the caller, and kept by a candidate while its settings change.
using TrackId = int;
constexpr TrackId originalTrack = -1;

/// A candidate, as the player needs it.
struct Track {
    TrackId id = 0;
    std::shared_ptr<const Rendition> rendition; ///< never null
};

/// A result that fills from its start while it is rendered. Silent beyond readyFrames().
class RenderedAudio : public AudioSource {
public:
    [[nodiscard]] virtual Position readyFrames() const = 0;
};

enum class RenderState {
    Rendering, ///< or waiting its turn
    Done,
    Cancelled, ///< plays through the live preview
    NoRoom,    ///< too large for the cache; plays through the live preview
    Failed
};

struct TrackStatus {
    TrackId id = 0;
    RenderState state = RenderState::Rendering;
    double progress = 0; ///< 0 to 1
    Message problem;     ///< says why, for NoRoom and Failed
    /// The same object for as long as the rendition is the same. Null until rendering starts.
    std::shared_ptr<const RenderedAudio> audio;
    /// Brings it to the original's loudness. An estimate until Done.
    double matchingGainDb = 0;
    double renderSeconds = 0; ///< spent computing so far
    float peak = 0;           ///< the largest sample rendered so far, where full scale is 1
};

} // namespace selebi
