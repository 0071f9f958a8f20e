#pragma once

#include "core/files/audio_format.h"
#include "core/platform/file.h"

namespace selebi {

/// A named part of a WAV, Wave64, AIFF or CAF file.
struct Chunk {
    std::string id;     ///< four letters
    Position begin = 0; ///< of the body, in the file
    Position size = 0;  ///< as claimed
    std::string body;   ///< empty for the samples, and if it is cut short or absurdly long
};

struct ChunkedFile {
    Container container = Container::Wav;
    bool bigEndian = false;
    std::vector<Chunk> chunks;

    /// Of the first chunk of this name; empty if there is none.
    [[nodiscard]] std::string_view bodyOf(std::string_view id) const;
};

/// The ids given to the two chunks of Wave64 that are known by no four letters.
constexpr const char* wave64SummaryId = "summ";
constexpr const char* wave64MarkersId = "mrks";

/// Nothing if it is another kind of file.
[[nodiscard]] std::optional<ChunkedFile> readChunks(const File& file);

/// The chunks in the bytes of a WAV file's LIST.
[[nodiscard]] std::vector<Chunk> listedChunks(std::string_view bytes, bool bigEndian);

/// Reads fields one after another. Past the end, numbers are zero and texts are empty.
class FieldReader {
public:
    FieldReader(std::string_view bytes, bool bigEndian) : rest_(bytes), bigEndian_(bigEndian) {}

    Position number(std::size_t width);
    std::string_view bytes(std::size_t count);
    /// Up to a zero byte, which is passed over.
    std::string_view terminated();
    [[nodiscard]] std::string_view rest() const { return rest_; }

private:
    std::string_view rest_;
    bool bigEndian_;
};

/// Makes numbers and chunks as a container has them.
struct ChunkBuilder {
    Container container = Container::Wav;

    [[nodiscard]] std::string numbers(int width, std::initializer_list<Position> values) const;
    /// What precedes a body of this size, and the zeros that follow it.
    [[nodiscard]] std::string head(std::string_view id, Position size) const;
    [[nodiscard]] std::string padding(Position size) const;
    [[nodiscard]] std::string chunk(std::string_view id, const std::string& body) const;
};

/// The 16 bytes that stand for an id in Wave64.
[[nodiscard]] std::string wave64Guid(std::string_view id);

/// What goes before and after the samples of a file.
struct SurroundingChunks {
    std::string before;
    std::string after;
};

} // namespace selebi
