#include "app/cli/request.h"

#include "app/cli/options.h"
#include "app/cli/pitch_options.h"
#include "core/base/limits.h"
#include "core/files/atomic_file.h"
#include "core/files/number_text.h"
#include "core/files/text.h"
#include "core/files/text_table.h"
#include "core/methods/method_table.h"

#include <thread>

namespace selebi::cli {
namespace {

template <typename Key>
const Option* findOption(const Key& key, Key Option::*member) {
    for (const OptionGroup& group : optionGroups()) {
        if (const auto found = std::ranges::find(group.options, key, member);
            found != group.options.end()) {
            return &*found;
        }
    }
    return nullptr;
}

bool isParameterKey(std::string_view key) {
    return std::ranges::any_of(
        allMethods(), [&](const Method& method) { return method.findParameter(key) != nullptr; });
}

class ArgumentReader {
public:
    ArgumentReader(std::span<const std::string> arguments, Request& request)
        : left_(arguments), request_(request) {}

    void readAll() {
        bool onlyPaths = false;
        while (!left_.empty()) {
            const std::string& word = take();
            if (onlyPaths || word.size() < 2 || word.front() != '-') {
                request_.paths.push_back(word);
            } else if (word == "--") {
                onlyPaths = true;
            } else if (word.starts_with("--")) {
                readLong(word);
            } else {
                readLetters(word);
            }
        }
    }

private:
    const std::string& take() {
        const std::string& word = left_.front();
        left_ = left_.subspan(1);
        return word;
    }

    std::string valueFor(const std::string& option, const std::optional<std::string>& attached) {
        std::string value = attached ? *attached : left_.empty() ? "" : take();
        if (value.empty() || value.starts_with("--")) {
            throw UsageError(option + " needs a value.");
        }
        return value;
    }

    void readLong(const std::string& word) {
        const std::size_t equals = word.find('=');
        const std::string typed = word.substr(0, equals);
        const std::string name = typed.substr(2);
        const auto attached =
            equals == std::string::npos ? std::nullopt : std::optional(word.substr(equals + 1));
        const Option* option = findOption(std::string_view(name), &Option::name);
        // Rubber Band has these two as switches, and here they take a number.
        const bool isBare = (name == "threads" || name == "smoothing") && !attached &&
                            (left_.empty() || !parseNumber(left_.front()));
        if (isParameterKey(name) && !isBare) {
            request_.settings.emplace_back(name, valueFor(typed, attached));
        } else if (option == nullptr) {
            throw UsageError("Unknown option " + excerpt(typed) + "; see --help.");
        } else if (!option->valueName.empty() && !isBare) {
            option->apply(request_, {typed, valueFor(typed, attached)});
        } else if (attached) {
            throw UsageError(typed + " takes no value.");
        } else {
            option->apply(request_, {typed});
        }
    }

    void readLetters(const std::string& word) {
        for (std::size_t at = 1; at < word.size(); ++at) {
            const Option* option = findOption(word[at], &Option::letter);
            if (option == nullptr) {
                throw UsageError("Unknown option " + excerpt(word) + "; see --help.");
            }
            const std::string typed{'-', word[at]};
            if (!option->valueName.empty()) {
                const auto attached =
                    at + 1 < word.size() ? std::optional(word.substr(at + 1)) : std::nullopt;
                option->apply(request_, {typed, valueFor(typed, attached)});
                return;
            }
            option->apply(request_, {typed});
        }
    }

