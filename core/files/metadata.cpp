#include "core/files/metadata.h"

#include "core/files/channel_layout.h"
#include "core/files/text.h"

#include <array>
#include <cstring>

namespace selebi {
namespace {

constexpr std::array<std::pair<const char*, int>, 9> tagKinds{{{"title", SF_STR_TITLE},
                                                               {"artist", SF_STR_ARTIST},
                                                               {"album", SF_STR_ALBUM},
                                                               {"date", SF_STR_DATE},
                                                               {"genre", SF_STR_GENRE},
                                                               {"track", SF_STR_TRACKNUMBER},
                                                               {"comment", SF_STR_COMMENT},
                                                               {"copyright", SF_STR_COPYRIGHT},
                                                               {"license", SF_STR_LICENSE}}};

std::vector<Cue> readCues(const SoundFile& sound) {
    std::uint32_t count = 0;
    sf_command(sound.handle(), SFC_GET_CUE_COUNT, &count, sizeof count);
    // SF_CUES is a count and then the points, but has room for only a hundred.
    std::vector<char> bytes(sizeof count + count * sizeof(SF_CUE_POINT));
    std::vector<Cue> cues;
    if (sf_command(sound.handle(), SFC_GET_CUE, bytes.data(), static_cast<int>(bytes.size())) !=
        0) {
        for (std::uint32_t index = 0; index < count; ++index) {
            SF_CUE_POINT point;
            std::memcpy(&point, &bytes[sizeof count + index * sizeof point], sizeof point);
            cues.push_back({point.sample_offset,
                            validUtf8({point.name, strnlen(point.name, sizeof point.name)})});
        }
    }
    return cues;
}

void readLoops(const SoundFile& sound, AudioMetadata& metadata) {
    SF_INSTRUMENT instrument{};
    if (sf_command(sound.handle(), SFC_GET_INSTRUMENT, &instrument, sizeof instrument) == 0) {
        return;
    }
    metadata.rootNote = instrument.basenote & 0x7F;
    const auto loops = std::span(instrument.loops);
    for (const auto& loop :
         loops.first(std::min<std::size_t>(instrument.loop_count, loops.size()))) {
        if (loop.mode >= SF_LOOP_FORWARD && loop.mode <= SF_LOOP_ALTERNATING &&
            loop.start < loop.end) {
            metadata.loops.push_back(
                {{loop.start, loop.end},
                 static_cast<SamplerLoop::Direction>(loop.mode - SF_LOOP_FORWARD),
                 sound.majorFormat() == SF_FORMAT_AIFF ? 0 : loop.count});
        }
    }
}

} // namespace

AudioMetadata readMetadata(const SoundFile& sound) {
    AudioMetadata metadata;
    for (const auto& [key, kind] : tagKinds) {
        const char* text = sf_get_string(sound.handle(), kind);
        if (text != nullptr && *text != '\0') {
            metadata.tags[key] = validUtf8(text);
        }
    }
    std::vector<int>& layout = metadata.channelLayout;
    layout.resize(sound.info().channels);
    if (sf_command(sound.handle(), SFC_GET_CHANNEL_MAP_INFO, layout.data(),
                   static_cast<int>(layout.size() * sizeof(int))) == 0 ||
        std::ranges::count(layout, SF_CHANNEL_MAP_INVALID) > 0) {
        layout = impliedLayout(sound.format().container, sound.info().channels);
    }
    metadata.cues = readCues(sound);
    readLoops(sound, metadata);
    SF_BROADCAST_INFO broadcast{};
    if (sf_command(sound.handle(), SFC_GET_BROADCAST_INFO, &broadcast, sizeof broadcast) != 0) {
        broadcast.coding_history_size = static_cast<std::uint32_t>(
            strnlen(broadcast.coding_history, sizeof broadcast.coding_history - 1));
        metadata.broadcastInfo.assign(reinterpret_cast<char*>(&broadcast), sizeof broadcast);
    }
    return metadata;
}

void writeMetadata(SoundFile& sound, const AudioMetadata& metadata) {
    // libsndfile cannot read its own WAV header again if a tag is much longer.
    const bool limited =
        sound.majorFormat() != SF_FORMAT_FLAC && sound.majorFormat() != SF_FORMAT_OGG;
    constexpr std::size_t maxTagBytes = 2000;
    for (const auto& [key, kind] : tagKinds) {
        const auto tag = metadata.tags.find(key);
        if (tag != metadata.tags.end() && (!limited || tag->second.size() <= maxTagBytes)) {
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

std::vector<Message> lostMetadata(File& file, Container container, const AudioMetadata& wanted) {
    if (wanted == AudioMetadata()) {
        return {};
    }
    const SoundFile sound(file);
    const AudioMetadata written = sound.handle() != nullptr ? readMetadata(sound) : AudioMetadata();
    std::vector<Message> notes;
    const std::string format =
        sound.majorFormat() == SF_FORMAT_RF64 ? "RF64" : infoOf(container).name;
    const auto noteIf = [&](bool lost, const char* pattern) {
        if (lost) {
            notes.push_back({pattern, {format}});
        }
    };
    std::string keys;
    for (const auto& [key, text] : wanted.tags) {
        if (!written.tags.contains(key) || written.tags.at(key) != text) {
            keys += (keys.empty() ? "" : ", ") + key;
        }
    }
    if (!keys.empty()) {
        notes.push_back(
            {translatable("Core", "These tags could not be kept as they were in %1: %2."),
             {format, keys}});
    }
    noteIf(!keepsLayout(wanted.channelLayout, written.channelLayout),
           translatable("Core", "The channel layout could not be kept in %1."));
    noteIf(written.cues.size() < wanted.cues.size(),
           translatable("Core", "The cue points could not be kept in %1."));
    noteIf(written.loops != wanted.loops,
           translatable("Core", "The loop points could not be kept as they were in %1."));
    noteIf(written.broadcastInfo.empty() && !wanted.broadcastInfo.empty(),
           translatable("Core", "The broadcast (BWF) data could not be kept in %1."));
    return notes;
}

} // namespace selebi
