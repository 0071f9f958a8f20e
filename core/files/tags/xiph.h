#pragma once

#include "core/files/audio_format.h"

#include <functional>

namespace selebi {

// The metadata of FLAC, Ogg Vorbis and Opus, which share "Vorbis comments".

/// Adds what the comments say, and returns the name of the encoder that heads them.
std::string readVorbisComments(std::string_view bytes, int channelCount, AudioMetadata& metadata);

/// Comments with the text, a loop and the chapters; for Ogg the pictures too, and for FLAC a
/// layout that does not go without saying.
[[nodiscard]] std::string vorbisComments(const AudioMetadata& metadata, Container container,
                                         int channelCount, const std::string& encoder);

struct FlacBlock {
    enum Type { StreamInfo = 0, Application = 2, Comments = 4, CueSheet = 5, Picture = 6 };

    int type = 0;
    std::string body;
};

/// The blocks of a FLAC file's header, which starts with "fLaC". None unless it is all there.
/// `next` gives so many further bytes, or fewer at the end.
[[nodiscard]] std::vector<FlacBlock>
flacBlocks(const std::function<std::string(std::size_t)>& next);
void readFlacMetadata(std::span<const FlacBlock> blocks, int channelCount, AudioMetadata& metadata);

/// An encoder's header, with the metadata in place of its comments.
[[nodiscard]] std::string flacHeader(std::span<const FlacBlock> blocks,
                                     const AudioMetadata& metadata, int channelCount);

/// The rate at which a container's tags count frames.
[[nodiscard]] int tagRateHz(Container container, int sampleRateHz);

} // namespace selebi
