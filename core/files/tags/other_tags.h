#pragma once

#include "core/files/audio_format.h"
#include "core/platform/file.h"

namespace selebi {

/// Adds the text tags of AU, of the containers that TagLib knows, such as MP4, WMA and WavPack,
/// and the ID3v1 and APE tags at the end of an MP3.
void readOtherTags(const File& file, AudioMetadata& metadata);

} // namespace selebi
