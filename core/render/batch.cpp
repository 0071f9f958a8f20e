#include "core/render/batch.h"

#include "core/base/failure.h"
#include "core/files/paths.h"
#include "core/files/text.h"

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

class Batch {
public:
    Batch(const BatchOptions& options, const Progress& progress, std::vector<std::string> inputs)
        : options_(options), progress_(progress), inputs_(std::move(inputs)) {}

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

    void write(const Rendition& rendition, const AudioFile& source, const std::string& stem,
               BatchResult& result, const Progress& progress) {
        const AudioFormat format = options_.format.formatFor(source);
        const std::string extension =
            containerForPath(source.path) == format.container
                ? source.path.substr(source.path.rfind('.') + 1)
                : std::string(infoOf(format.container).extensions.front());
        result.outputPath = freePath(stem, extension);
        if (pathExists(result.outputPath)) {
            for (const std::string& input : inputs_) {
                refuseOverwriting(input, result.outputPath);
            }
        }
        const WriteReport report =
            exportRendition(rendition.withLeadIn(options_.leadInFrames), source, result.outputPath,
                            {format, {}, options_.ignoreClipping, options_.peaks}, progress);
        result.peak = report.peak;
        result.notes.insert(result.notes.end(), report.notes.begin(), report.notes.end());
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
    return [project = std::move(project)](const AudioFile& file) {
        Project own = project;
        own.audioPath = absolutePath(file.path);
        return own;
    };
}

std::vector<BatchResult> runBatch(std::span<const std::string> inputPaths,
                                  const ProjectForFile& projectFor, const BatchOptions& options,
                                  const Progress& progress) {
    Batch batch(options, progress, {inputPaths.begin(), inputPaths.end()});
    return batch.run(
        inputPaths.size(), [&](std::size_t index, BatchResult& result, const Progress& part) {
            result.inputPath = inputPaths[index];
            const AudioFile source = openAudioFile(result.inputPath, [&](double) { part(0); });
            result.notes = source.warnings;
            batch.write(Rendition::selected(source.source, projectFor(source), options.threadCount),
                        source, stemOf(source.path), result, part);
        });
}

std::vector<BatchResult> exportCandidates(const AudioFile& source, const Project& project,
                                          const BatchOptions& options, const Progress& progress) {
    std::vector<std::string> inputs{source.path};
    for (const Candidate& candidate : project.candidates) {
        inputs.push_back(candidate.filePath);
    }
    Batch batch(options, progress, std::move(inputs));
    return batch.run(project.candidates.size(), [&](std::size_t index, BatchResult& result,
                                                    const Progress& part) {
        const Candidate& candidate = project.candidates[index];
        result.inputPath = candidate.isFile() ? candidate.filePath : source.path;
        batch.write(Rendition(source.source, project, candidate, options.threadCount), source,
                    stemOf(source.path) + " - " + fitForFileName(candidate.name), result, part);
    });
}

} // namespace selebi
