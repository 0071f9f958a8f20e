#pragma once

#include "core/files/audio_format.h"

namespace selebi {

/// Text tags by their keys in AudioMetadata, each with all its values.
using TagList = std::map<std::string, std::vector<std::string>>;

/// UTF-8 from a field that ends at its first zero byte, if it has one.
[[nodiscard]] std::string fieldText(std::string_view bytes);

/// The key in AudioMetadata for a name that TagLib, ffmpeg or a Vorbis comment uses.
[[nodiscard]] std::string tagKey(std::string_view name);
/// The name that TagLib and Vorbis comments have for a key.
[[nodiscard]] std::string tagName(const std::string& key);

/// Adds the tags whose keys are new, except empty ones and those that describe only how the file
/// was encoded.
void addTags(AudioMetadata& metadata, const TagList& tags);
[[nodiscard]] TagList allTags(const AudioMetadata& metadata);
/// Removes a tag, and returns its first value.
std::optional<std::string> takeTag(AudioMetadata& metadata, const std::string& key);

/// What the source called a tag in this scheme; see AudioMetadata::spellings.
[[nodiscard]] std::string spellingOf(const AudioMetadata& metadata, const std::string& scheme,
                                     const std::string& key, const std::string& otherwise);

/// Keeps a part that is not understood, unless it is only padding or describes the encoding.
void addForeignPart(AudioMetadata& metadata, ForeignPart part);

/// Between frames and times, at the metadata's rate.
[[nodiscard]] Position framesOfSeconds(const AudioMetadata& metadata, double seconds);
[[nodiscard]] Position millisecondsOf(const AudioMetadata& metadata, Position frames);

/// Whether a sampler is to be told a root note.
[[nodiscard]] bool statesRootNote(const AudioMetadata& metadata);
/// The pitch of the sound as a MIDI note with a fraction.
[[nodiscard]] double statedPitch(const AudioMetadata& metadata);
/// The nearest note, and the cents by which a sampler must retune the sound to play that note.
[[nodiscard]] std::pair<int, int> noteAndCorrection(const AudioMetadata& metadata);
/// Sets the nearest root note, and the rest as the instrument's cents.
void setStatedPitch(AudioMetadata& metadata, double note);

} // namespace selebi
