#include "core/files/tags/other_tags.h"

#include "core/files/binary.h"
#include "core/files/tags/taglib_values.h"

#include <set>
#include <sstream>
#include <taglib/apetag.h>
#include <taglib/fileref.h>
#include <taglib/id3v1tag.h>
#include <taglib/mp4file.h>
#include <taglib/mpegfile.h>
#include <taglib/tfilestream.h>
#include <taglib/tpropertymap.h>

namespace selebi {
namespace {

/// The text between an AU file's header and its samples: lines of "Title=...", or a comment.
void readAuAnnotation(const File& file, AudioMetadata& metadata) {
    constexpr Position headerBytes = 24;
    const Position end =
        std::clamp<Position>(numberAt(bytesAt(file, 4, 4), 0, 4, true), headerBytes, 1 << 16);
    std::istringstream lines(fieldText(bytesAt(file, headerBytes, end - headerBytes)));
    TagList tags;
    for (std::string line; std::getline(lines, line);) {
        const std::size_t equals = line.find('=');
        tags[equals == std::string::npos ? "comment" : tagKey(line.substr(0, equals))].push_back(
            line.substr(equals + 1));
    }
    addTags(metadata, tags);
}

void readTagsAtEnd(TagLib::MPEG::File& mp3, AudioMetadata& metadata) {
    if (mp3.hasAPETag()) {
        const TagLib::PropertyMap properties = mp3.APETag()->properties();
        addTags(metadata, plainTags(properties));
        for (const TagLib::String& name : properties.unsupportedData()) {
            metadata.leftOut.unsupported.insert(plainText(name));
        }
    }
    if (mp3.hasID3v1Tag()) {
        addTags(metadata, plainTags(mp3.ID3v1Tag()->properties()));
    }
}

/// Notes the items that neither TagLib nor ffprobe has a name for.
void noteUnreadMp4Items(const TagLib::PropertyMap& properties, AudioMetadata& metadata) {
    static const std::set<std::string> readByFfprobe{"covr", "ldes", "stik", "rtng", "pgap",
                                                     "hdvd", "keyw", "tven", "tvnn", "tves",
                                                     "tvsn", "purd", "apID", "akID"};
    for (const TagLib::String& item : properties.unsupportedData()) {
        if (const std::string name = plainText(item);
            !name.starts_with("----") && !readByFfprobe.contains(name)) {
            metadata.leftOut.unsupported.insert(name);
        }
    }
}

} // namespace

void readOtherTags(const File& file, AudioMetadata& metadata) {
    if (bytesAt(file, 0, 4) == ".snd") {
        readAuAnnotation(file, metadata);
        return;
    }
    TagLib::FileStream stream(file.duplicate().release(), true);
    const TagLib::FileRef found(&stream, false);
    if (found.isNull()) {
        return;
    }
    if (auto* mp3 = dynamic_cast<TagLib::MPEG::File*>(found.file())) {
        readTagsAtEnd(*mp3, metadata);
        return;
    }
    const TagLib::PropertyMap properties = found.file()->properties();
    addTags(metadata, plainTags(properties));
    if (dynamic_cast<TagLib::MP4::File*>(found.file()) != nullptr) {
        noteUnreadMp4Items(properties, metadata);
    }
}

} // namespace selebi
