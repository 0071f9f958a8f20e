#pragma once

#include "core/files/audio_format.h"

/// What a file's tags and name say of its tempo.
namespace selebi {

/// From a BPM tag. Taggers write 0 where they know none.
[[nodiscard]] std::optional<double> taggedBpm(const AudioMetadata& metadata);

/// Makes the tags and any ACID data agree on a tempo.
void stateBpm(AudioMetadata& metadata, double bpm);

/// The numbers in a name that could be its tempo, the likeliest first.
struct NamedTempos {
    std::vector<double> labelled; ///< as in "funk_97bpm", "97 BPM" or "bpm97"
    std::vector<double> bare;     ///< as in "loop_128_Am", which may be anything else as well
};

/// `name` has no folder or extension.
[[nodiscard]] NamedTempos temposInName(std::string_view name);

} // namespace selebi
