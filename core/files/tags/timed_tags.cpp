#include "core/files/tags/timed_tags.h"

#include "core/files/number_text.h"

#include <cmath>

namespace selebi {
namespace {

constexpr const char* loopScheme = "loop";

/// Takes a tag that is a count of frames or a time such as 0:12.5, under any of its spellings.
std::optional<Position> takeLoopTag(AudioMetadata& metadata, const std::string& word,
                                    int tagRateHz) {
    std::optional<Position> frames;
    for (const char* prefix : {"loop-", "loop_", "loop"}) {
        const auto tag = metadata.tags.find(prefix + word);
        if (tag == metadata.tags.end()) {
            continue;
        }
        const bool isTime = tag->second.find_first_of(":.") != std::string::npos;
        const auto value = isTime ? parseSeconds(tag->second) : parseNumber(tag->second);
        if (value && *value >= 0) {
            frames = framesOfSeconds(metadata, isTime ? *value : *value / tagRateHz);
            metadata.spellings[{loopScheme, word}] = prefix + word;
            takeTag(metadata, prefix + word);
        }
    }
    return frames;
}

void takeLoop(AudioMetadata& metadata, Position frameCount, int tagRateHz) {
    const auto start = takeLoopTag(metadata, "start", tagRateHz);
    const auto length = takeLoopTag(metadata, "length", tagRateHz);
    const auto end = takeLoopTag(metadata, "end", tagRateHz);
    if (!start && !length && !end) {
        return;
    }
    // Engines take a length or an end that is missing, or zero, for the end of the sound.
    Range range{start.value_or(0), end.value_or(0) > 0 ? end.value_or(0) : frameCount};
    range.end = length.value_or(0) > 0 ? range.begin + length.value_or(0) : range.end;
    range.end = range.begin < frameCount ? std::min(range.end, frameCount) : range.end;
    const auto same = std::ranges::find(metadata.loops, range, &SamplerLoop::range);
    (same == metadata.loops.end() ? metadata.loops.emplace_back(SamplerLoop{range}) : *same)
        .isInTags = true;
}

void takeChapters(AudioMetadata& metadata) {
    const std::string prefix = "chapter";
    std::vector<Chapter> chapters;
    for (const auto& [key, values] : allTags(metadata)) {
        const bool isStart =
            key.starts_with(prefix) && key.size() > prefix.size() &&
            key.find_first_not_of("0123456789", prefix.size()) == std::string::npos &&
            values.front().find(':') != std::string::npos;
        if (const auto seconds = isStart ? parseSeconds(values.front()) : std::nullopt) {
            takeTag(metadata, key);
            chapters.push_back({{framesOfSeconds(metadata, *seconds), 0},
                                takeTag(metadata, key + "name").value_or(""),
                                takeTag(metadata, key + "url").value_or("")});
        }
    }
    if (!chapters.empty()) {
        metadata.chapters = std::move(chapters);
    }
}

std::string withDigits(Position number, std::size_t count) {
    const std::string text = std::to_string(number);
    return std::string(count - std::min(count, text.size()), '0') + text;
}

} // namespace

void takeTimedTags(AudioMetadata& metadata, Position frameCount, int tagRateHz) {
    takeLoop(metadata, frameCount, tagRateHz);
    takeChapters(metadata);
    std::vector<Chapter>& chapters = metadata.chapters;
    std::ranges::stable_sort(chapters, {}, [](const Chapter& each) { return each.range.begin; });
    for (std::size_t index = 0; index < chapters.size(); ++index) {
        if (Range& range = chapters[index].range; range.empty()) {
            range.end = index + 1 < chapters.size() ? chapters[index + 1].range.begin
                                                    : std::max(range.begin, frameCount);
        }
    }
}

TagList loopTags(const AudioMetadata& metadata, bool anyLoop, int tagRateHz) {
    auto loop = std::ranges::find_if(metadata.loops, &SamplerLoop::isInTags);
    if (loop == metadata.loops.end() && anyLoop) {
        loop = std::ranges::find(metadata.loops, SamplerLoop::Direction::Forward,
                                 &SamplerLoop::direction);
    }
    if (loop == metadata.loops.end()) {
        return {};
    }
    const auto counted = [&](Position frames) {
        return std::llround(static_cast<double>(frames) * tagRateHz / metadata.sampleRateHz);
    };
    const Range range{counted(loop->range.begin), counted(loop->range.end)};
    const std::string endKey = spellingOf(metadata, loopScheme, "end", "");
    const std::string lengthKey =
        spellingOf(metadata, loopScheme, "length", endKey.empty() ? "looplength" : "");
    TagList tags{
        {spellingOf(metadata, loopScheme, "start", "loopstart"), {std::to_string(range.begin)}},
        {lengthKey, {std::to_string(range.length())}},
        {endKey, {std::to_string(range.end)}}};
    tags.erase("");
    return tags;
}

TagList chapterTags(const AudioMetadata& metadata) {
    TagList tags;
    for (Position number = 0; const Chapter& chapter : metadata.chapters) {
        const std::string key = "chapter" + withDigits(number++, 3);
        const Position ms = millisecondsOf(metadata, chapter.range.begin);
        tags[key] = {withDigits(ms / 3600000, 2) + ":" + withDigits(ms / 60000 % 60, 2) + ":" +
                     withDigits(ms / 1000 % 60, 2) + "." + withDigits(ms % 1000, 3)};
        tags[key + "name"] = {chapter.title};
        tags[key + "url"] = {chapter.link};
    }
    std::erase_if(tags, [](const auto& tag) { return tag.second.front().empty(); });
    return tags;
}

} // namespace selebi
