#include "core/files/channel_layout.h"
#include "core/files/metadata.h"
#include "core/files/tags/tag_list.h"
#include "core/files/text.h"

#include <cmath>

namespace selebi {
namespace {

std::string listOfNames(const std::set<std::string>& names) {
    std::string text;
    for (const std::string& name : names) {
        text += (text.empty() ? "" : ", ") + excerpt(trimmed(name));
    }
    return text;
}

/// Whether each item has its like in `written`, where `essence` is what must be alike.
template <typename Item, typename Essence>
bool allAmong(const std::vector<Item>& wanted, const std::vector<Item>& written, Essence essence) {
    const auto sorted = [&](const std::vector<Item>& items) {
        std::multiset<std::invoke_result_t<Essence, const Item&>> essences;
        for (const Item& item : items) {
            essences.insert(essence(item));
        }
        return essences;
    };
    return std::ranges::includes(sorted(written), sorted(wanted));
}

std::set<std::string> lostNames(const AudioMetadata& wanted, const AudioMetadata& written) {
    std::set<std::string> names = wanted.leftOut.unsupported;
    TagList found = allTags(written);
    // Left out of the comparison is what is never read, such as the name of an encoder.
    AudioMetadata readable;
    addTags(readable, allTags(wanted));
    const auto essence = [](const std::string& key, std::vector<std::string> values) {
        for (std::string& value : values) {
            if (key.ends_with("date")) { // ID3 has a T before the time
                std::ranges::replace(value, 'T', ' ');
            }
        }
        return values;
    };
    for (const auto& [key, values] : allTags(readable)) {
        if (essence(key, found[tagKey(key)]) != essence(key, values)) {
            names.insert(key);
        }
    }
    for (const ForeignPart& part : wanted.foreignParts) {
        if (std::ranges::count(written.foreignParts, part.id, &ForeignPart::id) == 0) {
            names.insert(part.id);
        }
    }
    return names;
}

bool keepsChannels(const AudioMetadata& wanted, const AudioMetadata& written) {
    return keepsLayout(wanted.channelLayout, written.channelLayout) &&
           (wanted.channelKind == ChannelKind::Speakers ||
            wanted.channelKind == written.channelKind ||
            (wanted.channelKind == ChannelKind::Discrete && written.channelLayout.empty()));
}

bool keepsInstrument(const AudioMetadata& wanted, const AudioMetadata& written) {
    if (!wanted.instrument) {
        return wanted.loops.empty() || wanted.rootNote == written.rootNote;
    }
    Instrument zone = written.instrument.value_or(Instrument());
    zone.cents = wanted.instrument->cents;
    constexpr double halfACent = 0.00501; // AIFF has whole ones
    return written.instrument && zone == wanted.instrument &&
           std::abs(statedPitch(wanted) - statedPitch(written)) < halfACent;
}

bool keepsLoops(const AudioMetadata& wanted, const AudioMetadata& written) {
    return allAmong(wanted.loops, written.loops, [](const SamplerLoop& loop) {
        return std::tuple(loop.range.begin, loop.range.end, loop.direction, loop.repeatCount);
    });
}

bool keepsChapters(const AudioMetadata& wanted, const AudioMetadata& written) {
    return allAmong(wanted.chapters, written.chapters, [](const Chapter& chapter) {
        return std::tuple(chapter.title, chapter.link, chapter.pictures.size());
    });
}

} // namespace

std::vector<Message> lossesOf(const AudioMetadata& wanted, const AudioMetadata& written,
                              Container container) {
    std::vector<Message> notes;
    const std::string format = infoOf(container).name;
    const auto noteIf = [&](bool lost, const char* pattern) {
        if (lost) {
            notes.push_back({pattern, {format}});
        }
    };
    if (const auto names = lostNames(wanted, written); !names.empty()) {
        notes.push_back(
            {translatable("Core", "These tags could not be kept as they were in %1: %2."),
             {format, listOfNames(names)}});
    }
    if (!wanted.leftOut.outdated.empty()) {
        notes.push_back(
            {translatable(
                 "Core",
                 "These tags were left out, because they may not be true of the new sound: %1."),
             {listOfNames(wanted.leftOut.outdated)}});
    }
    if (wanted.leftOut.outsideCount > 0) {
        notes.push_back(
            {translatable(
                 "Core",
                 "Cue points, loops or chapters outside the exported part were left out (%1)."),
             {std::to_string(wanted.leftOut.outsideCount)}});
    }
    noteIf(!keepsChannels(wanted, written),
           translatable("Core", "The channel layout could not be kept in %1."));
    const bool hasCues =
        allAmong(wanted.cues, written.cues, [](const Cue& cue) { return cue.position; });
    noteIf(!hasCues, translatable("Core", "The cue points could not be kept in %1."));
    noteIf(hasCues && !allAmong(wanted.cues, written.cues,
                                [](const Cue& cue) {
                                    return std::tuple(cue.name, cue.length, cue.note,
                                                      cue.regionText == cue.name ? ""
                                                                                 : cue.regionText);
                                }),
           translatable(
               "Core",
               "The texts or lengths of the cue points could not be kept as they were in %1."));
    noteIf(!keepsLoops(wanted, written),
           translatable("Core", "The loop points could not be kept as they were in %1."));
    noteIf(!keepsInstrument(wanted, written),
           translatable("Core", "The root note and tuning could not be kept in %1."));
    noteIf(!keepsChapters(wanted, written),
           translatable("Core", "The chapters could not be kept as they were in %1."));
    noteIf(!allAmong(wanted.pictures, written.pictures,
                     [](const CoverArt& picture) { return std::string_view(picture.bytes); }),
           translatable("Core", "The cover art could not be kept in %1."));
    noteIf(written.broadcastInfo.empty() && !wanted.broadcastInfo.empty(),
           translatable("Core", "The broadcast (BWF) data could not be kept in %1."));
    return notes;
}

} // namespace selebi
