#include "core/render/export.h"

#include "core/audio/streams.h"
#include "core/base/progress_parts.h"
#include "core/files/file_source.h"
#include "core/files/paths.h"
#include "core/files/quantiser.h"
#include "core/render/moved_metadata.h"
#include "core/render/sampler_loops.h"

namespace selebi {
namespace {

constexpr Position exportStepFrames = 32768;

WriteReport writeRange(const Rendition& rendition, Range range, const std::string& path,
                       const WriteOptions& options, const Progress& progress) {
    // Phases depend on all that went before, so a stretch must be run up to the range.
    const Position start =
        rendition.method() != nullptr && !rendition.isUnchanged() ? 0 : range.begin;
    const auto total = static_cast<double>(std::max<Position>(1, range.end - start));
    auto stream = rendition.start(start);
    for (Position at = start; at < range.begin; at += exportStepFrames) {
        if (progress) {
            progress(static_cast<double>(at) / total);
        }
        static_cast<void>(pullFrames(*stream, options.channelCount,
                                     std::min(exportStepFrames, range.begin - at)));
    }
    std::vector<Message> loopNotes;
    stream =
        withClosedLoops(std::move(stream), loopsToClose(options.metadata.loops, rendition, range),
                        options, loopNotes);
    WriteReport report = writeAudioFile(
        path, *stream, options,
        progressBetween(progress, static_cast<double>(range.begin - start) / total, 1));
    report.notes.insert(report.notes.end(), loopNotes.begin(), loopNotes.end());
    return report;
}

} // namespace

bool holdsEverySample(AudioFormat format, const Rendition& rendition, const AudioFile& source,
                      Range range, const Progress& progress) {
    const Encoding encoding = nearestFormat(format.container, format.encoding).encoding;
    if (encoding == Encoding::Lossy) {
        return false;
    }
    const int bits = integerBits(encoding);
    const int sourceBits = integerBits(source.format.encoding);
    // A sum of stems has the format of the first, but may well pass full scale.
    const bool isOneFile = dynamic_cast<const FileSource*>(source.source.get()) != nullptr;
    if (isOneFile && rendition.job().source == source.source && sourceBits > 0 &&
        (bits == 0 || bits >= sourceBits)) {
        return true;
    }
    const float ceiling = bits > 0 ? Quantiser(bits).ceiling() : 1;
    const auto stream = rendition.start(range.begin);
    Extremes extremes;
    for (Position at = range.begin; at < range.end; at += exportStepFrames) {
        if (progress) {
            progress(0);
        }
        const AudioBuffer block = pullFrames(*stream, rendition.channelCount(),
                                             std::min(exportStepFrames, range.end - at));
        for (int channel = 0; channel < block.channelCount(); ++channel) {
            extremes.include(block.channel(channel));
        }
        if (extremes.highest > ceiling || extremes.lowest < -1) {
            return false;
        }
    }
    return true;
}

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
    PeakHandling peaks = options.ignoreClipping ? PeakHandling::Clip : options.peaks;
    if (peaks != PeakHandling::Clip && rendition.isUnchanged() &&
        holdsEverySample(options.format, rendition, source, range, progress)) {
        peaks = PeakHandling::Clip; // which then changes nothing, and needs no second pass
    }
    const WriteOptions writing{options.format,
                               rendition.sampleRateHz(),
                               rendition.channelCount(),
                               range.length(),
                               movedMetadata(source.metadata, rendition, range),
                               options.ignoreClipping,
                               peaks,
                               rendition.isSeamlessLoop() && range == whole};
    std::optional<WriteReport> report;
    if (rendition.isUnchanged() && rendition.job().source == source.source &&
        peaks != PeakHandling::Limit) {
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
