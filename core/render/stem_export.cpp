#include "core/render/stem_export.h"

#include "core/base/progress_parts.h"
#include "core/files/paths.h"
#include "core/files/tags/acid.h"
#include "core/render/export.h"
#include "core/render/moved_metadata.h"
#include "core/render/stem_mending.h"

namespace selebi {
namespace {

/// How far the work has come when the stems are stretched, and when they are mended.
constexpr double stemsStretchedShare = 0.75;
constexpr double stemsMendedShare = 0.85;

LinkedFile fileForStem(const AudioFile& stem, const Rendition& rendition, const StemTarget& target,
                       PeakHandling peaks) {
    AudioMetadata metadata = stem.metadata;
    for (ForeignPart& part : metadata.foreignParts) {
        if (part.id == "acid" && stem.source->frameCount() > 0) { // silence adds beats
            editAcidChunk(part.body, 1,
                          static_cast<double>(rendition.job().source->frameCount()) /
                              static_cast<double>(stem.source->frameCount()),
                          0);
        }
    }
    WriteOptions options{target.format,
                         rendition.sampleRateHz(),
                         rendition.channelCount(),
                         rendition.frameCount(),
                         movedMetadata(std::move(metadata), rendition, {0, rendition.frameCount()}),
                         false,
                         peaks,
                         rendition.isSeamlessLoop()};
    return {target.path, std::move(options), nullptr, std::make_shared<AtomicFile>(target.path)};
}

} // namespace

std::vector<WriteReport> exportStems(const Piece& piece, const Project& project,
                                     const StemExportOptions& options, const Progress& progress) {
    const auto renditionOf = [&](const Project& each) {
        return Rendition::selected(piece.sum(), each, options.threadCount)
            .withLeadIn(options.leadInFrames);
    };
    const Rendition ofSum = renditionOf(project);
    if (!ofSum.filePath().empty()) {
        throw Error(translatable("Core", "Select a method to apply to the files."));
    }
    Project open = project;
    open.timing.seamlessLoop = false;
    const Rendition unlooped = renditionOf(open);

    const std::vector<AudioFile>& stems = piece.stems();
    std::vector<LinkedFile> files;
    bool areCopies = ofSum.isUnchanged();
    for (std::size_t index = 0; index < stems.size(); ++index) {
        const StemTarget& target = options.targets[index];
        for (const AudioFile& stem : stems) {
            refuseOverwriting(stem.path, target.path);
        }
        const Rendition ofStem = renditionOfMix(ofSum, piece.stem(index));
        files.push_back(fileForStem(stems[index], ofStem, target, options.peaks));
        areCopies = areCopies && holdsEverySample(target.format, ofStem, stems[index],
                                                  {0, ofStem.frameCount()}, progress);
    }
    const Progress stretching = progressBetween(progress, 0, stemsStretchedShare);
    for (std::size_t index = 0; index < stems.size(); ++index) {
        files[index].options.peaks = areCopies ? PeakHandling::Clip : options.peaks;
        spoolSound(files[index], *renditionOfMix(unlooped, piece.stem(index)).start(),
                   stepOfProgress(stretching, index, stems.size()));
    }
    const std::vector<Message> loopNotes = mendStems(
        files, ofSum, unlooped, progressBetween(progress, stemsStretchedShare, stemsMendedShare));
    std::vector<WriteReport> reports =
        writeLinkedFiles(files, progressBetween(progress, stemsMendedShare, 1));
    for (std::size_t index = 0; index < stems.size(); ++index) {
        std::ranges::copy(loopNotes, std::back_inserter(reports[index].notes));
        std::ranges::copy(sampleWarnings(stems[index]), std::back_inserter(reports[index].notes));
    }
    return reports;
}

} // namespace selebi
