#pragma once

#include "core/files/tags/chunks.h"

namespace selebi {

/// Adds what the chunks of a WAV or Wave64 file say.
void readWavChunks(const ChunkedFile& file, int channelCount, AudioMetadata& metadata);

/// Text goes into INFO, which most programs read, and with all else into ID3, which holds more.
[[nodiscard]] SurroundingChunks wavChunks(const AudioMetadata& metadata);
[[nodiscard]] SurroundingChunks wave64Chunks(const AudioMetadata& metadata);

/// Markers, regions, loops and the root note, which are among the above.
void readWavCues(const ChunkedFile& file, AudioMetadata& metadata);
[[nodiscard]] std::string wavCueChunks(const AudioMetadata& metadata);

/// The chunks from a file of this container that are carried over as they are.
[[nodiscard]] std::string foreignChunks(const AudioMetadata& metadata, Container container);

/// libsndfile cannot open a WAV or AIFF file if one of its own kinds of text is much longer.
constexpr std::size_t maxChunkTextBytes = 2000;

} // namespace selebi
