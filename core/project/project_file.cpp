#include "core/project/project_file.h"

#include "core/base/limits.h"
#include "core/files/atomic_file.h"
#include "core/files/paths.h"
#include "core/files/text.h"
#include "core/project/json_document.h"
#include "core/project/peak_names.h"
#include "core/project/project_stems.h"
#include "core/project/session_members.h"
#include "core/time/pitch_curve.h"

#include <nlohmann/json.hpp>

namespace selebi {
namespace {

constexpr DocumentKind projectKind{"selebi-project", 2,
                                   translatable("Core", "\"%1\" is not a Selebi project.")};
constexpr Position maxCandidateId = 1000000000;

/// The lowest that holds it, so that an earlier release opens every project that it would get
/// right.
int versionFor(const Project& project) {
    const bool lowersPeaks = project.peaks.value_or(PeakHandling::Lower) == PeakHandling::Lower;
    const Timing& timing = project.timing;
    const bool hasPlainPitch =
        timing.pitchCurve.empty() && timing.formantSemitones == 0 && !timing.varispeed;
    int version = lowersPeaks && hasPlainPitch && project.stems.empty() ? 1 : 2;
    for (const Candidate& candidate : project.candidates) {
        if (!candidate.isFile()) {
            version = std::max(version, formatNeededBy(candidate.methodId, candidate.settings));
        }
    }
    return version;
}

PeakHandling peaksFrom(const JsonValue& stored) {
    const auto peaks = peakHandlingNamed(stored.text());
    if (!peaks) {
        stored.refuse(peakHandlingList("|", "|"));
    }
    return *peaks;
}

std::string storedPath(const std::string& audioPath, const std::string& projectPath) {
    std::string relative = audioPath.empty() ? "" : relativePath(audioPath, folderOf(projectPath));
    if (validUtf8(relative) != relative) {
        throw Error(translatable("Core",
                                 "The name \"%1\" is not valid Unicode, so a project cannot "
                                 "refer to it. Rename the file."),
                    {validUtf8(relative)});
    }
    return relative;
}

Json timingAsJson(const Timing& timing) {
    Json markers = Json::array();
    for (const TimePoint& marker : timing.markers) {
        markers.push_back({{"source", marker.source}, {"output", marker.output}});
    }
    Json stored{{"factor", timing.factor},
                {"markers", markers},
                {"grid",
                 {{"bpm", timing.grid.bpm},
                  {"origin", timing.grid.origin},
                  {"linesPerBeat", timing.grid.linesPerBeat},
                  {"beatsPerBar", timing.grid.beatsPerBar}}},
                {"trim", timing.trim
                             ? Json{{"begin", timing.trim->begin}, {"end", timing.trim->end}}
                             : Json()},
                {"seamlessLoop", timing.seamlessLoop},
                {"pitchSemitones", timing.pitchSemitones},
                {"keepFormants", timing.keepFormants}};
    for (const PitchPoint& point : timing.pitchCurve) {
        stored["pitchCurve"].push_back({{"source", point.source}, {"semitones", point.semitones}});
    }
    if (timing.formantSemitones != 0) {
        stored["formantSemitones"] = timing.formantSemitones;
    }
    if (timing.varispeed) {
        stored["varispeed"] = true;
    }
    return stored;
}

Position storedFrame(const JsonValue& value, Position least = 0) {
    return value.integer(least, limits::maxFrames);
}

bool storedFlag(const JsonValue& object, const std::string& key, bool otherwise = false) {
    const auto value = object.find(key);
    return value ? value->flag() : otherwise;
}

std::vector<JsonValue> storedList(const JsonValue& object, const std::string& key,
                                  std::size_t maxCount) {
    const auto value = object.find(key);
    return value ? value->items(maxCount) : std::vector<JsonValue>();
}

Timing timingFrom(const JsonValue& stored, const std::string& path) {
    Timing timing{.factor = stored["factor"].number(limits::minFactor, limits::maxFactor),
                  .seamlessLoop = storedFlag(stored, "seamlessLoop"),
                  .keepFormants = storedFlag(stored, "keepFormants"),
                  .varispeed = storedFlag(stored, "varispeed")};
    for (const JsonValue& marker : storedList(stored, "markers", maxMarkers)) {
        timing.markers.push_back(
            {storedFrame(marker["source"], 1), storedFrame(marker["output"], 1)});
    }
    if (const auto grid = stored.find("grid")) {
        timing.grid = {(*grid)["bpm"].number(0, maxBpm),
                       storedFrame((*grid)["origin"], -limits::maxFrames),
                       static_cast<int>((*grid)["linesPerBeat"].integer(1, maxGridDivision)),
                       static_cast<int>((*grid)["beatsPerBar"].integer(1, maxGridDivision))};
    }
    if (const auto trim = stored.find("trim")) {
        timing.trim = {storedFrame((*trim)["begin"]), storedFrame((*trim)["end"])};
    }
    if (const auto pitch = stored.find("pitchSemitones")) {
        timing.pitchSemitones = pitch->number(-maxPitchSemitones, maxPitchSemitones);
    }
    for (const JsonValue& point : storedList(stored, "pitchCurve", maxPitchPoints)) {
        timing.pitchCurve.push_back(
            {storedFrame(point["source"]),
             point["semitones"].number(-maxPitchSemitones, maxPitchSemitones)});
    }
    if (const auto formants = stored.find("formantSemitones")) {
        timing.formantSemitones = formants->number(-maxFormantSemitones, maxFormantSemitones);
    }
    try {
        checkTiming(timing);
    } catch (const Error& error) {
        throw Error(translatable("Core", "\"%1\" is damaged. %2"), {path}, {error.message()});
    }
    return timing;
}

Candidate candidateFrom(const JsonValue& stored, const std::string& folder) {
    Candidate candidate{static_cast<int>(stored["id"].integer(1, maxCandidateId)),
                        stored["name"].text()};
    if (const auto file = stored.find("file")) {
        candidate.filePath = resolvePath(file->text(), folder);
    } else {
        candidate.methodId = stored.method().id;
        candidate.settings = stored.settings();
    }
    return candidate;
}

Json stemStateAsJson(StemState state) {
    return {{"muted", state.muted}, {"soloed", state.soloed}};
}

StemState stemStateFrom(const JsonValue& stored) {
    return {storedFlag(stored, "muted"), storedFlag(stored, "soloed")};
}

Project projectFrom(const JsonValue& root, const std::string& path) {
    const std::string folder = folderOf(path);
    Project project{.audioPath = resolvePath(root["audio"].text(), folder),
                    .timing = timingFrom(root["timing"], path)};
    std::string ids = "0";
    for (const JsonValue& stored : root["candidates"].items(maxCandidates)) {
        Candidate candidate = candidateFrom(stored, folder);
        if (project.find(candidate.id) != nullptr) {
            throw Error(translatable("Core", "\"%1\" is damaged: two candidates have the id %2."),
                        {path, std::to_string(candidate.id)});
        }
        ids.append("|").append(std::to_string(candidate.id));
        project.candidates.push_back(std::move(candidate));
    }
    project.selectedId = static_cast<int>(root["selected"].integer(0, maxCandidateId));
    if (project.selectedId != 0 && project.selected() == nullptr) {
        root["selected"].refuse(ids);
    }
    for (const JsonValue& edit : storedList(root, "edits", maxMarkers)) {
        project.edits.push_back(
            {storedFrame(edit["anchor"], -limits::maxFrames),
             {storedFrame(edit["position"], -limits::maxFrames), edit["rate"].number(0, 1),
              storedFlag(edit, "enabled", true), storedFlag(edit, "byUser", true)},
             storedFlag(edit, "removed")});
    }
    if (const auto peaks = root.find("peaks")) {
        project.peaks = peaksFrom(*peaks);
    }
    for (const JsonValue& stem : storedList(root, "stems", maxStems)) {
        const auto frames = stem.find("frames");
        project.stems.push_back({resolvePath(stem["file"].text(), folder), stemStateFrom(stem),
                                 frames ? storedFrame(*frames) : 0});
    }
    if (const auto state = root.find("audioAmongStems")) {
        project.recordingState = stemStateFrom(*state);
    }
    readSessionMembers(root, project);
    return project;
}

} // namespace

std::string projectAsText(const Project& project, const std::string& path) {
    Json candidates = Json::array();
    for (const Candidate& candidate : project.candidates) {
        Json stored{{"id", candidate.id}, {"name", candidate.name}};
        if (candidate.isFile()) {
            stored["file"] = storedPath(candidate.filePath, path);
        } else {
            storeMethod(stored, candidate.methodId, candidate.settings);
        }
        candidates.push_back(std::move(stored));
    }
    Json edits = Json::array();
    for (const EventEdit& edit : project.edits) {
        edits.push_back({{"anchor", edit.anchor},
                         {"position", edit.event.position},
                         {"rate", edit.event.rate},
                         {"enabled", edit.event.enabled},
                         {"byUser", edit.event.byUser},
                         {"removed", edit.removed}});
    }
    Json members{{"audio", storedPath(project.audioPath, path)},
                 {"candidates", candidates},
                 {"selected", project.selected() != nullptr ? project.selectedId : 0},
                 {"timing", timingAsJson(project.timing)},
                 {"edits", edits}};
    if (project.peaks) {
        members["peaks"] = nameOf(*project.peaks);
    }
    for (const Stem& stem : project.stems) {
        Json stored{{"file", storedPath(stem.path, path)}, {"frames", stem.frameCount}};
        stored.update(stemStateAsJson(stem.state));
        members["stems"].push_back(std::move(stored));
    }
    if (project.recordingState != StemState()) {
        members["audioAmongStems"] = stemStateAsJson(project.recordingState);
    }
    storeSessionMembers(members, project);
    return documentText({projectKind.format, versionFor(project)}, members, path);
}

Project parseProject(std::string_view bytes, const std::string& path) {
    Project project;
    readDocument(bytes, path, projectKind,
                 [&](const JsonValue& root) { project = projectFrom(root, path); });
    return project;
}

void saveProject(const Project& project, const std::string& path) {
    for (const std::string& needed : pathsNeededBy(project)) {
        refuseOverwriting(needed, path);
    }
    const std::string text = projectAsText(project, path);
    static_cast<void>(parseProject(text, path)); // never replace a file by one that will not open
    writeFile(path, text);
}

Project loadProject(const std::string& path) {
    return parseProject(readFile(path, maxDocumentBytes), path);
}

} // namespace selebi
