#pragma once

#include "core/files/audio_format.h"

namespace selebi {

/// The speakers that a container takes for granted for 3 to 8 channels; else empty.
[[nodiscard]] std::vector<int> impliedLayout(Container container, int channelCount);

/// For each channel in the file, its place in WAV's order, which is the order in memory.
[[nodiscard]] std::vector<int> channelOrder(Container container, int channelCount);

/// Whether `written` says all that `wanted` does. Plain mono and stereo go without saying.
[[nodiscard]] bool keepsLayout(std::vector<int> wanted, std::vector<int> written);

/// The speaker for a bit of a WAV channel mask; SF_CHANNEL_MAP_INVALID if it stands for none.
[[nodiscard]] int speakerOfBit(int bit);
/// Empty unless the mask names every channel.
[[nodiscard]] std::vector<int> layoutOfMask(Position mask, int channelCount);
/// Nothing if the layout is empty, repeats a speaker or has one that no bit stands for.
[[nodiscard]] std::optional<Position> maskOfLayout(const std::vector<int>& layout);

/// A mask of 0 says that the channels are not speakers.
void setLayoutByMask(AudioMetadata& metadata, Position mask, int channelCount);
/// The mask that a file should have; nothing if there is none, or it goes without saying.
[[nodiscard]] std::optional<Position> maskToState(const AudioMetadata& metadata, int channelCount);

/// Puts the layout in the order of a mask, and returns the channel that each place must take.
std::vector<int> sortLayout(AudioMetadata& metadata, int channelCount);

/// What follows the format's number in the GUID of a WAV file that holds ambisonic B-format.
constexpr std::string_view bFormatGuidEnd{"\x21\x07\xD3\x11\x86\x44\xC8\xC1\xCA\0\0\0", 12};

} // namespace selebi
