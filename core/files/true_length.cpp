#include "core/files/true_length.h"

#include "core/files/binary.h"
#include "core/files/tags/chunks.h"

#include <cmath>
#include <sstream>

namespace selebi {
namespace {

/// More than this is no padding, but a header that is wrong. HE-AAC's blocks are 2048 frames.
constexpr Position longestPaddingFrames = 8192;

/// The bodies of the boxes of a type that are directly in this part of an MP4 file.
std::vector<Range> boxesIn(const File& file, Range parent, std::string_view type) {
    constexpr int maxBoxes = 1000;
    std::vector<Range> found;
    Position at = parent.begin;
    for (int count = 0; count < maxBoxes && at + 8 <= parent.end; ++count) {
        const std::string head = bytesAt(file, at, 16);
        const bool isLong = numberAt(head, 0, 4, true) == 1;
        const Position size = isLong ? numberAt(head, 9, 7, true) : numberAt(head, 0, 4, true);
        if (size < 8) {
            break;
        }
        if (head.substr(4, 4) == type) {
            found.push_back(Range{at + (isLong ? 16 : 8), at + size}.within(parent));
        }
        at += size;
    }
    return found;
}

/// The first box at a path of types; empty if there is none.
Range boxAt(const File& file, Range parent, std::initializer_list<std::string_view> path) {
    for (const std::string_view type : path) {
        const std::vector<Range> found = boxesIn(file, parent, type);
        parent = found.empty() ? Range() : found.front();
    }
    return parent;
}

std::string startOfBox(const File& file, Range box) {
    return bytesAt(file, box.begin, std::min<Position>(box.length(), 256));
}

/// Of an "mvhd" or "mdhd" box: the ticks in a second, and the length in ticks.
std::pair<double, double> clockOf(const std::string& body) {
    const bool isWide = body.starts_with('\1');
    return {static_cast<double>(numberAt(body, isWide ? 20 : 12, 4, true)),
            static_cast<double>(numberAt(body, isWide ? 24 : 16, isWide ? 8 : 4, true))};
}

/// Apple's tag has, in hexadecimal, a zero, the frames before and after the sound, and its length.
std::optional<double> itunesTicks(const File& file, Range movie) {
    Range meta = boxAt(file, movie, {"udta", "meta"});
    meta.begin += 4; // its version
    for (const Range item : boxesIn(file, boxAt(file, meta, {"ilst"}), "----")) {
        const std::string data = startOfBox(file, boxAt(file, item, {"data"}));
        if (startOfBox(file, boxAt(file, item, {"name"})).ends_with("iTunSMPB") &&
            data.size() > 8) {
            std::istringstream words(data.substr(8));
            Position value = 0;
            words >> std::hex >> value >> value >> value >> value;
            return words && value > 0 ? std::optional(static_cast<double>(value)) : std::nullopt;
        }
    }
    return std::nullopt;
}

/// The length of the first sound track from the place at which ffmpeg starts it, or 0.
double mp4Seconds(const File& file) {
    const Range movie = boxAt(file, {0, file.size()}, {"moov"});
    for (const Range track : boxesIn(file, movie, "trak")) {
        const std::string handler = startOfBox(file, boxAt(file, track, {"mdia", "hdlr"}));
        const auto [rate, ticks] = clockOf(startOfBox(file, boxAt(file, track, {"mdia", "mdhd"})));
        if (handler.find("soun") != 8 || rate == 0) {
            continue;
        }
        if (const auto stated = itunesTicks(file, movie); stated && *stated <= ticks) {
            return *stated / rate;
        }
        const double movieRate = clockOf(startOfBox(file, boxAt(file, movie, {"mvhd"}))).first;
        const std::string list = startOfBox(file, boxAt(file, track, {"edts", "elst"}));
        const std::size_t width = list.starts_with('\1') ? 8 : 4;
        std::vector<std::pair<double, double>> edits; // start and length, in seconds
        FieldReader fields(list, true);
        for (fields.bytes(8); !fields.rest().empty() && movieRate > 0; fields.bytes(4)) {
            const auto length = static_cast<double>(fields.number(width));
            const bool isPause = fields.rest().starts_with('\xFF');
            const auto start = static_cast<double>(fields.number(width));
            if (!isPause) {
                edits.emplace_back(start / rate, length / movieRate);
            }
        }
        if (edits.size() != 1) {
            return edits.empty() ? ticks / rate : 0;
        }
        // An edit may count in milliseconds, so the track's own length is better where they agree.
        const auto [start, length] = edits.front();
        const double rest = ticks / rate - start;
        return length > 0 && length < rest - 1 / movieRate ? length : rest;
    }
    return 0;
}

} // namespace

Range withoutPadding(const File& file, int sampleRateHz, Position decodedFrames) {
    Range sound{0, decodedFrames};
    Position longestPadding = longestPaddingFrames;
    const auto chunked = readChunks(file);
    if (!chunked) {
        const double frames = mp4Seconds(file) * sampleRateHz;
        sound.end =
            frames > 0 && frames < static_cast<double>(decodedFrames) ? std::llround(frames) : 0;
    } else if (const auto table = chunked->bodyOf("pakt"); !table.empty()) {
        const Position length = numberAt(table, 9, 7, true);
        const Position priming = numberAt(table, 16, 4, true);
        // Later versions of ffmpeg leave out the priming themselves.
        sound.begin =
            decodedFrames >= length + priming + numberAt(table, 20, 4, true) ? priming : 0;
        sound.end = sound.begin + length;
    } else if (chunked->container == Container::Wav || chunked->container == Container::Wave64) {
        const std::string_view format = chunked->bodyOf("fmt ");
        const Position tag = numberAt(format, 0, 2, chunked->bigEndian);
        const bool hasBlocks = tag == 0x02 || tag == 0x11 || tag == 0x31; // two ADPCMs, and GSM
        const Position blockFrames = hasBlocks ? numberAt(format, 18, 2, chunked->bigEndian) : 0;
        // libsndfile reads a block too many of GSM, and has written half the length for stereo.
        longestPadding = std::min(2 * blockFrames, decodedFrames / 2);
        sound.end = numberAt(chunked->bodyOf("fact"), 0, 4, chunked->bigEndian);
    }
    const bool isPlausible =
        !sound.empty() && sound.end <= decodedFrames && decodedFrames - sound.end < longestPadding;
    return isPlausible ? sound : Range{0, decodedFrames};
}

} // namespace selebi
