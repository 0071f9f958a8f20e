#pragma once

#include "core/files/audio_format.h"

namespace selebi {

// The data of a Broadcast Wave file: its "bext" chunk, by EBU Tech 3285.

void readBroadcastChunk(std::string_view body, AudioMetadata& metadata);
/// Empty if there is no such data.
[[nodiscard]] std::string broadcastChunk(const AudioMetadata& metadata);

/// Turns the data into tags, under ffmpeg's names, for a format that has no such chunk; and back.
void broadcastToTags(AudioMetadata& metadata);
void broadcastFromTags(AudioMetadata& metadata);

/// Changes the time reference, which is the frame of the day at which the sound starts, to
/// `reference * scale + offset`, whether it is in the chunk, in a tag or in iXML.
void moveTimeReference(AudioMetadata& metadata, double scale, Position offset);

/// Marks the figures of loudness and peak as not measured, and tells if there were any.
bool forgetLoudness(AudioMetadata& metadata);

} // namespace selebi
