#pragma once

#include "core/base/message.h"
#include "core/files/sound_file.h"

#include <functional>

namespace selebi {

/// What a file's metadata has to be read against.
struct SoundSize {
    int sampleRateHz = 0;
    int channelCount = 0;
    Position frameCount = 0;
};

/// All that a file says besides its samples. For a container that cannot be written, `addMore` may
/// add to what TagLib finds.
[[nodiscard]] AudioMetadata readMetadata(const File& file, SoundSize size,
                                         const std::function<void(AudioMetadata&)>& addMore = {});
[[nodiscard]] AudioMetadata readMetadata(const SoundFile& sound);

/// With positions at this rate, and with tags in place of what the container has no other room for.
[[nodiscard]] AudioMetadata fittedMetadata(AudioMetadata metadata, Container container,
                                           int sampleRateHz);

/// Tells what `written` lacks of `wanted`, and what `wanted` had lost before.
[[nodiscard]] std::vector<Message> lossesOf(const AudioMetadata& wanted,
                                            const AudioMetadata& written, Container container);

// For a file that libsndfile writes by itself. An Encoder keeps more, and needs none of these.

/// Sets the nine tags that libsndfile knows, layout and broadcast data, before the first sample.
void writeMetadata(SoundFile& sound, const AudioMetadata& metadata);

/// Appends cues and loops to a finished WAV or AIFF file. libsndfile would drop the cues' names.
void appendCues(File& file, int majorFormat, int sampleRateHz, const AudioMetadata& metadata);

/// Reads a finished file again, and tells what it lacks of `wanted`.
[[nodiscard]] std::vector<Message> lostMetadata(File& file, Container container,
                                                const AudioMetadata& wanted);

} // namespace selebi
