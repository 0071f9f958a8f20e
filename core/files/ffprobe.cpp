#include "core/files/binary.h"
#include "core/files/ffmpeg.h"
#include "core/files/number_text.h"
#include "core/files/tags/tag_list.h"
#include "core/files/text.h"

#include <sstream>
#include <utility>

namespace selebi {
namespace {

/// The values of one section of ffprobe's output, by name; a tag's starts with "tag:".
using ProbedSection = std::map<std::string, std::string>;

/// Reads the "compact" form: a line for each section, of "kind|name=value|...", with C's escapes.
std::multimap<std::string, ProbedSection> probedSections(const std::string& text) {
    std::multimap<std::string, ProbedSection> sections;
    std::istringstream lines(text);
    for (std::string line; std::getline(lines, line);) {
        std::vector<std::string> fields(1);
        for (std::size_t at = 0; at < line.size(); ++at) {
            if (line[at] == '|') {
                fields.emplace_back();
            } else if (line[at] == '\\' && at + 1 < line.size()) {
                ++at;
                const std::size_t control = std::string_view("nrfb").find(line[at]);
                fields.back() += control == std::string::npos ? line[at] : "\n\r\f\b"[control];
            } else {
                fields.back() += line[at];
            }
        }
        ProbedSection& section = sections.emplace(fields.front(), ProbedSection())->second;
        for (const std::string& field : fields) {
            const std::size_t equals = field.find('=');
            section[lowerCase(validUtf8(field.substr(0, equals)))] =
                validUtf8(field.substr(equals + 1));
        }
    }
    return sections;
}

/// Whether TagLib may have read the same tag under a name of its own.
bool hasOtherNameInTaglib(std::string_view name) {
    static const std::set<std::string_view> names{"author",   "publisher", "year",       "show",
                                                  "category", "podcast",   "episode_uid"};
    return names.contains(name) || name.starts_with("sort_") ||
           name.find_first_of("/ ") != std::string::npos;
}

/// `known` has the values that TagLib found.
void addProbedTags(const ProbedSection& section, const std::set<std::string>& known,
                   AudioMetadata& metadata) {
    constexpr std::string_view prefix = "tag:";
    TagList tags;
    for (const auto& [name, value] : section) {
        const std::string key = name.starts_with(prefix) ? name.substr(prefix.size()) : "";
        if (!hasOtherNameInTaglib(key) || !known.contains(value)) {
            tags[tagKey(key)].push_back(value);
        }
    }
    addTags(metadata, tags);
}

void addProbedPicture(const FfmpegInput& input, ProbedSection& stream, AudioMetadata& metadata,
                      const Progress& progress) {
    constexpr std::size_t maxPictures = 32;
    constexpr Position maxBytes = Position{64} << 20;
    const FfmpegRun run = metadata.pictures.size() >= maxPictures
                              ? FfmpegRun()
                              : runFfmpeg("ffmpeg", input,
                                          {"-map", "0:" + stream["index"], "-codec", "copy",
                                           "-frames:v", "1", "-f", "image2pipe", "pipe:1"},
                                          progress);
    if (!run.succeeded || run.output.size() == 0 || run.output.size() > maxBytes) {
        metadata.leftOut.unsupported.insert("cover");
        return;
    }
    const std::string codec = stream["codec_name"];
    const bool isBack = lowerCase(stream["tag:comment"]) == "cover (back)";
    metadata.pictures.push_back({bytesAt(run.output, 0, run.output.size()),
                                 "image/" + (codec == "mjpeg" ? "jpeg" : codec),
                                 stream["tag:title"], isBack ? 4 : CoverArt().kind});
}

} // namespace

void addProbedMetadata(const FfmpegInput& input, AudioMetadata& metadata,
                       const Progress& progress) {
    const std::string entries = "format_tags:stream=index,codec_type,codec_name:"
                                "stream_disposition=attached_pic:stream_tags";
    const FfmpegRun run = runFfmpeg(
        "ffprobe", input, {"-of", "compact", "-show_chapters", "-show_entries", entries}, progress);
    if (!run.isInstalled) {
        metadata.leftOut.unsupported.insert("those that need ffprobe");
        return;
    }
    std::set<std::string> known;
    for (const auto& [key, value] : metadata.tags) {
        known.insert(value);
    }
    const bool hadPictures = !metadata.pictures.empty();
    const bool hadChapters = !metadata.chapters.empty();
    bool hadAudio = false;
    // By their names, the file's tags come before those of its streams.
    for (auto& [kind, section] : probedSections(bytesAt(run.output, 0, run.output.size()))) {
        const auto framesAt = [&, &values = section](const char* name) {
            return framesOfSeconds(metadata, parseNumber(values[name]).value_or(0));
        };
        if (kind == "chapter" && !hadChapters) {
            metadata.chapters.push_back(
                {{framesAt("start_time"), framesAt("end_time")}, section["tag:title"]});
        } else if (kind == "format" ||
                   (section["codec_type"] == "audio" && !std::exchange(hadAudio, true))) {
            addProbedTags(section, known, metadata);
        } else if (section["disposition:attached_pic"] == "1" && !hadPictures) {
            addProbedPicture(input, section, metadata, progress);
        } else if (section["codec_type"] == "attachment") {
            metadata.leftOut.unsupported.insert(section["tag:filename"]);
        }
    }
}

} // namespace selebi
