#pragma once

#include "core/base/range.h"
#include "core/platform/file.h"

namespace selebi {

/// Fewer if the file ends.
[[nodiscard]] inline std::string bytesAt(const File& file, Position offset, std::size_t count) {
    std::string bytes(count, '\0');
    bytes.resize(file.readAt(offset, std::as_writable_bytes(std::span(bytes))));
    return bytes;
}

/// Zero if it reaches past the end.
[[nodiscard]] inline Position numberAt(std::string_view bytes, std::size_t at, std::size_t width,
                                       bool bigEndian) {
    Position value = 0;
    for (std::size_t index = 0; index < width && at + width <= bytes.size(); ++index) {
        value = value << 8 |
                static_cast<unsigned char>(bytes[at + (bigEndian ? index : width - 1 - index)]);
    }
    return value;
}

[[nodiscard]] inline std::string bytesOfNumber(Position value, int width, bool bigEndian) {
    std::string bytes;
    for (int index = 0; index < width; ++index) {
        bytes += static_cast<char>(value >> 8 * (bigEndian ? width - 1 - index : index));
    }
    return bytes;
}

} // namespace selebi
