#pragma once

#include "core/files/audio_format.h"
#include "core/platform/file.h"

namespace selebi {

// Ogg's pages, by RFC 3533.

/// The length of the page whose head and table of sizes start these bytes; 0 if they start none.
[[nodiscard]] std::size_t oggPageLength(std::string_view bytes);
/// Gives a whole page another number in its stream.
void renumberOggPage(std::string& page, Position number);

/// The packets that precede the sound in the first Vorbis or Opus stream.
class OggHeaders {
public:
    /// Takes the file's pages in turn, until isComplete().
    void add(std::string_view page);
    [[nodiscard]] bool isComplete() const;
    [[nodiscard]] Container container() const;

    /// The Vorbis comments.
    [[nodiscard]] std::string_view comments() const;
    void setComments(const std::string& comments);

    /// Opus's channel mapping family (RFC 7845, 5.1.1); 1, Vorbis's order, for Vorbis.
    [[nodiscard]] int mappingFamily() const;
    /// For a stream of family 255, of which only the first channels are to be heard.
    void setMapping(int family, int channelCount);

    [[nodiscard]] std::vector<std::string> pages() const;

private:
    std::vector<std::string> packets_; ///< the last is still open
    Position serial_ = 0;
};

/// Nothing unless the file starts with such a stream.
[[nodiscard]] std::optional<OggHeaders> readOggHeaders(const File& file);

} // namespace selebi
