#include "core/files/tags/xiph.h"

#include "core/files/binary.h"
#include "core/files/channel_layout.h"
#include "core/files/tags/taglib_values.h"
#include "core/files/tags/timed_tags.h"
#include "core/files/tags/wav_chunks.h"

#include <array>
#include <charconv>
#include <taglib/flacpicture.h>
#include <taglib/tpropertymap.h>
#include <taglib/xiphcomment.h>

namespace selebi {
namespace {

constexpr const char* vorbisScheme = "vorbis";
constexpr const char* channelMaskKey = "waveformatextensible_channel_mask";
constexpr int lastFlacBlock = 0x80;

CoverArt coverArtOf(const TagLib::FLAC::Picture& picture) {
    return {plainBytes(picture.data()), plainText(picture.mimeType()),
            plainText(picture.description()), knownPictureKind(picture.type())};
}

/// Width, height and bits to a pixel of a PNG or JPEG picture, or else zeros.
std::array<int, 3> pictureSize(std::string_view bytes) {
    const auto at = [&](std::size_t offset, std::size_t width) {
        return static_cast<int>(numberAt(bytes, offset, width, true));
    };
    if (bytes.starts_with("\x89PNG")) {
        constexpr std::array samplesOfColourType{1, 0, 3, 3, 2, 0, 4, 0};
        return {at(16, 4), at(20, 4), at(24, 1) * samplesOfColourType[at(25, 1) & 7]};
    }
    for (std::size_t segment = 2; bytes.starts_with("\xFF\xD8") && at(segment, 1) == 0xFF;
         segment += 2 + at(segment + 2, 2)) {
        if (const int mark = at(segment + 1, 1); mark >= 0xC0 && mark <= 0xC2) {
            return {at(segment + 7, 2), at(segment + 5, 2),
                    at(segment + 4, 1) * at(segment + 9, 1)};
        }
    }
    return {};
}

TagLib::ByteVector flacPicture(const CoverArt& art) {
    TagLib::FLAC::Picture picture;
    picture.setData(taglibBytes(art.bytes));
    picture.setMimeType(taglibText(art.mimeType));
    picture.setDescription(taglibText(art.description));
    picture.setType(static_cast<TagLib::FLAC::Picture::Type>(knownPictureKind(art.kind)));
    const auto [width, height, depth] = pictureSize(art.bytes);
    picture.setWidth(width);
    picture.setHeight(height);
    picture.setColorDepth(depth);
    return picture.render();
}

/// The tracks of a CD's cue sheet, by RFC 9639, 8.7. The last marks the end.
void readCueSheet(std::string_view body, AudioMetadata& metadata) {
    FieldReader fields(body, true);
    fields.bytes(395);
    for (Position left = fields.number(1); left > 1 && !fields.rest().empty(); --left) {
        fields.bytes(1); // 56 bits are enough, and cannot overflow
        const Position track = fields.number(7);
        Position start = track;
        fields.bytes(27);
        for (Position points = fields.number(1); points > 0; --points) {
            fields.bytes(1);
            const Position offset = fields.number(7);
            start = fields.number(1) == 1 ? track + offset : start;
            fields.bytes(3);
        }
        metadata.chapters.push_back({{start, 0}});
    }
    metadata.leftOut.unsupported.insert("CUESHEET");
}

} // namespace

std::string readVorbisComments(std::string_view bytes, int channelCount, AudioMetadata& metadata) {
    TagLib::Ogg::XiphComment comments(taglibBytes(bytes));
    TagList tags = plainTags(comments.properties());
    for (const auto& [name, values] : comments.properties()) {
        if (const std::string key = tagKey(plainText(name));
            tagName(key) != plainText(name) && !comments.contains(taglibText(tagName(key)))) {
            metadata.spellings[{vorbisScheme, key}] = plainText(name);
        }
    }
    if (!tags.contains("comment") && tags.contains("description")) { // as ffmpeg names it
        tags["comment"] = std::move(tags.extract("description").mapped());
        metadata.spellings[{vorbisScheme, "comment"}] = "DESCRIPTION";
    }
    if (const auto tag = tags.extract(channelMaskKey); tag && tag.mapped().front().size() > 2) {
        const std::string& text = tag.mapped().front(); // 0x003F
        Position mask = 0;
        std::from_chars(text.data() + 2, text.data() + text.size(), mask, 16);
        setLayoutByMask(metadata, mask, channelCount);
    }
    addTags(metadata, tags);
    for (const TagLib::FLAC::Picture* picture : comments.pictureList()) {
        metadata.pictures.push_back(coverArtOf(*picture));
    }
    return plainText(comments.vendorID());
}

std::string vorbisComments(const AudioMetadata& metadata, Container container, int channelCount,
                           const std::string& encoder) {
    TagList tags = allTags(metadata);
    tags.merge(loopTags(metadata, true, tagRateHz(container, metadata.sampleRateHz)));
    tags.merge(chapterTags(metadata));
    if (container != Container::Flac) {
        for (const CoverArt& picture : metadata.pictures) {
            tags["metadata_block_picture"].push_back(plainBytes(flacPicture(picture).toBase64()));
        }
    } else if (const auto mask = maskToState(metadata, channelCount);
               mask && *mask != maskOfLayout(impliedLayout(container, channelCount)).value_or(-1)) {
        std::array<char, 16> digits{};
        char* end = std::to_chars(digits.begin(), digits.end(), *mask + 0x1000000, 16).ptr;
        tags[channelMaskKey] = {"0x" + std::string(digits.begin() + (*mask > 0xFFFF ? 1 : 3), end)};
    }
    // TagLib would write no encoder's name, and would take the pictures out of their order.
    const auto counted = [](const std::string& text) {
        return bytesOfNumber(std::ssize(text), 4, false) + text;
    };
    std::string fields;
    Position count = 0;
    for (const auto& [key, values] : tags) {
        const std::string name = spellingOf(metadata, vorbisScheme, key, tagName(key));
        for (const std::string& value : values) {
            if (TagLib::Ogg::XiphComment::checkKey(taglibText(name))) {
                fields += counted(std::string(name).append("=").append(value));
                ++count;
            }
        }
    }
    return counted(encoder) + bytesOfNumber(count, 4, false) + fields;
}

std::vector<FlacBlock> flacBlocks(const std::function<std::string(std::size_t)>& next) {
    constexpr std::size_t maxBlocks = 1000;
    std::vector<FlacBlock> blocks;
    for (const bool isFlac = next(4) == "fLaC"; isFlac && blocks.size() < maxBlocks;) {
        const std::string head = next(4);
        const Position size = numberAt(head, 1, 3, true);
        blocks.push_back({head[0] & ~lastFlacBlock & 0xFF, next(size)});
        if (head.size() < 4 || std::ssize(blocks.back().body) < size) {
            break;
        }
        if ((head[0] & lastFlacBlock) != 0) {
            return blocks;
        }
    }
    return {};
}

void readFlacMetadata(std::span<const FlacBlock> blocks, int channelCount,
                      AudioMetadata& metadata) {
    ChunkedFile wav; // what "flac --keep-foreign-metadata" keeps
    for (const auto& [type, body] : blocks) {
        if (type == FlacBlock::Comments) {
            readVorbisComments(body, channelCount, metadata);
        } else if (type == FlacBlock::Picture) {
            metadata.pictures.push_back(coverArtOf(TagLib::FLAC::Picture(taglibBytes(body))));
        } else if (type == FlacBlock::CueSheet) {
            readCueSheet(body, metadata);
        } else if (type == FlacBlock::Application && !body.starts_with("riff")) {
            metadata.leftOut.unsupported.insert("APPLICATION");
        } else if (type == FlacBlock::Application && !body.starts_with("riffR")) {
            std::ranges::move(listedChunks(body.substr(4), false), std::back_inserter(wav.chunks));
        }
    }
    readWavChunks(wav, channelCount, metadata);
}

std::string flacHeader(std::span<const FlacBlock> blocks, const AudioMetadata& metadata,
                       int channelCount) {
    std::string encoder;
    if (const auto old = std::ranges::find(blocks, FlacBlock::Comments, &FlacBlock::type);
        old != blocks.end()) {
        AudioMetadata none;
        encoder = readVorbisComments(old->body, channelCount, none);
    }
    std::vector<FlacBlock> written{
        blocks.front(),
        {FlacBlock::Comments, vorbisComments(metadata, Container::Flac, channelCount, encoder)}};
    for (const CoverArt& picture : metadata.pictures) {
        written.push_back({FlacBlock::Picture, plainBytes(flacPicture(picture))});
    }
    std::erase_if(written, [](const FlacBlock& block) { return block.body.size() >= 1 << 24; });
    std::string bytes = "fLaC";
    for (const FlacBlock& block : written) {
        bytes += static_cast<char>(block.type | (&block == &written.back() ? lastFlacBlock : 0));
        bytes += bytesOfNumber(std::ssize(block.body), 3, true) + block.body;
    }
    return bytes;
}

int tagRateHz(Container container, int sampleRateHz) {
    return container == Container::Opus ? 48000 : sampleRateHz;
}

} // namespace selebi