    std::span<const std::string> left_;
    Request& request_;
};

void refuseIf(bool wrong, const std::string& message) {
    if (wrong) {
        throw UsageError(message);
    }
}

void checkPaths(const Request& request) {
    const bool hasProject = !request.projectPath.empty();
    const bool writesText =
        !(request.eventsPath + request.savedTimeMapPath + request.savedProjectPath).empty();
    const bool writesBeats = !(request.beats.labelsPath + request.beats.midiPath).empty();
    const std::size_t count = request.paths.size();
    if (request.outputFolder.empty()) {
        const std::size_t wanted = hasProject ? 1 : 2;
        refuseIf(count > wanted && !hasProject,
                 "Too many files: give IN and OUT, or use --output-dir DIR for a batch.");
        refuseIf(count > wanted, "Too many files: with --project, give only OUT.");
        refuseIf(count + (writesText || writesBeats ? 1 : 0) < wanted,
                 hasProject ? "Give an output file; see --help."
                            : "Give an input and an output file; see --help.");
        refuseIf(request.allCandidates, "--all-candidates needs --output-dir.");
        refuseIf(request.linked, "--linked needs --output-dir.");
        return;
    }
    refuseIf(count == 0 && !hasProject, "--output-dir needs input files.");
    refuseIf(count > 0 && request.allCandidates,
             "--all-candidates takes its audio from the project; give no files.");
    refuseIf(std::ranges::count(request.paths, "-") > 0,
             "--output-dir needs files with names, not \"-\".");
    refuseIf(writesText,
             "--events, --save-timemap and --save-project are for one file, not for --output-dir.");
    refuseIf(writesBeats, "--beats and --tempo-midi are for one file, not for --output-dir.");
}

void checkBeatOptions(const Request& request) {
    const BeatRequest& beats = request.beats;
    refuseIf(beats.conforms && (request.factor || !request.timeMapPath.empty() ||
                                request.onlySeconds || request.quantiseBpm),
             "--conform cannot be combined with a factor, --timemap, --only or --quantise.");
    refuseIf(!beats.conforms && (beats.byBar.has_value() || beats.strength),
             "--conform-by and --conform-strength need --conform.");
    refuseIf(!beats.readPath.empty() && !beats.needsTempo() && beats.labelsPath.empty() &&
                 request.savedProjectPath.empty(),
             "--read-beats needs --conform, --tempo-midi, --beats or --save-project.");
}

void checkCombination(const Request& request) {
    checkPaths(request);
    checkBeatOptions(request);
    refuseIf(request.projectPath.empty() &&
                 (request.allCandidates || !request.candidateName.empty()),
             "--candidate and --all-candidates need --project.");
    refuseIf(!request.timeMapPath.empty() && (request.onlySeconds || request.rampFactors),
             "--timemap cannot be combined with --only or --ramp.");
    refuseIf(request.targetBpm &&
                 (request.factor || !request.timeMapPath.empty() || request.onlySeconds),
             "--to-bpm cannot be combined with a factor, --timemap or --only.");
    refuseIf(request.linked && request.allCandidates,
             "--linked cannot be combined with --all-candidates.");
    checkPitchOptions(request);
    refuseIf(!request.quantiseBpm && (request.linesPerBeat || request.strength || request.swing),
             "--grid, --quantise-strength and --swing need --quantise BPM.");
    checkTiming({.factor = request.factor.value_or(1),
                 .pitchSemitones = request.pitchSemitones.value_or(0)});
}

} // namespace

Request parseArguments(std::span<const std::string> arguments) {
    Request request;
    request.threadCount =
        std::clamp(static_cast<int>(std::thread::hardware_concurrency()), 1, limits::maxThreads);
    asUsage([&] {
        ArgumentReader(arguments, request).readAll();
        if (request.action == Request::Action::Stretch) {
            checkCombination(request);
        }
    });
    refuseIf(request.action == Request::Action::Describe && request.paths.empty(),
             "--info needs input files.");
    const bool readsAudio =
        request.action == Request::Action::Stretch || request.action == Request::Action::Describe;
    if (readsAudio && !request.timeMapPath.empty()) {
        request.timeMapText = readFile(request.timeMapPath, maxTableBytes);
    }
    if (readsAudio) {
        readPitchMap(request);
    }
    if (readsAudio && !request.beats.readPath.empty()) {
        request.beats.readText = readFile(request.beats.readPath, maxTableBytes);
    }
    return request;
}

} // namespace selebi::cli
