#include "core/files/ogg_chain.h"

#include "core/files/binary.h"
#include "core/files/ogg_pages.h"

namespace selebi {
namespace {

constexpr std::string_view pageMark = "OggS";
constexpr std::size_t flagsAt = 5;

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

bool oggLinkIsUnfinished(const File& file, Range link) {
    constexpr Position twoPagesBytes = 1 << 17;
    constexpr int endsStream = 4;
    const Position from = std::max(link.begin, link.end - twoPagesBytes);
    const std::string tail = bytesAt(file, from, static_cast<std::size_t>(link.end - from));
    for (std::string_view rest = tail;;) {
        const std::size_t at = rest.rfind(pageMark);
        if (at == std::string_view::npos) {
            return false;
        }
        // The mark may be chance, within a page. A real one goes on with version 0.
        const std::string_view page = std::string_view(tail).substr(at);
        const std::size_t length = oggPageLength(page);
        if (length > 0 && length <= page.size() && page[pageMark.size()] == 0) {
            return (page[flagsAt] & endsStream) == 0;
        }
        rest = rest.substr(0, at);
    }
}

} // namespace selebi
