#pragma once

#include "core/render/export.h"
#include "core/render/source_tempo.h"

namespace selebi {

/// A format in which whatever is not given follows the source.
struct FormatChoice {
    std::optional<Container> container;
    std::optional<Encoding> encoding;

    /// The writer falls back, and says so, if the container cannot hold the encoding.
    [[nodiscard]] AudioFormat formatFor(const AudioFile& source) const;
};

/// What became of one file of a batch.
struct BatchResult {
    std::string inputPath;
    std::string outputPath;       ///< empty if it did not get that far
    std::optional<Message> error; ///< set if nothing was written
    std::vector<Message> notes;   ///< warnings of the input, gain, what the format could not hold
    double peak = 0;              ///< before any gain or limiting; full scale is 1
    std::optional<SourceTempo> tempo; ///< if BatchOptions::findsTempo
};

struct BatchOptions {
    std::string folder; ///< made if need be
    FormatChoice format;
    bool ignoreClipping = false;
    /// Otherwise a name that is taken gets a number. An input is never replaced.
    bool replaceExisting = false;
    int threadCount = 1;
    std::function<void(const BatchResult&)> onResult; ///< told as each file is done; may be empty
    PeakHandling peaks = PeakHandling::Lower;         ///< unless ignoreClipping, which means Clip
    Position leadInFrames = 0;                        ///< see Rendition::withLeadIn()
    /// Each file's tempo is found and put in its tags before its project is asked for, as atTempo()
    /// needs. A file that has none is not written.
    bool findsTempo = false;
    std::vector<std::string> keptPaths; ///< never replaced, like the inputs
};

/// Gives the project for one file of a batch. Its selected candidate is written. May throw Error.
using ProjectForFile = std::function<Project(const AudioFile&)>;

/// A project's selected method, settings, factor, pitch and loop, without what belongs to its own
/// recording: edits, markers, trim, beats, pitch curve and stems. Throws Error if no method is
/// selected.
[[nodiscard]] ProjectForFile sameSettingsAs(Project project);

/// With the factor that takes each file from the tempo in its tags to this one.
[[nodiscard]] ProjectForFile atTempo(ProjectForFile projectFor, double bpm);

/// Writes each input under its own name into the folder. A file that fails does not stop the
/// rest. After a cancel, the results are those of the files that were done.
std::vector<BatchResult> runBatch(std::span<const std::string> inputPaths,
                                  const ProjectForFile& projectFor, const BatchOptions& options,
                                  const Progress& progress = {});

/// Writes each stem of a piece under its own name: see exportStems(). The project is asked for
/// once, for their sum. Throws Error or Cancelled, and then none is written.
std::vector<BatchResult> runLinkedBatch(const Piece& piece, const ProjectForFile& projectFor,
                                        const BatchOptions& options, const Progress& progress = {});

/// As runBatch(), writes every candidate of a project, as "loop - SELEBI.wav" and so on.
std::vector<BatchResult> exportCandidates(const AudioFile& source, const Project& project,
                                          const BatchOptions& options,
                                          const Progress& progress = {});
/// Likewise for a mix of the stems whose sum is `source`.
std::vector<BatchResult> exportCandidates(const AudioFile& source, const SharedSource& mix,
                                          const Project& project, const BatchOptions& options,
                                          const Progress& progress = {});

} // namespace selebi
