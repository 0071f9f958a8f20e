#pragma once

#include "core/audio/audio_source.h"
#include "core/audio/audio_stream.h"
#include "core/time/time_map.h"

#include <functional>

namespace selebi {

using StreamStarter = std::function<std::unique_ptr<AudioStream>(Position outputStart)>;

/// Copies the source where the map stays at factor 1, from 150 ms after a change of factor to
/// 80 ms before the next, and crossfades to a method's stream in between.
[[nodiscard]] std::unique_ptr<AudioStream> withUntouchedSpans(SharedSource source,
                                                              const TimeMap& timeMap,
                                                              StreamStarter startMethod,
                                                              Position outputStart);

} // namespace selebi
