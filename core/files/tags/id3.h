#pragma once

#include "core/files/audio_format.h"
#include "core/platform/file.h"

namespace selebi {

/// The length of the ID3v2 tag that starts with these ten bytes; 0 if they start none.
[[nodiscard]] Position id3Length(std::string_view start);
/// Where a file goes on after any such tags at its start.
[[nodiscard]] Position endOfId3Tags(const File& file);

/// Adds the text, pictures, chapters and other frames of a whole ID3v2 tag.
void readId3(std::string_view bytes, AudioMetadata& metadata);

/// An ID3v2.4 tag in UTF-8, or nothing if it would be empty. For `anyLoop`, see loopTags().
[[nodiscard]] std::string id3Bytes(const AudioMetadata& metadata, bool anyLoop);

} // namespace selebi
