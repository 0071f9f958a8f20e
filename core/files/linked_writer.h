#pragma once

#include "core/files/atomic_file.h"
#include "core/files/audio_writer.h"

namespace selebi {

/// One of several files that must still add up when they are written.
struct LinkedFile {
    std::string path;
    WriteOptions options; ///< all with one rate, length and handling of peaks
    SharedSource sound;
    std::shared_ptr<AtomicFile> output;
};

/// The sum of their sounds.
[[nodiscard]] SharedSource sumOf(std::span<const LinkedFile> files);

/// Writes them with one gain, or one curve of gain, under which each of them fits and so does
/// their sum. None takes its place until all are complete. Throws Error or Cancelled.
std::vector<WriteReport> writeLinkedFiles(std::span<const LinkedFile> files,
                                          const Progress& progress = {});

} // namespace selebi
