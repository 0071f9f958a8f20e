#include "core/files/tags/other_tags.h"

#include "core/files/binary.h"
#include "core/files/tags/taglib_stream.h"
#include "core/files/tags/taglib_values.h"
#include "core/files/text.h"

#include <set>
#include <sstream>
#include <taglib/apetag.h>
#include <taglib/fileref.h>
#include <taglib/id3v1tag.h>
#include <taglib/mp4file.h>
#include <taglib/mpegfile.h>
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

void readMp4Tags(const TagLib::MP4::File& file, AudioMetadata& metadata) {
    static const std::set<std::string> readByFfprobe{"covr", "ldes", "stik", "rtng", "pgap", "hdvd",
                                                     "keyw", "tven", "tvnn", "tves", "tvsn"};
    static const std::map<std::string, std::string> keys{
        {"©nrt", "narrator"}, {"©pub", "label"}, {"©des", "description"}};
    const TagLib::PropertyMap properties = file.properties();
    TagList tags = plainTags(properties);
    if (auto text = tags.extract("podcastdesc")) { // which is not for podcasts alone
        tags["description"] = std::move(text.mapped());
    }
    for (const TagLib::String& id : properties.unsupportedData()) {
        const std::string name = plainText(id);
        if (name.starts_with("----") || readByFfprobe.contains(name)) {
            continue;
        }
        const TagLib::StringList texts = file.tag()->item(id).toStringList();
        if (texts.isEmpty()) {
            metadata.leftOut.unsupported.insert(name);
        }
        std::string key = keys.contains(name) ? keys.at(name) : tagKey(name);
        replaceAll(key, "©", "");
        for (const TagLib::String& text : texts) {
            tags[key].push_back(plainText(text));
        }
    }
    addTags(metadata, tags);
}

} // namespace

void readOtherTags(const File& file, AudioMetadata& metadata) {
    if (bytesAt(file, 0, 4) == ".snd") {
        readAuAnnotation(file, metadata);
        return;
    }
    TaglibStream stream(file);
    const TagLib::FileRef found(&stream, false);
    if (found.isNull()) {
        return;
    }
    if (auto* mp3 = dynamic_cast<TagLib::MPEG::File*>(found.file())) {
        readTagsAtEnd(*mp3, metadata);
    } else if (const auto* mp4 = dynamic_cast<TagLib::MP4::File*>(found.file())) {
        readMp4Tags(*mp4, metadata);
    } else {
        addTags(metadata, plainTags(found.file()->properties()));
    }
}

} // namespace selebi
