#include "core/render/batch.h"

#include "core/base/failure.h"
#include "core/base/progress_parts.h"
#include "core/files/paths.h"
#include "core/files/stated_tempo.h"
#include "core/files/text.h"
#include "core/platform/file_system.h"
#include "core/render/stem_export.h"
#include "core/time/tempo.h"

#include <set>

namespace selebi {
namespace {

/// Without what some file system forbids, and short enough for all of them.
std::string fitForFileName(std::string name) {
    std::ranges::replace_if(
        name,
        [](char letter) {
            return std::string_view("/\\:*?\"<>|").find(letter) != std::string_view::npos;
        },
        '_');
    return excerpt(name);
}

void addReport(const WriteReport& report, BatchResult& result) {
    result.peak = report.peak;
    result.notes.insert(result.notes.end(), report.notes.begin(), report.notes.end());
}

/// With its tempo stated, if that is asked for. The search heeds a cancel, and shows no progress.
Piece prepared(Piece piece, const BatchOptions& options, std::optional<SourceTempo>& tempo,
               const Progress& progress) {
    if (!options.findsTempo) {
        return piece;
    }
    tempo = findSourceTempo(piece, progressBetween(progress, 0, 0));
    return withTempoStated(piece, tempo->bpm);
}

class Batch {
public:
    Batch(const BatchOptions& options, const Progress& progress, std::vector<std::string> inputs)
        : options_(options), progress_(progress), inputs_(std::move(inputs)) {
        inputs_.insert(inputs_.end(), options.keptPaths.begin(), options.keptPaths.end());
    }

    /// Runs `work` for one result after another, until it is cancelled.
    template <typename Work>
    std::vector<BatchResult> run(std::size_t count, Work work) {
        makeFolder(options_.folder);
        std::vector<BatchResult> results;
        for (std::size_t index = 0; index < count; ++index) {
            const Progress progress = [&](double share) {
                if (progress_) {
                    progress_((static_cast<double>(index) + share) / static_cast<double>(count));
                }
            };
            BatchResult result;
            try {
                progress(0);
                work(index, result, progress);
            } catch (const Cancelled&) {
                break;
            } catch (const std::exception& failure) {
                result.error = messageOf(failure);
            }
            if (options_.onResult) {
                options_.onResult(result);
            }
            results.push_back(std::move(result));
        }
        return results;
    }

    /// Throws Error if the result may not be written there.
    AudioFormat choosePath(const AudioFile& source, const std::string& stem, BatchResult& result) {
        const AudioFormat format = options_.format.formatFor(source);
        const std::string extension =
            containerForPath(source.path) == format.container
                ? source.path.substr(source.path.rfind('.') + 1)
                : std::string(infoOf(format.container).extensions.front());
        result.outputPath = freePath(allowedFileName(stem), extension);
        if (pathExists(result.outputPath)) {
            for (const std::string& input : inputs_) {
                refuseOverwriting(input, result.outputPath);
            }
        }
        return format;
    }

    void write(const Rendition& rendition, const AudioFile& source, const std::string& stem,
               BatchResult& result, const Progress& progress) {
        const AudioFormat format = choosePath(source, stem, result);
        const WriteReport report =
            exportRendition(rendition.withLeadIn(options_.leadInFrames), source, result.outputPath,
                            {format, {}, options_.ignoreClipping, options_.peaks}, progress);
        addReport(report, result);
    }

private:
    std::string freePath(const std::string& stem, const std::string& extension) {
        const std::string start =
            options_.folder + (options_.folder.ends_with('/') ? "" : "/") + stem;
        std::string path = start + "." + extension;
        // Some file systems do not tell capitals from small letters.
        for (int number = 2; (!options_.replaceExisting && pathExists(path)) ||
                             !written_.insert(lowerCase(path)).second;
             ++number) {
            path = start;
            path.append(" ").append(std::to_string(number)).append(".").append(extension);
        }
        return path;
    }

