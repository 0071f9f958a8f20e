#pragma once

#include "core/base/message.h"
#include "core/files/sound_file.h"

namespace selebi {

[[nodiscard]] AudioMetadata readMetadata(const SoundFile& sound);

/// Sets tags, layout and broadcast data, before the first sample is written.
void writeMetadata(SoundFile& sound, const AudioMetadata& metadata);

/// Appends cues and loops to a finished WAV or AIFF file. libsndfile would drop the cues' names.
void appendCues(File& file, int majorFormat, int sampleRateHz, const AudioMetadata& metadata);

/// Reads a finished file again, and tells what it lacks of `wanted`.
[[nodiscard]] std::vector<Message> lostMetadata(File& file, Container container,
                                                const AudioMetadata& wanted);

} // namespace selebi
