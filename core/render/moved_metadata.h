#pragma once

#include "core/files/audio_format.h"
#include "core/render/rendition.h"

namespace selebi {

/// Moves cues and loops with the time map. Those outside the exported range are left out.
[[nodiscard]] AudioMetadata movedMetadata(AudioMetadata metadata, const Rendition& rendition,
                                          Range exported);

} // namespace selebi
