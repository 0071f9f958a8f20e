#pragma once

#include "core/audio/audio_source.h"
#include "core/base/message.h"
#include "core/base/progress.h"
#include "core/files/audio_format.h"

namespace selebi {

/// An open recording. Copies share the source.
struct AudioFile {
    std::string path;
    SharedSource source; ///< exact at any position, in a few megabytes whatever the length
    AudioFormat format;  ///< the nearest that can be written
    AudioMetadata metadata;
    std::vector<Message> warnings; ///< known on opening, such as a recording that was cut short
};

/// Opens a file by its content; "-" is standard input. Uncompressed and FLAC files open at once.
/// Others are first decoded to a scratch file, with progress. Throws Error, naming file and cause.
[[nodiscard]] AudioFile openAudioFile(const std::string& path, const Progress& progress = {});

/// Warnings about the samples read so far: NaN and infinite ones, and damaged parts of a FLAC file,
/// which read as zero. Ask after a pass over the whole source.
[[nodiscard]] std::vector<Message> sampleWarnings(const AudioFile& file);

/// Extensions for a file dialog, without the dot.
[[nodiscard]] std::span<const std::string_view> readableExtensions();

} // namespace selebi
