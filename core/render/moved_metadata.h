#pragma once

#include "core/files/audio_format.h"
#include "core/render/rendition.h"

namespace selebi {

/// The metadata for an export of a range of a rendition. Whatever describes time, tempo or pitch
/// follows the edit. What lies outside the range or becomes false is noted in `leftOut`.
[[nodiscard]] AudioMetadata movedMetadata(AudioMetadata metadata, const Rendition& rendition,
                                          Range exported);

} // namespace selebi
