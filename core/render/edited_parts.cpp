#include "core/files/binary.h"
#include "core/files/tags/acid.h"
#include "core/files/tags/chunks.h"
#include "core/files/tags/tag_list.h"
#include "core/render/sound_edit.h"

#include <cmath>

namespace selebi {
namespace {

bool bodyHasAny(const ForeignPart& part, std::initializer_list<std::string_view> words) {
    return std::ranges::any_of(
        words, [&](std::string_view word) { return part.body.find(word) != std::string::npos; });
}

/// ID3's lyrics (SYLT) and events (ETCO): a head, and then entries that each end in a time.
bool moveId3Times(ForeignPart& part, const AudioMetadata& metadata, const SoundEdit& edit) {
    const bool isLyrics = part.id == "SYLT";
    FieldReader fields(part.body, true);
    std::string body(fields.bytes(isLyrics ? 6 : 1));
    constexpr Position inMilliseconds = 2; // and not in MPEG frames
    if (numberAt(body, isLyrics ? 4 : 0, 1, true) != inMilliseconds) {
        return false;
    }
    const std::size_t letterBytes = body[0] == 1 || body[0] == 2 ? 2 : 1; // UTF-16
    const auto text = [&] {
        std::string bytes;
        do {
            bytes += fields.bytes(letterBytes);
        } while (!fields.rest().empty() && !bytes.ends_with(std::string(letterBytes, '\0')));
        return bytes;
    };
    body += isLyrics ? text() : "";
    const std::size_t headBytes = body.size();
    while (!fields.rest().empty()) {
        const std::string entry = isLyrics ? text() : std::string(fields.bytes(1));
        const double seconds = static_cast<double>(fields.number(4)) / 1000;
        if (const auto at = edit.place(framesOfSeconds(metadata, seconds))) {
            body += entry + bytesOfNumber(millisecondsOf(metadata, *at), 4, true);
        }
    }
    part.body = body;
    return body.size() > headBytes;
}

/// A radio station's "cart" chunk (AES46) has eight timers, each a name and a frame.
void moveCartTimers(std::string& body, const SoundEdit& edit) {
    constexpr std::size_t firstTimerAt = 684;
    constexpr std::size_t timerBytes = 8;
    for (std::size_t at = firstTimerAt;
         at < firstTimerAt + 8 * timerBytes && at + timerBytes <= body.size(); at += timerBytes) {
        const Position frame = numberAt(body, at + 4, 4, false);
        if (body[at] != '\0' && frame != 0xFFFFFFFF) {
            body.replace(at + 4, 4,
                         bytesOfNumber(std::clamp<Position>(edit.moved(frame), 0, edit.frameCount),
                                       4, false));
        }
    }
}

/// An Apple Loop's "basc" chunk has a version, its beats and its key. The tempo follows by itself.
void editAppleLoop(std::string& body, const SoundEdit& edit) {
    const Position beats = numberAt(body, 4, 4, true);
    const Position key = numberAt(body, 8, 2, true);
    if (body.size() >= 10) {
        const Position transposed =
            std::clamp<Position>(key + std::llround(edit.semitones), 1, 127);
        body.replace(
            4, 6,
            bytesOfNumber(std::llround(static_cast<double>(beats) * edit.sourceShare), 4, true) +
                bytesOfNumber(key == 0 ? 0 : transposed, 2, true));
    }
}

/// Takes out of iXML the elements that hold places, tempo or loudness.
void pruneIxml(std::string& xml, LeftOut& leftOut) {
    for (const std::string name : {"SYNC_POINT_LIST", "LOUDNESS", "STEINBERG"}) {
        const std::size_t open = xml.find("<" + name + ">");
        const std::string closing = "</" + name + ">";
        if (const std::size_t close = xml.find(closing, open); close != std::string::npos) {
            xml.erase(open, close + closing.size() - open);
            leftOut.outdated.insert("iXML " + name);
        }
    }
}

bool describesLevel(const ForeignPart& part) {
    static const std::set<std::string> ids{"RVA2", "RVAD", "RGAD", "rgad", "levl", "MD5 ", "ovvw"};
    return ids.contains(part.id) || part.body.starts_with("PeakValue") ||
           part.body.starts_with("AverageLevel");
}

bool staysTrue(const ForeignPart& part) {
    static const std::set<std::string> timeless{"POPM", "PCNT", "OWNE", "COMR", "USER", "UFID",
                                                "LINK", "MCDI", "IPLS", "DISP", "CSET", "LIST",
                                                "chna", "cate", "AESD", "umid", "edct"};
    // These may hold anything, and DJ and editing programs keep their beats and markers in them.
    static const std::set<std::string> openEnded{"GEOB", "PRIV", "_PMX", "axml"};
    const bool isText =
        part.home == Container::Mp3 && (part.id.starts_with('T') || part.id.starts_with('W'));
    return isText || timeless.contains(part.id) ||
           (openEnded.contains(part.id) &&
            !bodyHasAny(part,
                        {"Serato", "TRAKTOR", "BeatGrid", "CuePoints", "Timestamp", "xmpDM:markers",
                         "xmpDM:tempo", "xmpDM:duration", "audioBlockFormat"}));
}

/// False if the part cannot follow.
bool followEdit(ForeignPart& part, AudioMetadata& metadata, const SoundEdit& edit) {
    if (describesLevel(part)) {
        return !edit.changesSound && !metadata.mayPassFullScale;
    }
    if (!edit.changesSound) {
        return true;
    }
    if (part.id == "SYLT" || part.id == "ETCO") {
        return moveId3Times(part, metadata, edit);
    }
    if (part.id == "acid") {
        editAcidChunk(part.body, edit.tempoRatio, edit.sourceShare,
                      static_cast<int>(std::lround(edit.semitones)));
    } else if (part.id == "basc") {
        editAppleLoop(part.body, edit);
    } else if (part.id == "cart") {
        moveCartTimers(part.body, edit);
    } else if (part.id == "iXML") {
        pruneIxml(part.body, metadata.leftOut);
    } else {
        return staysTrue(part);
    }
    return true;
}

} // namespace

void editForeignParts(AudioMetadata& metadata, const SoundEdit& edit) {
    std::vector<ForeignPart> kept;
    for (ForeignPart& part : metadata.foreignParts) {
        if (followEdit(part, metadata, edit)) {
            kept.push_back(std::move(part));
        } else {
            metadata.leftOut.outdated.insert(part.id);
        }
    }
    metadata.foreignParts = std::move(kept);
}

} // namespace selebi
