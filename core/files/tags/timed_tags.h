#pragma once

#include "core/files/tags/tag_list.h"

namespace selebi {

// Loops and chapters as text: LOOPSTART and its like, which game engines read, and CHAPTER001.
// `tagRateHz` is the rate at which the tags count frames, which in Opus is always 48 kHz.

/// Turns such tags into loops and chapters, and gives every chapter an end.
void takeTimedTags(AudioMetadata& metadata, Position frameCount, int tagRateHz);

/// For the loop that came from tags. If there is none, and `anyLoop`, for the first forward one.
[[nodiscard]] TagList loopTags(const AudioMetadata& metadata, bool anyLoop, int tagRateHz);
[[nodiscard]] TagList chapterTags(const AudioMetadata& metadata);

} // namespace selebi
