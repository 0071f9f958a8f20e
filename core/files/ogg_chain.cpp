#include "core/files/ogg_chain.h"

#include "core/files/binary.h"

namespace selebi {

std::vector<Range> oggLinks(const File& file) {
    // A page, by RFC 3533: a head that ends in a count, that many sizes, and the data.
    constexpr std::size_t headBytes = 27;
    constexpr std::size_t flagsAt = 5;
    constexpr int beginsStream = 2;
    const Position size = file.size();
    std::vector<Range> links{{0, size}};
    bool lastBegan = true;
    for (Position at = 0; at < size;) {
        const std::string page = bytesAt(file, at, headBytes + 255);
        if (page.size() < headBytes || !page.starts_with("OggS")) {
            break;
        }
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