    const BatchOptions& options_;
    const Progress& progress_;
    std::vector<std::string> inputs_;
    std::set<std::string> written_;
};

} // namespace

AudioFormat FormatChoice::formatFor(const AudioFile& source) const {
    return {container.value_or(source.format.container), encoding.value_or(source.format.encoding)};
}

ProjectForFile sameSettingsAs(Project project) {
    if (project.selected() == nullptr || project.selected()->isFile()) {
        throw Error(translatable("Core", "Select a method to apply to the files."));
    }
    project.edits.clear();
    project.timing.markers.clear();
    project.timing.trim.reset();
    project.timing.pitchCurve.clear();
    project.beats.clear();
    project.stems.clear();
    project.recordingState = {};
    return [project = std::move(project)](const AudioFile& file) {
        Project own = project;
        own.audioPath = absolutePath(file.path);
        return own;
    };
}

ProjectForFile atTempo(ProjectForFile projectFor, double bpm) {
    return [projectFor = std::move(projectFor), bpm](const AudioFile& file) {
        Project project = projectFor(file);
        project.timing =
            withFactor(project.timing, factorFromTempo(taggedBpm(file.metadata).value_or(0), bpm));
        return project;
    };
}

std::vector<BatchResult> runBatch(std::span<const std::string> inputPaths,
                                  const ProjectForFile& projectFor, const BatchOptions& options,
                                  const Progress& progress) {
    Batch batch(options, progress, {inputPaths.begin(), inputPaths.end()});
    return batch.run(
        inputPaths.size(), [&](std::size_t index, BatchResult& result, const Progress& part) {
            result.inputPath = inputPaths[index];
            const Piece opened({openAudioFile(result.inputPath, progressBetween(part, 0, 0))});
            const AudioFile source = prepared(opened, options, result.tempo, part).asFile();
            result.notes = source.warnings;
            batch.write(Rendition::selected(source.source, projectFor(source), options.threadCount),
                        source, stemOf(source.path), result, part);
        });
}

std::vector<BatchResult> runLinkedBatch(const Piece& piece, const ProjectForFile& projectFor,
                                        const BatchOptions& options, const Progress& progress) {
    std::optional<SourceTempo> tempo;
    const Piece stated = prepared(piece, options, tempo, progress);
    const Project project = projectFor(stated.asFile());
    std::vector<std::string> inputs = pathsNeededBy(project);
    for (const AudioFile& stem : piece.stems()) {
        inputs.push_back(stem.path);
    }
    Batch batch(options, progress, std::move(inputs));
    StemExportOptions exporting{.peaks =
                                    options.ignoreClipping ? PeakHandling::Clip : options.peaks,
                                .threadCount = options.threadCount,
                                .leadInFrames = options.leadInFrames};
    std::vector<BatchResult> results;
    for (const AudioFile& stem : piece.stems()) {
        BatchResult result{.inputPath = stem.path, .notes = stem.warnings, .tempo = tempo};
        const AudioFormat format = batch.choosePath(stem, stemOf(stem.path), result);
        exporting.targets.push_back({result.outputPath, format});
        results.push_back(std::move(result));
    }
    makeFolder(options.folder);
    const std::vector<WriteReport> reports = exportStems(stated, project, exporting, progress);
    for (std::size_t index = 0; index < results.size(); ++index) {
        addReport(reports[index], results[index]);
        if (options.onResult) {
            options.onResult(results[index]);
        }
    }
    return results;
}

std::vector<BatchResult> exportCandidates(const AudioFile& source, const Project& project,
                                          const BatchOptions& options, const Progress& progress) {
    return exportCandidates(source, source.source, project, options, progress);
}

std::vector<BatchResult> exportCandidates(const AudioFile& source, const SharedSource& mix,
                                          const Project& project, const BatchOptions& options,
                                          const Progress& progress) {
    std::vector<std::string> inputs = pathsNeededBy(project);
    inputs.push_back(source.path);
    Batch batch(options, progress, std::move(inputs));
    return batch.run(project.candidates.size(), [&](std::size_t index, BatchResult& result,
                                                    const Progress& part) {
        const Candidate& candidate = project.candidates[index];
        result.inputPath = candidate.isFile() ? candidate.filePath : source.path;
        const Rendition ofSum(source.source, project, candidate, options.threadCount);
        batch.write(renditionOfMix(ofSum, mix), source,
                    stemOf(source.path) + " - " + fitForFileName(candidate.name), result, part);
    });
}

} // namespace selebi
