#include "core/files/ogg_chain.h"

#include "core/files/binary.h"
#include "core/files/ogg_pages.h"

namespace selebi {
namespace {

constexpr std::string_view pageMark = "OggS";

/// The first page from `from` on, or the end of the file.
Position findPage(const File& file, Position from) {
    constexpr Position stepBytes = 1 << 16;
    for (; from < file.size(); from += stepBytes) {
        const std::size_t found = bytesAt(file, from, stepBytes + pageMark.size()).find(pageMark);
        if (found != std::string::npos) {
            return from + static_cast<Position>(found);
        }
    }
    return file.size();
}

} // namespace

std::vector<Range> oggLinks(const File& file) {
    constexpr std::size_t longestHeadBytes = 27 + 255;
    constexpr std::size_t flagsAt = 5;
    constexpr int beginsStream = 2;
    const Position size = file.size();
    std::vector<Range> links{{0, size}};
    bool lastBegan = true;
    Position lastPage = 0;
    for (Position at = 0; lastPage < size;) {
        const std::string page = bytesAt(file, at, longestHeadBytes);
        const auto length = static_cast<Position>(oggPageLength(page));
        if (length == 0) {
            if (at == 0 || at == size) {
                break;
            }
            // The last page was cut, and the next link may start within the length that it claims.
            at = lastPage = findPage(file, lastPage + 1);
            continue;
        }
        lastPage = at;
        const bool begins = (page[flagsAt] & beginsStream) != 0;
        if (begins && !lastBegan) {
            links.back().end = at;
            links.push_back({at, size});
        }
        lastBegan = begins;
        at += length;
    }
    return links;
}

} // namespace selebi
