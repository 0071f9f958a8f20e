#pragma once

#include "core/files/pitch_map_file.h"
#include "core/render/batch.h"
#include "core/time/warp.h"

namespace selebi::cli {

/// A fault in the command itself, as opposed to one in a file.
class UsageError : public std::runtime_error {
public:
    using std::runtime_error::runtime_error;
};

using NumberPair = std::pair<double, double>;

struct BeatRequest {
    std::string labelsPath;
    std::string midiPath;
    std::string readPath;
    std::string readText; ///< read once, since the file may be a pipe
    bool conforms = false;
    std::optional<double> bpm; ///< nothing for the mean tempo
    std::optional<bool> byBar;
    std::optional<double> strength;

    [[nodiscard]] bool needsTempo() const { return conforms || !midiPath.empty(); }
};

/// What the command line asks for. Whatever is not set is left as the project has it.
struct Request {
    enum class Action { Stretch, Help, FullHelp, Version, ListMethods, Describe };
    Action action = Action::Stretch;
    std::vector<std::string> paths;

    std::string lengthOption; ///< the first that gave factor, duration or ramp
    std::optional<double> factor;
    std::optional<double> durationSeconds;
    std::optional<NumberPair> rampFactors;
    std::optional<double> targetBpm; ///< each file goes from its own tempo to this
    std::string timeMapPath;
    std::string timeMapText; ///< read once, since the file may be a pipe
    std::optional<NumberPair> onlySeconds;
    std::optional<NumberPair> trimSeconds;
    bool loop = false;

    std::optional<double> quantiseBpm;
    std::optional<int> linesPerBeat;
    std::optional<double> strength;
    std::optional<double> swing;

    BeatRequest beats;

    std::optional<double> pitchSemitones;
    std::string pitchMapPath;
    std::string pitchMapText; ///< read once, since the file may be a pipe
    PitchUnit pitchMapUnit = PitchUnit::Semitones;
    bool varispeed = false;
    bool keepFormants = false;
    std::optional<double> formantSemitones;

    std::string methodId;
    std::string presetName;
    std::vector<std::pair<std::string, std::string>> settings; ///< keys and values as typed
    std::string addedEventsPath;

    std::string projectPath;
    std::string candidateName;
    bool allCandidates = false;

    std::string outputFolder;
    bool linked = false; ///< the inputs are stems of one piece
    FormatChoice format;
    std::optional<PeakHandling> peaks;
    std::string eventsPath;
    std::string savedTimeMapPath;
    std::string savedProjectPath;

    int threadCount = 1;
    bool quiet = false;
    std::string idleOptions; ///< Rubber Band's, which were accepted and do nothing
};

/// Throws UsageError, or Error if a map or the beats cannot be read.
[[nodiscard]] Request parseArguments(std::span<const std::string> arguments);

/// Runs `check`, and turns the Error that it may throw into a UsageError.
template <typename Check>
auto asUsage(Check check) {
    try {
        return check();
    } catch (const Error& error) {
        throw UsageError(error.what());
    }
}

} // namespace selebi::cli
