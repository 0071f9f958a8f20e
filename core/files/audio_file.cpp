#include "core/files/audio_file.h"

#include "core/files/decoding.h"
#include "core/files/metadata.h"
#include "core/files/number_text.h"

namespace selebi {
namespace {

std::string secondsIn(const AudioSource& source, Position frames) {
    return fixedText(static_cast<double>(frames) / source.sampleRateHz(), 3);
}

std::optional<Message> warningAbout(const Decoding& decoding, const std::string& path,
                                    const AudioSource& source) {
    const std::string seconds = secondsIn(source, source.frameCount());
    if (decoding.formatChanges) {
        return {
            {translatable("Core", "\"%1\" changes its format after %2 s. Only that much was read."),
             {path, seconds}}};
    }
    if (!decoding.complaint.empty()) {
        return {{translatable("Core", "\"%1\" is damaged or cut short (%2). The "
                                      "%3 s that ffmpeg could decode were read."),
                 {path, decoding.complaint, seconds}}};
    }
    if (decoding.mayBeMisread) {
        return {{translatable("Core", "\"%1\" is in a format that may be misread without ffmpeg. "
                                      "Install the package ffmpeg to be sure of it."),
                 {path}}};
    }
    if (decoding.damaged) {
        return {
            {translatable(
                 "Core",
                 "\"%1\" is damaged in places, which were passed over. The other %2 s were read."),
             {path, seconds}}};
    }
    if (decoding.cutShort || source.frameCount() < decoding.claimedFrames) {
        return {{translatable("Core", "\"%1\" was cut short. The %2 s that are there were read."),
                 {path, seconds}}};
    }
    if (decoding.lengthUnknown && source.frameCount() > 0) {
        return {{translatable(
                     "Core", "\"%1\" does not give its length. The %2 s that are there were read."),
                 {path, seconds}}};
    }
    return std::nullopt;
}

} // namespace

AudioFile openAudioFile(const std::string& path, const Progress& progress) {
    File file = File::toRead(path);
    const bool piped = !file.isRegular();
    if (piped) {
        file = seekableCopy(std::move(file), progress);
    }
    // ffmpeg's own standard input is not ours, so it cannot be given such a name for it.
    const bool hasOwnName =
        !piped && path != "-" && !path.starts_with("/dev/") && !path.starts_with("/proc/");
    const FfmpegInput input{path, hasOwnName ? nullptr : &file};
    Decoding decoding = decodeAudio(file, input, progress);
    AudioFile result{path,
                     std::make_shared<FileSource>(std::move(decoding.file), path, decoding.layout),
                     decoding.format};

    const AudioSource& source = *result.source;
    AudioMetadata& metadata = result.metadata;
    metadata =
        readMetadata(file, {source.sampleRateHz(), source.channelCount(), source.frameCount()},
                     [&](AudioMetadata& found) {
                         if (decoding.byFfmpeg) {
                             addProbedMetadata(input, found, progress);
                         }
                     });
    if (decoding.byFfmpeg) {
        metadata.channelLayout = decoding.speakers;
    }
    metadata.mayPassFullScale =
        integerBits(result.format.encoding) == 0 && metadata != AudioMetadata();
    if (auto warning = warningAbout(decoding, path, source)) {
        result.warnings.push_back(std::move(*warning));
    }
    return result;
}

std::vector<Message> sampleWarnings(const AudioFile& file) {
    const auto* source = dynamic_cast<const FileSource*>(file.source.get());
    if (source == nullptr) {
        return {};
    }
    std::vector<Message> warnings;
    if (const Position count = source->invalidSampleCount(); count > 0) {
        warnings.push_back(
            {translatable("Core", "\"%1\" has NaN, infinite or absurdly large samples (%2). They "
                                  "were replaced by zero."),
             {file.path, std::to_string(count)}});
    }
    if (const std::vector<Range> ranges = source->damagedRanges(); !ranges.empty()) {
        Position frames = 0;
        for (const Range range : ranges) {
            frames += range.length();
        }
        warnings.push_back(
            {translatable(
                 "Core",
                 "\"%1\" is damaged, first at %2 s. In all, %3 s were replaced by silence."),
             {file.path, secondsIn(*source, ranges.front().begin), secondsIn(*source, frames)}});
    }
    return warnings;
}

std::span<const std::string_view> readableExtensions() {
    static const auto extensions = [] {
        std::vector<std::string_view> all;
        for (const ContainerInfo& info : allContainers()) {
            all.insert(all.end(), info.extensions.begin(), info.extensions.end());
        }
        all.insert(all.end(), {"au",  "m4a", "aac", "mp4",  "mov", "mkv",  "webm", "avi", "wma",
                               "m4b", "m4v", "3gp", "mka",  "ac3", "eac3", "dts",  "wv",  "ape",
                               "tta", "tak", "mpc", "mp2",  "amr", "spx",  "dsf",  "voc", "ogv",
                               "wmv", "flv", "mpg", "m2ts", "mts", "mxf"});
        return all;
    }();
    return extensions;
}

} // namespace selebi
