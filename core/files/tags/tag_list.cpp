#include "core/files/tags/tag_list.h"

#include "core/files/text.h"

#include <cmath>
#include <set>

namespace selebi {
namespace {

/// These are false of any new file, and are no loss to anyone.
bool describesEncoding(std::string_view key, std::string_view value) {
    static const std::set<std::string_view> keys{"encoder",
                                                 "encoding",
                                                 "encoder_options",
                                                 "encodersettings",
                                                 "encoding params",
                                                 "itunsmpb",
                                                 "itunpgap",
                                                 "gapless_playback",
                                                 "major_brand",
                                                 "minor_version",
                                                 "compatible_brands",
                                                 "handler_name",
                                                 "vendor_id",
                                                 "duration",
                                                 "bps",
                                                 "number_of_frames",
                                                 "number_of_bytes",
                                                 "valid_bits",
                                                 "hdcd",
                                                 "approximate duration in seconds",
                                                 "source bit depth",
                                                 "encoding application"};
    key.remove_prefix(key.starts_with("comment:") ? key.find(':') + 1 : 0);
    key.remove_suffix(key.ends_with("-eng") ? 4 : 0); // Matroska's statistics have a language
    return keys.contains(key) || key.starts_with("_statistics_") || key.starts_with("id3v2_priv") ||
           (key == "language" && value == "und") ||
           ((key == "encodedby" || key == "software") && value.starts_with("Lavf"));
}

} // namespace

std::string fieldText(std::string_view bytes) {
    return validUtf8(bytes.substr(0, bytes.find('\0')));
}

std::string tagKey(std::string_view name) {
    static const std::map<std::string, std::string> synonyms{
        {"tracknumber", "track"}, {"album_artist", "albumartist"},
        {"disc", "discnumber"},   {"encoded_by", "encodedby"},
        {"tbpm", "bpm"},          {"tkey", "initialkey"},
        {"part_number", "track"}, {"uslt", "lyrics"}};
    const std::string key = lowerCase(name);
    const auto synonym = synonyms.find(key);
    return synonym == synonyms.end() ? key : synonym->second;
}

std::string tagName(const std::string& key) {
    return key == "track" ? "TRACKNUMBER" : upperCase(key);
}

void addTags(AudioMetadata& metadata, const TagList& tags) {
    for (const auto& [key, values] : tags) {
        if (key.empty() || metadata.tags.contains(key)) {
            continue;
        }
        std::set<std::string_view> seen;
        for (const std::string& value : values) {
            if (!trimmed(value).empty() && !describesEncoding(key, value) &&
                seen.insert(value).second && !metadata.tags.emplace(key, value).second) {
                metadata.furtherTags.emplace(key, value);
            }
        }
    }
}

TagList allTags(const AudioMetadata& metadata) {
    TagList tags;
    for (const auto& [key, value] : metadata.tags) {
        tags[key] = {value};
    }
    for (const auto& [key, value] : metadata.furtherTags) {
        if (tags.contains(key)) {
            tags[key].push_back(value);
        }
    }
    return tags;
}

std::optional<std::string> takeTag(AudioMetadata& metadata, const std::string& key) {
    metadata.furtherTags.erase(key);
    const auto tag = metadata.tags.extract(key);
    return tag ? std::optional(tag.mapped()) : std::nullopt;
}

std::string spellingOf(const AudioMetadata& metadata, const std::string& scheme,
                       const std::string& key, const std::string& otherwise) {
    const auto found = metadata.spellings.find({scheme, key});
    return found == metadata.spellings.end() ? otherwise : found->second;
}

void addForeignPart(AudioMetadata& metadata, ForeignPart part) {
    static const std::set<std::string> ofTheEncoding{"fmt ", "fact", "ds64", "data", "junk", "pad ",
                                                     "fllr", "peak", "comm", "ssnd", "fver", "wave",
                                                     "desc", "kuki", "pakt", "free", "chan"};
    const bool isOfEncoding =
        part.home != Container::Mp3 && ofTheEncoding.contains(lowerCase(part.id));
    if (!isOfEncoding && part.body.find_first_not_of('\0') != std::string::npos) {
        metadata.foreignParts.push_back(std::move(part));
    }
}

Position framesOfSeconds(const AudioMetadata& metadata, double seconds) {
    constexpr double farthestSeconds = 1e9;
    return std::llround(std::clamp(seconds, 0.0, farthestSeconds) * metadata.sampleRateHz);
}

Position millisecondsOf(const AudioMetadata& metadata, Position frames) {
    return std::llround(1000 * static_cast<double>(frames) / metadata.sampleRateHz);
}

bool statesRootNote(const AudioMetadata& metadata) {
    return metadata.instrument || std::ranges::any_of(metadata.loops, [](const SamplerLoop& loop) {
               return !loop.isInTags;
           });
}

double statedPitch(const AudioMetadata& metadata) {
    return metadata.rootNote + metadata.instrument.value_or(Instrument()).cents / 100;
}

std::pair<int, int> noteAndCorrection(const AudioMetadata& metadata) {
    const double pitch = statedPitch(metadata);
    const int note = std::abs(pitch - metadata.rootNote) <= 0.5
                         ? metadata.rootNote
                         : std::clamp(static_cast<int>(std::lround(pitch)), 0, 127);
    return {note, static_cast<int>(std::lround(100 * (note - pitch)))};
}

void setStatedPitch(AudioMetadata& metadata, double note) {
    // Rounded, so that an error in the last bit cannot make a note 99.999 cents over the one below.
    note = std::clamp(std::round(note * 1e6) / 1e6, 0.0, 127.49);
    metadata.rootNote = static_cast<int>(std::lround(note));
    Instrument instrument = metadata.instrument.value_or(Instrument());
    instrument.cents = 100 * (note - metadata.rootNote);
    metadata.instrument = instrument;
}

} // namespace selebi
