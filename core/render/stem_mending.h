#pragma once

#include "core/files/linked_writer.h"
#include "core/render/rendition.h"

namespace selebi {

/// Takes a whole stream for the sound of a file, and keeps it on that file's disk.
void spoolSound(LinkedFile& file, AudioStream& stream, const Progress& progress);

/// Does to stretched stems what depends on the stretch of their whole sum: the ends of a resampled
/// sound, the seam of a seamless loop, and sampler loops. One of any stem is closed in all.
/// `unlooped` is `ofSum` without its seam, as the stems are. Gives notes for every file.
[[nodiscard]] std::vector<Message> mendStems(std::span<LinkedFile> files, const Rendition& ofSum,
                                             const Rendition& unlooped, const Progress& progress);

} // namespace selebi
