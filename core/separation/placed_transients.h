#pragma once

#include "core/analysis/event_cache.h"
#include "core/audio/audio_source.h"
#include "core/audio/audio_stream.h"
#include "core/time/time_map.h"

namespace selebi {

/// A transient part, cut into one piece for each event. A piece starts just before its event and
/// ends at the next or after 150 ms, with short fades, and is as loud as the event's rate.
struct TransientPieces {
    SharedSource transients;
    std::shared_ptr<EventCache> events;
};

/// The spans of the pieces whose events are in `range`.
[[nodiscard]] std::vector<Range> spansOf(const TransientPieces& pieces, Range range);

/// The pieces where they were.
[[nodiscard]] SharedSource piecesInPlace(TransientPieces pieces);

/// The pieces unstretched, each with its event where the map puts it.
[[nodiscard]] std::unique_ptr<AudioStream> startPlacedPieces(TransientPieces pieces,
                                                             TimeMap timeMap, Position outputStart);

} // namespace selebi
