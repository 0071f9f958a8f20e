#include "core/files/ogg_chain.h"

#include "core/files/binary.h"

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
    // A page, by RFC 3533: a head that ends in a count, that many sizes, and the data.
    constexpr std::size_t headBytes = 27;
    constexpr std::size_t flagsAt = 5;
    constexpr int beginsStream = 2;
    const Position size = file.size();
    std::vector<Range> links{{0, size}};
    bool lastBegan = true;
    Position lastPage = 0;
    for (Position at = 0; lastPage < size;) {
        const std::string page = bytesAt(file, at, headBytes + 255);
        if (page.size() < headBytes || !page.starts_with(pageMark)) {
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
        const auto count = static_cast<unsigned char>(page[headBytes - 1]);
        at += Position{headBytes} + count;
        for (const unsigned char bytes : page.substr(headBytes, count)) {
            at += bytes;
        }
    }
    return links;
}

} // namespace selebi
