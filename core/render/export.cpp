#include "core/render/export.h"

#include "core/audio/streams.h"
#include "core/files/paths.h"
#include "core/render/moved_metadata.h"

namespace selebi {
namespace {

/// The part of a progress from one share to another.
Progress partOfProgress(const Progress& progress, double from, double to) {
    return progress ? [=](double share) { progress(from + (to - from) * share); } : Progress();
}

WriteReport writeRange(const Rendition& rendition, Range range, const std::string& path,
                       const WriteOptions& options, const Progress& progress) {
    // Phases depend on all that went before, so a stretch must be run up to the range.
    const Position start =
        rendition.method() != nullptr && !rendition.isUnchanged() ? 0 : range.begin;
    const auto total = static_cast<double>(std::max<Position>(1, range.end - start));
    const auto stream = rendition.start(start);
    constexpr Position step = 32768;
    for (Position at = start; at < range.begin; at += step) {
        if (progress) {
            progress(static_cast<double>(at) / total);
        }
        static_cast<void>(
            pullFrames(*stream, options.channelCount, std::min(step, range.begin - at)));
    }
    return writeAudioFile(
        path, *stream, options,
        partOfProgress(progress, static_cast<double>(range.begin - start) / total, 1));
}

} // namespace

WriteReport exportRendition(const Rendition& rendition, const AudioFile& source,
                            const std::string& path, const ExportOptions& options,
                            const Progress& progress) {
    refuseOverwriting(source.path, path);
    refuseOverwriting(rendition.filePath(), path);
    const Range whole{0, rendition.frameCount()};
    const Range range = options.range.value_or(whole).within(whole);
    if (options.range && range.empty()) {
        throw Error(translatable("Core", "The selection holds no audio."));
    }
    const WriteOptions writing{options.format,
                               rendition.sampleRateHz(),
                               rendition.channelCount(),
                               range.length(),
                               movedMetadata(source.metadata, rendition, range),
                               options.ignoreClipping};
    std::optional<WriteReport> report;
    if (rendition.isUnchanged() && rendition.job().source == source.source) {
        report = copyAudioFile(path, source, rendition.sourceRange().begin + range.begin, writing,
                               progress);
    }
    if (!report) {
        report = writeRange(rendition, range, path, writing, progress);
    }
    for (Message& warning : sampleWarnings(source)) {
        report->notes.push_back(std::move(warning));
    }
    return *report;
}

} // namespace selebi
