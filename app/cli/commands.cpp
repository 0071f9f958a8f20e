#include "app/cli/commands.h"

#include "app/cli/console.h"
#include "app/cli/help.h"
#include "app/cli/options.h"
#include "app/cli/requested_beats.h"
#include "app/cli/requested_project.h"
#include "core/beats/tempo_suggestion.h"
#include "core/files/atomic_file.h"
#include "core/files/event_files.h"
#include "core/files/number_text.h"
#include "core/files/paths.h"
#include "core/platform/terminal.h"
#include "core/project/project_file.h"

#include <list>

namespace selebi::cli {
namespace {

void print(const std::string& text) {
    File::toWrite("-").write(std::as_bytes(std::span(text)));
}

Container containerOfOutput(const Request& request, const std::string& path) {
    const auto named = containerForPath(path);
    if (named && request.format.container.value_or(*named) != *named) {
        throw UsageError("--format contradicts the name \"" + path + "\".");
    }
    if (!named && !request.format.container && !extensionOf(path).empty()) {
        throw UsageError("Cannot tell a format from the name \"" + path + "\". End it in one of " +
                         writableExtensions() + ", or give --format.");
    }
    if (path == "-" && isTerminal(stdout)) {
        throw UsageError(
            "Audio is not written to a terminal. Redirect the output, or name a file.");
    }
    return request.format.container.value_or(named.value_or(Container::Wav));
}

/// No output may land on an input or on another output. A project may be saved over itself.
void checkOutputs(const Request& request, const Project& project, const std::string& input,
                  const std::string& output) {
    std::vector<std::string> inputs = pathsNeededBy(project);
    inputs.insert(inputs.end(),
                  {input, request.timeMapPath, request.addedEventsPath, request.beats.readPath});
    const std::vector<std::string> outputs{request.savedProjectPath, output,
                                           request.eventsPath,       request.savedTimeMapPath,
                                           request.beats.labelsPath, request.beats.midiPath};
    for (auto each = outputs.begin(); each != outputs.end(); ++each) {
        for (const std::string& read : inputs) {
            refuseOverwriting(read, *each);
        }
        refuseOverwriting(each == outputs.begin() ? "" : request.projectPath, *each);
        if (std::any_of(outputs.begin(), each, [&](const std::string& other) {
                return isSameFile(other, *each) || (other == "-" && *each == "-");
            })) {
            throw UsageError("\"" + *each + "\" is named for two outputs.");
        }
    }
    if (input == "-" && !request.savedProjectPath.empty()) {
        throw UsageError("--save-project needs an input file with a name, not \"-\".");
    }
}

/// The text files that were asked for, as paths and contents.
std::map<std::string, std::string> textOutputs(const Request& request, const Project& project,
                                               const SharedSource& source) {
    std::map<std::string, std::string> texts;
    if (const std::string& path = request.eventsPath; !path.empty()) {
        const auto format = extensionOf(path) == "txt" ? eventsAsLabels : eventsAsCsv;
        texts[path] = format(eventsOf(project, source), source->sampleRateHz());
    }
    if (const std::string& path = request.savedTimeMapPath; !path.empty()) {
        texts[path] = timeMapText(project, request, source->frameCount());
    }
    if (const std::string& path = request.savedProjectPath; !path.empty()) {
        texts[path] = projectAsText(project, path);
    }
    return texts;
}

PeakHandling peaksOf(const Project& project) {
    return project.peaks.value_or(PeakHandling::Lower);
}

std::vector<Message> withLimiterNamed(std::vector<Message> notes) {
    for (Message& note : notes) {
        if (tellsOfLoweredGain(note)) {
            note = {"%1 --peaks limit keeps the loudness.", {note.text()}};
        }
    }
    return notes;
}

/// The recording at `path`, and the project's stems.
Piece openWithStems(const std::string& path, Project project, Console& console) {
    project.audioPath = path;
    return openPieceOf(project, console.progress());
}

/// For a result that is one sound: warns of the files, and states and tells the tempo if needed.
Piece openToMix(const Request& request, const std::string& path, const Project& project,
                Console& console) {
    Piece piece = openWithStems(path, project, console);
    for (const AudioFile& stem : piece.stems()) {
        console.warn(stem.warnings);
    }
    if (!request.targetBpm) {
        return piece;
    }
    const SourceTempo tempo = findSourceTempo(piece, console.progress());
    if (!request.quiet) {
        console.say("note: \"" + path + "\" was " + tempo.description().text() + ".");
    }
    return withTempoStated(piece, tempo.bpm);
}

ProjectForFile asItIs(Project project) {
    return [project = std::move(project)](const AudioFile& /*file*/) { return project; };
}

ProjectForFile atRequestedTempo(ProjectForFile base, const Request& request) {
    return request.targetBpm ? atTempo(std::move(base), *request.targetBpm) : std::move(base);
}

void stretchOne(const Request& request, Project project, Console& console) {
    const bool hasProject = !request.projectPath.empty();
    const std::string input = hasProject ? project.audioPath : request.paths.front();
    const std::string output =
        request.paths.size() == (hasProject ? 1 : 2) ? request.paths.back() : "";
    const FormatChoice format{containerOfOutput(request, output), request.format.encoding};
    checkOutputs(request, project, input, output);
    if (input == "-" && isTerminal(stdin)) {
        throw UsageError("Audio is not read from a terminal. Pipe it in, or name a file.");
    }

    const Piece piece = openToMix(request, input, project, console);
    const AudioFile file = piece.asFile();
    project = projectFitted(atRequestedTempo(asItIs(project), request)(file), request, file);
    const std::vector<Beat> beats =
        requestedBeats(request, project, file, console, console.progress());
    project = projectConformed(std::move(project), request, beats, *file.source);
    const Rendition rendition =
        renditionOfMix(Rendition::selected(file.source, project, request.threadCount),
                       piece.mixIn(project))
            .withLeadIn(leadInFrames(request));
    if (leadInFrames(request) > 0 && !request.savedProjectPath.empty()) {
        console.say("warning: The project starts at once; it cannot hold the time map's first " +
                    std::to_string(leadInFrames(request)) + " frames of silence.");
    }
    auto texts = textOutputs(request, project, file.source);
    texts.merge(beatOutputs(request, project, beats, *file.source));

    std::optional<DeferredInterrupt> interrupt;
    if (output != "-") { // a full pipe would keep Ctrl-C waiting
        interrupt.emplace();
    }
    // These are opened first, to fail early, and take their places only once the audio has.
    std::list<AtomicFile> waiting;
    for (const auto& [path, text] : texts) {
        waiting.emplace_back(path).file().write(std::as_bytes(std::span(text)));
    }
    if (!output.empty()) {
        const ExportOptions options{.format = format.formatFor(file), .peaks = peaksOf(project)};
        console.warn(withLimiterNamed(
            exportRendition(rendition, file, output, options, console.progress()).notes));
        for (const AudioFile& stem : piece.stems()) {
            if (stem.source != file.source) {
                console.warn(sampleWarnings(stem));
            }
        }
    }
    for (AtomicFile& each : waiting) {
        each.commit();
    }
}

bool stretchMany(const Request& request, const Project& project, Console& console) {
    const auto tell = [&](const BatchResult& result) {
        console.warn(withLimiterNamed(result.notes), result.outputPath);
        if (result.error) {
            const std::string text = result.error->text();
            const bool named = text.find(result.inputPath) != std::string::npos;
            console.say(named ? text : result.inputPath + ": " + text);
        } else if (!request.quiet) {
            console.say("wrote " + result.outputPath +
                        (result.tempo ? " (was " + result.tempo->description().text() + ")" : ""));
        }
    };
    const BatchOptions options{.folder = request.outputFolder,
                               .format = request.format,
                               .replaceExisting = true,
                               .threadCount = request.threadCount,
                               .onResult = tell,
                               .peaks = peaksOf(project),
                               .leadInFrames = leadInFrames(request),
                               .findsTempo = request.targetBpm.has_value(),
                               .keptPaths = pathsNeededBy(project)};
    const bool ownAudio = request.paths.empty();
    const ProjectForFile base =
        atRequestedTempo(ownAudio ? asItIs(project) : sameSettingsAs(project), request);
    const auto fitted = [&](const AudioFile& file) {
        Project own = projectFitted(base(file), request, file);
        // The bar shows the whole batch, so following one file's beats only heeds Ctrl-C.
        const auto beats = requestedBeats(request, own, file, console, Console().progress());
        return projectConformed(std::move(own), request, beats, *file.source);
    };
    const DeferredInterrupt interrupt;
    std::vector<BatchResult> results;
    if (request.allCandidates) {
        const Piece piece = openToMix(request, project.audioPath, project, console);
        const AudioFile file = piece.asFile();
        results =
            exportCandidates(file, piece.mixIn(project), fitted(file), options, console.progress());
    } else if (request.linked || (ownAudio && !project.stems.empty())) {
        const Piece piece = ownAudio ? openWithStems(project.audioPath, project, console)
                                     : openPiece(request.paths, console.progress());
        results = runLinkedBatch(piece, fitted, options, console.progress());
    } else {
        results = runBatch(ownAudio ? std::vector{project.audioPath} : request.paths, fitted,
                           options, console.progress());
    }
    return std::ranges::none_of(results,
                                [](const BatchResult& result) { return result.error.has_value(); });
}

std::string description(const AudioFile& file, const Project& project) {
    const AudioSource& source = *file.source;
    const std::vector<Event> events = eventsOf(project, file.source);
    const auto tempo = suggestTempo(source, project.timing.trim.value_or(source.whole()));
    std::string text = printable(file.path) + "\n";
    const auto add = [&](const std::string& key, const std::string& value) {
        text += "  " + key + ": " + printable(value) + "\n";
    };
    add("encoding", encodingLabel(file.format.encoding));
    add("rate", std::to_string(source.sampleRateHz()) + " Hz");
    add("channels", std::to_string(source.channelCount()));
    add("frames", std::to_string(source.frameCount()));
    add("seconds", fixedText(static_cast<double>(source.frameCount()) / source.sampleRateHz(), 3));
    add("events", std::to_string(events.size()));
    add("tempo", tempo ? fixedText(tempo->bpm, 2) + " BPM" : "no steady pulse");
    for (const auto& [key, value] : file.metadata.tags) {
        add(key, value);
    }
    return text;
}

bool describeAll(const Request& request, const Project& project, Console& console) {
    bool allRead = true;
    for (const std::string& path : request.paths) {
        try {
            const AudioFile file = openAudioFile(path);
            console.warn(file.warnings);
            print(description(file, projectFitted(project, request, file)));
            console.warn(sampleWarnings(file));
        } catch (const Error& error) {
            console.say(error.what());
            allRead = false;
        }
    }
    return allRead;
}

} // namespace

bool carryOut(const Request& request) {
    Console console(request.quiet);
    switch (request.action) {
    case Request::Action::Help:
    case Request::Action::FullHelp:
        print(helpText(request.action == Request::Action::FullHelp));
        return true;
    case Request::Action::Version:
        print("selebi-cli " SELEBI_VERSION "\n");
        return true;
    case Request::Action::ListMethods:
        print(methodListText());
        return true;
    case Request::Action::Describe:
        return describeAll(request, projectWithMethod(request), console);
    case Request::Action::Stretch:
        break;
    }
    const Project project = projectWithMethod(request);
    if (!request.idleOptions.empty()) {
        console.say("note: these options of Rubber Band's have no effect here: " +
                    request.idleOptions);
    }
    if (!request.outputFolder.empty()) {
        return stretchMany(request, project, console);
    }
    stretchOne(request, project, console);
    return true;
}

} // namespace selebi::cli
