#pragma once

#include "core/files/tags/tag_list.h"

namespace TagLib {
class ByteVector;
class PropertyMap;
class String;
} // namespace TagLib

namespace selebi {

// Between TagLib's values and ours.

[[nodiscard]] TagLib::ByteVector taglibBytes(std::string_view bytes);
[[nodiscard]] TagLib::String taglibText(const std::string& text);
[[nodiscard]] TagLib::PropertyMap taglibProperties(const TagList& tags);
[[nodiscard]] std::string plainBytes(const TagLib::ByteVector& bytes);
[[nodiscard]] std::string plainText(const TagLib::String& text);
[[nodiscard]] TagList plainTags(const TagLib::PropertyMap& properties);

/// TagLib's two lists of the kinds of picture end at 20. Any other kind is 0, "other".
[[nodiscard]] constexpr int knownPictureKind(int kind) {
    return kind >= 0 && kind <= 20 ? kind : 0;
}

} // namespace selebi
