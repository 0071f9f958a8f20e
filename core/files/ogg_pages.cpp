#include "core/files/ogg_pages.h"

#include "core/files/binary.h"

#include <memory>
#include <ogg/ogg.h>

namespace selebi {
namespace {

// A page is a head that ends in a count, that many sizes, and the data.
constexpr std::size_t oggHeadBytes = 27;
constexpr std::size_t oggSerialAt = 14;
constexpr std::size_t oggNumberAt = 18;
constexpr std::size_t opusChannelsAt = 9;
constexpr std::size_t opusFamilyAt = 18;
constexpr std::size_t opusTableAt = 21;

std::string_view segmentSizes(std::string_view page) {
    return page.substr(oggHeadBytes, static_cast<unsigned char>(page[oggHeadBytes - 1]));
}

std::string commentsMark(Container container) {
    return container == Container::Opus ? "OpusTags" : "\x03vorbis";
}

} // namespace

std::size_t oggPageLength(std::string_view bytes) {
    if (bytes.size() < oggHeadBytes || !bytes.starts_with("OggS")) {
        return 0;
    }
    std::size_t length = oggHeadBytes + static_cast<unsigned char>(bytes[oggHeadBytes - 1]);
    for (const unsigned char size : segmentSizes(bytes)) {
        length += size;
    }
    return length;
}

void renumberOggPage(std::string& page, Position number) {
    page.replace(oggNumberAt, 4, bytesOfNumber(number, 4, false));
    auto* bytes = reinterpret_cast<unsigned char*>(page.data());
    const auto headBytes = static_cast<long>(oggHeadBytes + segmentSizes(page).size());
    ogg_page parts{bytes, headBytes, bytes + headBytes, static_cast<long>(page.size()) - headBytes};
    ogg_page_checksum_set(&parts);
}

void OggHeaders::add(std::string_view page) {
    const std::string_view sizes = segmentSizes(page);
    std::string_view data = page.substr(oggHeadBytes + sizes.size());
    if (packets_.empty() && (data.starts_with("\x01vorbis") || data.starts_with("OpusHead"))) {
        serial_ = numberAt(page, oggSerialAt, 4, false);
        packets_.emplace_back();
    }
    if (packets_.empty() || numberAt(page, oggSerialAt, 4, false) != serial_) {
        return;
    }
    for (const unsigned char size : sizes) {
        if (isComplete()) {
            return;
        }
        packets_.back() += data.substr(0, size);
        data.remove_prefix(std::min<std::size_t>(size, data.size()));
        if (size < 255) {
            packets_.emplace_back();
        }
    }
}

bool OggHeaders::isComplete() const {
    return packets_.size() > (container() == Container::Opus ? 2 : 3);
}

Container OggHeaders::container() const {
    return !packets_.empty() && packets_[0].starts_with("OpusHead") ? Container::Opus
                                                                    : Container::Vorbis;
}

std::string_view OggHeaders::comments() const {
    const std::string mark = commentsMark(container());
    return packets_[1].starts_with(mark) ? std::string_view(packets_[1]).substr(mark.size()) : "";
}

void OggHeaders::setComments(const std::string& comments) {
    const bool needsFramingBit = container() == Container::Vorbis;
    packets_[1] = commentsMark(container()) + comments + (needsFramingBit ? "\x01" : "");
}

int OggHeaders::mappingFamily() const {
    return container() == Container::Opus
               ? static_cast<int>(numberAt(packets_[0], opusFamilyAt, 1, false))
               : 1;
}

void OggHeaders::setMapping(int family, int channelCount) {
    packets_[0].resize(opusTableAt + channelCount);
    packets_[0][opusChannelsAt] = static_cast<char>(channelCount);
    packets_[0][opusFamilyAt] = static_cast<char>(family);
}

std::vector<std::string> OggHeaders::pages() const {
    ogg_stream_state stream;
    ogg_stream_init(&stream, static_cast<int>(serial_));
    const std::unique_ptr<ogg_stream_state, int (*)(ogg_stream_state*)> owner(&stream,
                                                                              ogg_stream_clear);
    for (std::string bytes : std::span(packets_).first(packets_.size() - 1)) {
        ogg_packet packet{.packet = reinterpret_cast<unsigned char*>(bytes.data()),
                          .bytes = static_cast<long>(bytes.size())};
        ogg_stream_packetin(&stream, &packet);
    }
    std::vector<std::string> pages;
    for (ogg_page page; ogg_stream_flush(&stream, &page) != 0;) { // the first packet gets its own
        pages.emplace_back(page.header, page.header + page.header_len)
            .append(page.body, page.body + page.body_len);
    }
    return pages;
}

std::optional<OggHeaders> readOggHeaders(const File& file) {
    constexpr Position farthestBytes = Position{64} << 20;
    OggHeaders headers;
    for (Position at = 0; !headers.isComplete();) {
        const std::size_t length = oggPageLength(bytesAt(file, at, oggHeadBytes + 255));
        if (length == 0 || at > farthestBytes) {
            return std::nullopt;
        }
        headers.add(bytesAt(file, at, length));
        at += static_cast<Position>(length);
    }
    return headers;
}

} // namespace selebi
