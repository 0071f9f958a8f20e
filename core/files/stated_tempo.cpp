#include "core/files/stated_tempo.h"

#include "core/base/message.h"
#include "core/files/number_text.h"
#include "core/files/tags/acid.h"
#include "core/files/text.h"
#include "core/time/timing.h"

#include <array>

namespace selebi {
namespace {

/// Those that hold fractions come first.
constexpr std::array<std::string_view, 7> tempoKeys{
    "fbpm", "bpm_precise", "bpm", "tempo", "tmpo", "beats_per_minute", "wm/beatsperminute"};

/// Wide enough for any music, and narrow enough to pass over most counters, years and model names.
constexpr double slowestLabelledBpm = 20;
constexpr double fastestLabelledBpm = 400;
constexpr double slowestBareBpm = 50;
constexpr double fastestBareBpm = 220;

/// A run of letters, or of digits with any decimals.
struct NamePart {
    std::string text;
    bool touchesPrevious = false;

    [[nodiscard]] bool isNumber() const { return !text.empty() && text[0] <= '9'; }
};

bool isNameDigit(char letter) {
    return letter >= '0' && letter <= '9';
}

bool isNameLetter(char letter) {
    return letter >= 'a' && letter <= 'z';
}

/// "97.5" and "97,50" have decimals, but "01.97" and "45.120" are a counter and a tempo.
bool areDecimals(std::string_view whole, std::string_view fraction) {
    return parseNumber(whole).value_or(0) >= slowestLabelledBpm && whole.size() <= 3 &&
           !fraction.empty() &&
           (fraction.size() != 3 || fraction[0] == '0' ||
            parseNumber(fraction).value_or(0) > fastestBareBpm);
}

/// With an empty part at each end.
std::vector<NamePart> partsOfName(std::string_view name) {
    const auto runAt = [&](std::size_t at, bool (*belongs)(char)) {
        const std::string_view rest = name.substr(std::min(at, name.size()));
        return rest.substr(0, std::ranges::find_if_not(rest, belongs) - rest.begin());
    };
    std::vector<NamePart> parts(1);
    bool touches = false;
    for (std::size_t at = 0; at < name.size();) {
        const bool isNumber = isNameDigit(name[at]);
        std::string text(runAt(at, isNumber ? isNameDigit : isNameLetter));
        at += std::max<std::size_t>(text.size(), 1);
        if (isNumber && at < name.size() && (name[at] == '.' || name[at] == ',')) {
            if (const auto fraction = runAt(at + 1, isNameDigit); areDecimals(text, fraction)) {
                text.append(".").append(fraction);
                at += 1 + fraction.size();
            }
        }
        if (!text.empty()) {
            parts.push_back({text, touches});
        }
        touches = !text.empty();
    }
    parts.emplace_back();
    return parts;
}

bool isOneOf(const NamePart& part, std::initializer_list<std::string_view> words) {
    return std::ranges::count(words, part.text) > 0;
}

bool countsSomethingElse(const NamePart& before, const NamePart& after) {
    return isOneOf(before, {"track", "trk", "take", "no", "nr", "vol", "part", "op", "mix"}) ||
           isOneOf(after, {"k", "khz", "hz", "kbps", "kbit", "bit", "bits", "ms", "db", "bar",
                           "bars", "fps"}) ||
           (after.touchesPrevious && after.text == "s"); // "80s"
}

} // namespace

std::optional<double> taggedBpm(const AudioMetadata& metadata) {
    for (const std::string_view key : tempoKeys) {
        const auto tag = metadata.tags.find(std::string(key));
        const std::string_view value = tag == metadata.tags.end() ? "" : trimmed(tag->second);
        const auto bpm = parseNumber(value.substr(0, value.find_first_not_of("0123456789.,")));
        if (bpm && *bpm >= minBpm && *bpm <= maxBpm) {
            return bpm;
        }
    }
    return std::nullopt;
}

void stateBpm(AudioMetadata& metadata, double bpm) {
    for (const std::string_view each : tempoKeys) {
        if (const std::string key(each); key == "bpm" || metadata.tags.contains(key)) {
            metadata.tags[key] = numberText(bpm);
            metadata.furtherTags.erase(key);
        }
    }
    if (const auto stated = acidBpm(metadata)) {
        editAcidChunk(std::ranges::find(metadata.foreignParts, "acid", &ForeignPart::id)->body,
                      bpm / *stated, 1, 0);
    }
}

NamedTempos temposInName(std::string_view name) {
    const std::vector<NamePart> parts = partsOfName(lowerCase(name));
    NamedTempos found;
    std::vector<double> looselyLabelled;
    for (std::size_t index = 1; index + 1 < parts.size(); ++index) {
        const NamePart& before = parts[index - 1];
        const NamePart& after = parts[index + 1];
        const double bpm = parts[index].isNumber() ? parseNumber(parts[index].text).value_or(0) : 0;
        if (bpm < slowestLabelledBpm || bpm > fastestLabelledBpm) {
            continue;
        }
        const bool leads = after.text.starts_with("bpm");
        const bool follows = before.text.ends_with("bpm") || before.text == "tempo";
        if ((leads && after.touchesPrevious) || (follows && parts[index].touchesPrevious)) {
            found.labelled.push_back(bpm);
        } else if (leads || follows) {
            looselyLabelled.push_back(bpm);
        } else if (bpm >= slowestBareBpm && bpm <= fastestBareBpm &&
                   !countsSomethingElse(before, after)) {
            found.bare.push_back(bpm);
        }
    }
    if (found.labelled.empty()) {
        found.labelled = std::move(looselyLabelled);
    }
    return found;
}

} // namespace selebi
