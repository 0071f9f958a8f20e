#pragma once

#include "core/audio/peak_handling.h"
#include "core/base/exact_range.h"
#include "core/beats/beat.h"
#include "core/methods/parameter.h"
#include "core/time/event.h"
#include "core/time/timing.h"

namespace selebi {

/// One entry of the comparison: a method with its settings, or another program's render.
struct Candidate {
    int id = 0; ///< above 0, and its own for as long as it is in the project
    std::string name;
    std::string methodId; ///< empty for an outside file
    Settings settings;
    std::string filePath; ///< of an outside file

    [[nodiscard]] bool isFile() const { return methodId.empty(); }
    bool operator==(const Candidate&) const = default;
};

/// A part of the recording to repeat, as for practice.
struct NamedLoop {
    std::string name;
    ExactRange range;             ///< in the source
    int countInBars = 0;          ///< clicked before it starts
    double risePercent = 0;       ///< added to the speed at each repeat
    double topSpeedPercent = 100; ///< where the rise stops

    bool operator==(const NamedLoop&) const = default;
};

/// Where the user was. It has no bearing on the result. Positions are in the source.
struct ProjectView {
    std::string layout; ///< "edit", "analyse" or "compare"
    ExactRange selection;
    Range visible;
    Position playhead = 0;
    bool looping = false;

    bool operator==(const ProjectView&) const = default;
};

/// Enough to tell whether a file that was found again is the project's recording.
struct RecordingIdentity {
    Position frameCount = 0;
    int sampleRateHz = 0;
    int channelCount = 0;
    std::vector<double> levelsDb; ///< of short pieces spread over it; from -400 to 400

    bool operator==(const RecordingIdentity&) const = default;
};

/// How a track counts in what is heard. Every track is stretched and exported regardless.
struct StemState {
    bool muted = false;
    bool soloed = false;

    bool operator==(const StemState&) const = default;
};

/// Another track of the same piece as the recording, which starts when it does.
struct Stem {
    std::string path;
    StemState state;
    /// When it was added. The timing was made for that, whatever becomes of the file.
    Position frameCount = 0;

    bool operator==(const Stem&) const = default;
};

/// Everything that the user decides about one recording. Paths are absolute here, and relative
/// to the project file in it.
struct Project {
    std::string audioPath;
    std::vector<Candidate> candidates;
    int selectedId = 0; ///< 0 is the original
    std::vector<EventEdit> edits;
    Timing timing;
    std::optional<PeakHandling> peaks; ///< without one, the gain is lowered
    std::vector<NamedLoop> loops;
    std::optional<ProjectView> view;
    std::optional<RecordingIdentity> recording;
    std::vector<Beat> beats; ///< in the source; they bear on the result only through the timing
    std::vector<Stem> stems;
    StemState recordingState; ///< of the recording itself, among its stems

    /// Null if there is none.
    [[nodiscard]] const Candidate* find(int id) const;
    [[nodiscard]] Candidate* find(int id);
    [[nodiscard]] const Candidate* selected() const { return find(selectedId); }

    /// Appends a candidate under a free id, which is returned. An empty name becomes that of the
    /// method or file, and a name in use gets a number. Throws Error beyond maxCandidates.
    int add(Candidate candidate);
    int addMethod(std::string_view methodId, Settings settings = {});
    int addFile(const std::string& path);
    /// If it was selected, its neighbour is.
    void remove(int id);

    bool operator==(const Project&) const = default;
};

constexpr std::size_t maxCandidates = 256;
constexpr std::size_t maxLoops = 256;
constexpr std::size_t maxStems = 64;
constexpr int maxCountInBars = 4;
constexpr double maxRisePercent = 50;

} // namespace selebi
