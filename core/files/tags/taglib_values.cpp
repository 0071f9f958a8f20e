#include "core/files/tags/taglib_values.h"

#include "core/files/text.h"

#include <taglib/tpropertymap.h>

namespace selebi {

TagLib::ByteVector taglibBytes(std::string_view bytes) {
    return {bytes.data(), static_cast<unsigned>(bytes.size())};
}

TagLib::String taglibText(const std::string& text) {
    return {validUtf8(text), TagLib::String::UTF8};
}

TagLib::PropertyMap taglibProperties(const TagList& tags) {
    TagLib::PropertyMap properties;
    for (const auto& [key, values] : tags) {
        for (const std::string& value : values) {
            properties[taglibText(tagName(key))].append(taglibText(value));
        }
    }
    return properties;
}

std::string plainBytes(const TagLib::ByteVector& bytes) {
    return {bytes.begin(), bytes.end()};
}

std::string plainText(const TagLib::String& text) {
    // Many programs put UTF-8, or Windows' punctuation, into fields that are meant for Latin-1.
    return fieldText(text.to8Bit(!text.isLatin1()));
}

TagList plainTags(const TagLib::PropertyMap& properties) {
    TagList tags;
    for (const auto& [name, values] : properties) {
        for (const TagLib::String& value : values) {
            tags[tagKey(plainText(name))].push_back(plainText(value));
        }
    }
    return tags;
}

} // namespace selebi
