#include "core/files/metadata.h"

#include "core/files/binary.h"
#include "core/files/channel_layout.h"
#include "core/files/ogg_pages.h"
#include "core/files/tags/acid.h"
#include "core/files/tags/aiff_chunks.h"
#include "core/files/tags/broadcast.h"
#include "core/files/tags/caf_chunks.h"
#include "core/files/tags/id3.h"
#include "core/files/tags/other_tags.h"
#include "core/files/tags/timed_tags.h"
#include "core/files/tags/wav_chunks.h"
#include "core/files/tags/xiph.h"

#include <array>
#include <cmath>
#include <cstring>

namespace selebi {
namespace {

void readLeadingId3(const File& file, AudioMetadata& metadata) {
    const Position end = std::min(endOfId3Tags(file), file.size());
    const std::string bytes = bytesAt(file, 0, end);
    for (FieldReader tags(bytes, true); id3Length(tags.rest()) > 0;) {
        readId3(tags.bytes(id3Length(tags.rest())), metadata);
    }
}

/// Reads one of the containers that can be written, but for MP3, and tells which it was.
std::optional<Container> readOwnContainer(const File& file, int channelCount,
                                          AudioMetadata& metadata) {
    if (const auto chunked = readChunks(file)) {
        const auto read = chunked->container == Container::Aiff  ? readAiffChunks
                          : chunked->container == Container::Caf ? readCafChunks
                                                                 : readWavChunks;
        read(*chunked, channelCount, metadata);
        return chunked->container;
    }
    if (const auto headers = readOggHeaders(file)) {
        readVorbisComments(headers->comments(), channelCount, metadata);
        const int family = headers->mappingFamily();
        metadata.channelKind = family <= 1 || channelCount <= 2 ? ChannelKind::Speakers
                               : family <= 3                    ? ChannelKind::Ambisonic
                                                                : ChannelKind::Discrete;
        return headers->container();
    }
    Position at = endOfId3Tags(file);
    const auto blocks = flacBlocks([&](std::size_t count) {
        at += static_cast<Position>(count);
        return bytesAt(file, at - static_cast<Position>(count), count);
    });
    readFlacMetadata(blocks, channelCount, metadata);
    return blocks.empty() ? std::nullopt : std::optional(Container::Flac);
}

void scalePositions(AudioMetadata& metadata, double scale) {
    const auto scaled = [&](Position at) -> Position {
        return std::llround(static_cast<double>(at) * scale);
    };
    for (Cue& cue : metadata.cues) {
        cue.length = scaled(cue.position + cue.length) - scaled(cue.position);
        cue.position = scaled(cue.position);
    }
    for (SamplerLoop& loop : metadata.loops) {
        loop.range = {scaled(loop.range.begin), scaled(loop.range.end)};
    }
    for (Chapter& chapter : metadata.chapters) {
        chapter.range = {scaled(chapter.range.begin), scaled(chapter.range.end)};
    }
    moveTimeReference(metadata, scale, 0);
}

} // namespace

AudioMetadata readMetadata(const File& file, SoundSize size,
                           const std::function<void(AudioMetadata&)>& addMore) {
    AudioMetadata metadata{.sampleRateHz = size.sampleRateHz};
    const auto own = readOwnContainer(file, size.channelCount, metadata);
    readLeadingId3(file, metadata);
    if (!own) {
        readOtherTags(file, metadata);
    }
    if (!own && addMore) {
        addMore(metadata);
    }
    const Container container = own.value_or(Container::Mp3);
    if (metadata.channelLayout.empty() && metadata.channelKind == ChannelKind::Speakers) {
        metadata.channelLayout = impliedLayout(container, size.channelCount);
    }
    for (SamplerLoop& loop : metadata.loops) { // some programs give the frame after a loop's last
        loop.range.end -= loop.range.end == size.frameCount + 1 ? 1 : 0;
    }
    takeTimedTags(metadata, size.frameCount, tagRateHz(container, size.sampleRateHz));
    if (metadata == AudioMetadata{.sampleRateHz = size.sampleRateHz}) {
        return {};
    }
    return metadata;
}

AudioMetadata readMetadata(const SoundFile& sound) {
    return readMetadata(sound.file(),
                        {sound.info().samplerate, sound.info().channels, sound.info().frames});
}

AudioMetadata fittedMetadata(AudioMetadata metadata, Container container, int sampleRateHz) {
    if (metadata.sampleRateHz > 0 && metadata.sampleRateHz != sampleRateHz) {
        scalePositions(metadata, static_cast<double>(sampleRateHz) / metadata.sampleRateHz);
    }
    metadata.sampleRateHz = sampleRateHz;
    const bool isWave = container == Container::Wav || container == Container::Wave64;
    (isWave ? broadcastFromTags : broadcastToTags)(metadata);
    if (const auto bpm = acidBpm(metadata); bpm && container != Container::Wav) {
        metadata.tags.emplace("bpm", tempoText(*bpm));
    }
    return metadata;
}

void writeMetadata(SoundFile& sound, const AudioMetadata& metadata) {
    constexpr std::array<std::pair<const char*, int>, 9> kinds{{{"title", SF_STR_TITLE},
                                                                {"artist", SF_STR_ARTIST},
                                                                {"album", SF_STR_ALBUM},
                                                                {"date", SF_STR_DATE},
                                                                {"genre", SF_STR_GENRE},
                                                                {"track", SF_STR_TRACKNUMBER},
                                                                {"comment", SF_STR_COMMENT},
                                                                {"copyright", SF_STR_COPYRIGHT},
                                                                {"license", SF_STR_LICENSE}}};
    const bool limited =
        sound.majorFormat() != SF_FORMAT_FLAC && sound.majorFormat() != SF_FORMAT_OGG;
    for (const auto& [key, kind] : kinds) {
        const auto tag = metadata.tags.find(key);
        if (tag != metadata.tags.end() && (!limited || tag->second.size() <= maxChunkTextBytes)) {
            sf_set_string(sound.handle(), kind, tag->second.c_str());
        }
    }
    if (std::vector<int> layout = metadata.channelLayout; !layout.empty()) {
        sf_command(sound.handle(), SFC_SET_CHANNEL_MAP_INFO, layout.data(),
                   static_cast<int>(layout.size() * sizeof(int)));
    }
    if (SF_BROADCAST_INFO broadcast; metadata.broadcastInfo.size() == sizeof broadcast) {
        std::memcpy(&broadcast, metadata.broadcastInfo.data(), sizeof broadcast);
        sf_command(sound.handle(), SFC_SET_BROADCAST_INFO, &broadcast, sizeof broadcast);
    }
}

void appendCues(File& file, int majorFormat, int sampleRateHz, const AudioMetadata& metadata) {
    const bool isAiff = majorFormat == SF_FORMAT_AIFF;
    if (!isAiff && majorFormat != SF_FORMAT_WAV && majorFormat != SF_FORMAT_WAVEX) {
        return;
    }
    const ChunkBuilder builder{isAiff ? Container::Aiff : Container::Wav};
    const AudioMetadata fitted = fittedMetadata(metadata, builder.container, sampleRateHz);
    const std::string chunks = isAiff ? aiffCueChunks(fitted) : wavCueChunks(fitted);
    file.writeAt(file.size() + file.size() % 2, std::as_bytes(std::span(chunks)));
    const std::string size = builder.numbers(4, {file.size() - 8});
    file.writeAt(4, std::as_bytes(std::span(size)));
}

std::vector<Message> lostMetadata(File& file, Container container, const AudioMetadata& wanted) {
    const SoundFile sound(file);
    return lossesOf(wanted, sound.handle() != nullptr ? readMetadata(sound) : AudioMetadata(),
                    container);
}

} // namespace selebi
