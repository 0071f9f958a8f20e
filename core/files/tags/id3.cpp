#include "core/files/tags/id3.h"

#include "core/files/binary.h"
#include "core/files/tags/taglib_values.h"
#include "core/files/tags/timed_tags.h"
#include "core/files/text.h"

#include <memory>
#include <set>
#include <taglib/attachedpictureframe.h>
#include <taglib/chapterframe.h>
#include <taglib/commentsframe.h>
#include <taglib/id3v2synchdata.h>
#include <taglib/id3v2tag.h>
#include <taglib/mpegfile.h>
#include <taglib/tableofcontentsframe.h>
#include <taglib/tbytevectorstream.h>
#include <taglib/textidentificationframe.h>
#include <taglib/tpropertymap.h>
#include <taglib/unknownframe.h>
#include <taglib/unsynchronizedlyricsframe.h>
#include <taglib/urllinkframe.h>

namespace selebi {
namespace {

namespace id3 = TagLib::ID3v2;

constexpr std::size_t id3HeadBytes = 10; // of a tag, and of a frame
constexpr const char* languageScheme = "id3 language";
constexpr const char* descriptionScheme = "id3 description";

/// Calls `visit` with each comment and lyrics frame, and the key of its tag.
template <typename Visitor>
void forEachFrameWithLanguage(const id3::Tag& tag, Visitor visit) {
    const auto keyOf = [](const std::string& kind, const TagLib::String& description) {
        const std::string name = lowerCase(plainText(description));
        return name.empty() || name == kind ? kind : kind + ":" + name;
    };
    for (id3::Frame* frame : tag.frameList()) {
        if (auto* comment = dynamic_cast<id3::CommentsFrame*>(frame)) {
            visit(*comment, keyOf("comment", comment->description()));
        } else if (auto* lyrics = dynamic_cast<id3::UnsynchronizedLyricsFrame*>(frame)) {
            visit(*lyrics, keyOf("lyrics", lyrics->description()));
        }
    }
}

/// Likewise with each frame that is known by its description.
template <typename Visitor>
void forEachDescribedFrame(const id3::Tag& tag, Visitor visit) {
    for (id3::Frame* frame : tag.frameList()) {
        if (auto* text = dynamic_cast<id3::UserTextIdentificationFrame*>(frame)) {
            visit(*text);
        } else if (auto* link = dynamic_cast<id3::UserUrlLinkFrame*>(frame)) {
            visit(*link);
        }
    }
    forEachFrameWithLanguage(tag, [&](auto& frame, const std::string&) { visit(frame); });
}

/// TagLib gives descriptions in capitals, but programs look for "MusicBrainz Album Id".
std::string usualDescription(const std::string& capitals) {
    const std::string prefix = "MusicBrainz ";
    if (!capitals.starts_with(upperCase(prefix))) {
        return capitals;
    }
    std::string text = prefix + lowerCase(capitals.substr(prefix.size()));
    for (std::size_t at = prefix.size(); at < text.size(); ++at) {
        text[at] = text[at - 1] == ' ' ? capitals[at] : text[at];
    }
    return text;
}

CoverArt coverArtOf(const id3::AttachedPictureFrame& frame) {
    return {plainBytes(frame.picture()), plainText(frame.mimeType()),
            plainText(frame.description()), knownPictureKind(frame.type())};
}

Chapter chapterOf(const id3::ChapterFrame& frame, AudioMetadata& metadata) {
    Chapter chapter{{framesOfSeconds(metadata, frame.startTime() / 1000.0),
                     framesOfSeconds(metadata, frame.endTime() / 1000.0)}};
    for (const id3::Frame* part : frame.embeddedFrameList()) {
        if (const auto* picture = dynamic_cast<const id3::AttachedPictureFrame*>(part)) {
            chapter.pictures.push_back(coverArtOf(*picture));
        } else if (const auto* link = dynamic_cast<const id3::UrlLinkFrame*>(part)) {
            chapter.link = plainText(link->url());
        } else if (part->frameID() == "TIT2") {
            chapter.title = plainText(part->toString());
        } else {
            metadata.leftOut.unsupported.insert("CHAP " + fieldText(plainBytes(part->frameID())));
        }
    }
    return chapter;
}

/// Whether TagLib has no text tag for this frame. It lists those as "ID", "UNKNOWN/ID" or
/// "ID/owner".
bool isForeignFrame(const id3::Frame& frame, const TagLib::StringList& unsupported) {
    const TagLib::String id(frame.frameID());
    return unsupported.contains(id) || unsupported.contains("UNKNOWN/" + id) ||
           (id == "UFID" && !frame.render().mid(id3HeadBytes).startsWith("http://musicbrainz.org"));
}

id3::Frame* pictureFrame(const CoverArt& picture) {
    auto frame = std::make_unique<id3::AttachedPictureFrame>();
    frame->setTextEncoding(TagLib::String::UTF8);
    frame->setPicture(taglibBytes(picture.bytes));
    frame->setMimeType(taglibText(picture.mimeType));
    frame->setDescription(taglibText(picture.description));
    frame->setType(static_cast<id3::AttachedPictureFrame::Type>(knownPictureKind(picture.kind)));
    return frame.release();
}

id3::Frame* chapterFrame(const Chapter& chapter, const TagLib::ByteVector& id,
                         const AudioMetadata& metadata) {
    constexpr unsigned noByteOffset = 0xFFFFFFFF;
    auto frame = std::make_unique<id3::ChapterFrame>(
        id, static_cast<unsigned>(millisecondsOf(metadata, chapter.range.begin)),
        static_cast<unsigned>(millisecondsOf(metadata, chapter.range.end)), noByteOffset,
        noByteOffset);
    if (!chapter.title.empty()) {
        auto title = std::make_unique<id3::TextIdentificationFrame>("TIT2", TagLib::String::UTF8);
        title->setText(taglibText(chapter.title));
        frame->addEmbeddedFrame(title.release());
    }
    if (!chapter.link.empty()) {
        auto link = std::make_unique<id3::UserUrlLinkFrame>();
        link->setUrl(taglibText(chapter.link));
        frame->addEmbeddedFrame(link.release());
    }
    for (const CoverArt& picture : chapter.pictures) {
        frame->addEmbeddedFrame(pictureFrame(picture));
    }
    return frame.release();
}

void addChapterFrames(id3::Tag& tag, const AudioMetadata& metadata) {
    constexpr unsigned maxEntries = 255; // of one table of contents
    std::vector<TagLib::ByteVectorList> tables;
    const auto addTable = [&](const std::string& id, const TagLib::ByteVectorList& entries) {
        auto table = std::make_unique<id3::TableOfContentsFrame>(taglibBytes(id), entries);
        table->setIsTopLevel(id == "toc");
        table->setIsOrdered(true);
        tag.addFrame(table.release());
        return taglibBytes(id);
    };
    for (unsigned index = 0; index < metadata.chapters.size(); ++index) {
        tables.resize(index / maxEntries + 1);
        tables.back().append(taglibBytes("ch" + std::to_string(index)));
        tag.addFrame(chapterFrame(metadata.chapters[index], tables.back().back(), metadata));
    }
    TagLib::ByteVectorList top;
    for (const TagLib::ByteVectorList& entries : tables) {
        top.append(
            addTable(tables.size() == 1 ? "toc" : "toc" + std::to_string(top.size()), entries));
    }
    if (tables.size() > 1) {
        addTable("toc", top);
    }
}

} // namespace

Position id3Length(std::string_view start) {
    if (start.size() < id3HeadBytes || !start.starts_with("ID3")) {
        return 0;
    }
    const bool hasFooter = (start[5] & 0x10) != 0;
    return Position{id3HeadBytes} * (hasFooter ? 2 : 1) +
           id3::SynchData::toUInt(taglibBytes(start.substr(6, 4)));
}

Position endOfId3Tags(const File& file) {
    constexpr int maxTags = 8;
    Position end = 0;
    for (int count = 0; count < maxTags; ++count) {
        end += id3Length(bytesAt(file, end, id3HeadBytes));
    }
    return end;
}

void readId3(std::string_view bytes, AudioMetadata& metadata) {
    if (id3Length(bytes) == 0) {
        return;
    }
    TagLib::ByteVectorStream stream(taglibBytes(bytes));
#if TAGLIB_MAJOR_VERSION < 2
    TagLib::MPEG::File file(&stream, id3::FrameFactory::instance(), false);
#else
    TagLib::MPEG::File file(&stream, false);
#endif
    const id3::Tag& tag = *file.ID3v2Tag(true);
    const TagLib::PropertyMap properties = tag.properties();
    addTags(metadata, plainTags(properties));
    forEachFrameWithLanguage(tag, [&](const auto& frame, const std::string& key) {
        if (metadata.tags.contains(key) && frame.language() != "XXX") {
            metadata.spellings[{languageScheme, key}] = plainBytes(frame.language());
        }
    });
    forEachDescribedFrame(tag, [&](const auto& frame) {
        if (const std::string text = plainText(frame.description()); text != upperCase(text)) {
            metadata.spellings[{descriptionScheme, upperCase(text)}] = text;
        }
    });
    // The table of contents is made anew, TagLib has joined the old parts of a date, and the rest
    // describe the encoding.
    static const std::set<std::string> passedOver{"CTOC", "TDAT", "TIME", "TRDA", "TSIZ",
                                                  "MLLT", "ASPI", "SEEK", "RBUF"};
    for (const id3::Frame* frame : tag.frameList()) {
        const std::string id = fieldText(plainBytes(frame->frameID()));
        if (const auto* picture = dynamic_cast<const id3::AttachedPictureFrame*>(frame)) {
            metadata.pictures.push_back(coverArtOf(*picture));
        } else if (const auto* chapter = dynamic_cast<const id3::ChapterFrame*>(frame)) {
            metadata.chapters.push_back(chapterOf(*chapter, metadata));
        } else if (id.size() != 4) {
            metadata.leftOut.unsupported.insert(id);
        } else if (!passedOver.contains(id) &&
                   isForeignFrame(*frame, properties.unsupportedData())) {
            addForeignPart(metadata,
                           {Container::Mp3, id, plainBytes(frame->render().mid(id3HeadBytes))});
        }
    }
}

std::string id3Bytes(const AudioMetadata& metadata, bool anyLoop) {
    TagList tags = allTags(metadata);
    tags.merge(loopTags(metadata, anyLoop, metadata.sampleRateHz));
    id3::Tag tag;
    tag.setProperties(taglibProperties(tags));
    forEachFrameWithLanguage(tag, [&](auto& frame, const std::string& key) {
        frame.setLanguage(taglibBytes(spellingOf(metadata, languageScheme, key, "XXX")));
        if (key == "lyrics") {
            frame.setDescription({}); // TagLib has put "LYRICS" there
        }
    });
    forEachDescribedFrame(tag, [&](auto& frame) {
        const std::string text = plainText(frame.description());
        frame.setDescription(
            taglibText(spellingOf(metadata, descriptionScheme, text, usualDescription(text))));
    });
    addChapterFrames(tag, metadata);
    for (const CoverArt& picture : metadata.pictures) {
        tag.addFrame(pictureFrame(picture));
    }
    for (const ForeignPart& part : metadata.foreignParts) {
        if (part.home == Container::Mp3) {
            const auto size = id3::SynchData::fromUInt(static_cast<unsigned>(part.body.size()));
            const std::string bytes = part.id + plainBytes(size) + std::string(2, '\0') + part.body;
            tag.addFrame(std::make_unique<id3::UnknownFrame>(taglibBytes(bytes)).release());
        }
    }
    return tag.isEmpty() ? "" : plainBytes(tag.render());
}

} // namespace selebi
