#include "core/files/number_text.h"
#include "core/files/tags/acid.h"
#include "core/files/tags/tag_list.h"
#include "core/files/text.h"
#include "core/render/sound_edit.h"

#include <array>
#include <cmath>
#include <sstream>

namespace selebi {
namespace {

bool mentionsAny(std::string_view key, std::initializer_list<std::string_view> words) {
    return std::ranges::any_of(
        words, [&](std::string_view word) { return key.find(word) != std::string::npos; });
}

bool isAnyOf(std::string_view key, std::initializer_list<std::string_view> keys) {
    return std::ranges::count(keys, key) > 0;
}

/// What a tag has measured of the sound, and so cannot follow an edit.
bool becomesFalse(const std::string& key, const AudioMetadata& metadata, const SoundEdit& edit) {
    const bool isOfLevel =
        mentionsAny(key, {"replaygain", "replay gain", "r128_", "mp3gain", "itunnorm", "loudness",
                          "dynamic range", "dynamic_range", "peakvalue", "averagelevel"});
    const bool isOfSamples =
        mentionsAny(key, {"md5", "sha1", "sha256", "crc", "checksum", "accuraterip", "ctdb",
                          "acoustid", "fingerprint", "musicip_puid", "serato", "traktor"});
    const bool isOfTime = isAnyOf(key, {"length", "tlen", "cuesheet", "cuepoints", "cdtoc",
                                        "total_samples", "totalsamples", "log"}) ||
                          mentionsAny(key, {"beatgrid", "mediamarkers", "cue_track", "liq_"});
    return ((isOfLevel || isOfSamples) && (edit.changesSound || metadata.mayPassFullScale)) ||
           (isOfTime && edit.changesTime) || (key == "timecode" && edit.sourceStart != 0);
}

/// "120", or "120 BPM".
std::optional<std::string> editedTempo(const std::string& text, double ratio) {
    const std::string_view value = trimmed(text);
    const std::size_t end = std::min(value.size(), value.find_first_not_of("0123456789.,"));
    const auto bpm = parseNumber(value.substr(0, end));
    if (!bpm) {
        return text; // such as "Allegro"
    }
    const std::string_view rest = value.substr(end);
    return rest.find_first_of("0123456789") == std::string::npos
               ? std::optional(tempoText(*bpm * ratio).append(rest))
               : std::nullopt;
}

/// "F#m" or "Bb major"; or a place on the circle of fifths, such as "8A" or "1d".
std::optional<std::string> transposedKey(const std::string& text, int steps) {
    const auto wrapped = [](Position step) { return (step % 12 + 12) % 12; };
    std::string_view rest = trimmed(text);
    const std::size_t digits = std::min(rest.size(), rest.find_first_not_of("0123456789"));
    if (digits > 0 && digits <= 2 &&
        isAnyOf(lowerCase(rest.substr(digits)), {"a", "b", "d", "m"})) {
        constexpr int fifthsInASemitone = 7;
        const Position place = std::llround(parseNumber(rest.substr(0, digits)).value_or(1));
        return std::to_string(wrapped(place - 1 + fifthsInASemitone * steps) + 1)
            .append(rest.substr(digits));
    }
    if (rest == "o" || wrapped(steps) == 0) { // ID3's "off key"
        return text;
    }
    auto note =
        static_cast<Position>(std::string_view("C.D.EF.G.A.B").find(upperCase(rest.substr(0, 1))));
    if (rest.empty() || rest.front() == '.' || note < 0) {
        return std::nullopt;
    }
    const bool isSmall = rest.front() >= 'a'; // which some write for minor
    rest.remove_prefix(1);
    bool prefersFlats = false;
    constexpr std::array<std::pair<std::string_view, int>, 4> accidentals{
        {{"#", 1}, {"♯", 1}, {"b", -1}, {"♭", -1}}};
    for (const auto& [sign, step] : accidentals) {
        if (rest.starts_with(sign)) {
            rest.remove_prefix(sign.size());
            note += step;
            prefersFlats = step < 0;
        }
    }
    if (!isAnyOf(lowerCase(trimmed(rest)), {"", "m", "min", "minor", "maj", "major"})) {
        return std::nullopt;
    }
    constexpr std::array sharps{"C", "C#", "D", "D#", "E", "F", "F#", "G", "G#", "A", "A#", "B"};
    constexpr std::array flats{"C", "Db", "D", "Eb", "E", "F", "Gb", "G", "Ab", "A", "Bb", "B"};
    const std::string name = (prefersFlats ? flats : sharps)[wrapped(note + steps)];
    return (isSmall ? lowerCase(name) : name) + std::string(rest);
}

/// Moves the times of a line of lyrics, "[01:02.30]" or "<01:02.30>". Nothing if all are outside.
std::optional<std::string> editedLyricsLine(std::string line, const AudioMetadata& metadata,
                                            const SoundEdit& edit) {
    bool hasTimes = false;
    bool isHeard = false;
    for (std::size_t open = line.find_first_of("[<"); open != std::string::npos;
         open = line.find_first_of("[<", open)) {
        const std::size_t close = line.find_first_not_of("0123456789:.", open + 1);
        const std::string stamp = line.substr(open + 1, close - open - 1);
        const bool isStamp = close != std::string::npos &&
                             (line[close] == ']' || line[close] == '>') &&
                             stamp.find(':') != std::string::npos;
        const auto seconds = isStamp ? parseSeconds(stamp) : std::nullopt;
        const auto at = seconds ? edit.place(framesOfSeconds(metadata, *seconds)) : std::nullopt;
        hasTimes = hasTimes || seconds;
        isHeard = isHeard || at;
        if (at) {
            const Position hundredths = (millisecondsOf(metadata, *at) + 5) / 10;
            const auto twoDigits = [](Position value) {
                return std::string(value < 10 ? 1 : 0, '0').append(std::to_string(value));
            };
            line.replace(open + 1, stamp.size(),
                         twoDigits(hundredths / 6000) + ":" + twoDigits(hundredths / 100 % 60) +
                             "." + twoDigits(hundredths % 100));
        }
        if (seconds && !at) {
            line.erase(open, stamp.size() + 2);
        } else {
            ++open;
        }
    }
    return !hasTimes || isHeard ? std::optional(line) : std::nullopt;
}

std::optional<std::string> editedLyrics(const std::string& text, const AudioMetadata& metadata,
                                        const SoundEdit& edit) {
    std::string result;
    std::istringstream lines(text);
    for (std::string line; std::getline(lines, line);) {
        if (const auto edited = editedLyricsLine(line, metadata, edit)) {
            result += *edited + (lines.eof() ? "" : "\n");
        }
    }
    return trimmed(result).empty() ? std::nullopt : std::optional(result);
}

/// Nothing if the tag cannot follow.
std::optional<std::string> editedTag(const std::string& key, const std::string& text,
                                     const AudioMetadata& metadata, const SoundEdit& edit) {
    if (becomesFalse(key, metadata, edit)) {
        return std::nullopt;
    }
    const bool isTempo = isAnyOf(key, {"bpm", "fbpm", "tempo", "tmpo", "bpm_precise",
                                       "beats_per_minute", "wm/beatsperminute"});
    if (isTempo && std::abs(edit.tempoRatio - 1) > 1e-9) {
        return editedTempo(text, edit.tempoRatio);
    }
    if (isAnyOf(key, {"initialkey", "initial_key", "initial key", "key", "wm/initialkey"}) &&
        edit.semitones != 0) {
        return transposedKey(text, static_cast<int>(std::lround(edit.semitones)));
    }
    return mentionsAny(key, {"lyrics"}) && edit.changesTime ? editedLyrics(text, metadata, edit)
                                                            : text;
}

} // namespace

void editTextTags(AudioMetadata& metadata, const SoundEdit& edit) {
    const TagList tags = allTags(metadata);
    metadata.tags.clear();
    metadata.furtherTags.clear();
    for (const auto& [key, values] : tags) {
        for (const std::string& value : values) {
            if (const auto edited = editedTag(key, value, metadata, edit); !edited) {
                metadata.leftOut.outdated.insert(key);
            } else if (!metadata.tags.emplace(key, *edited).second) {
                metadata.furtherTags.emplace(key, *edited);
            }
        }
    }
}

} // namespace selebi
