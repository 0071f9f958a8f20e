#include "app/cli/requested_project.h"

#include "app/cli/pitch_options.h"
#include "core/files/event_files.h"
#include "core/files/number_text.h"
#include "core/files/paths.h"
#include "core/files/text.h"
#include "core/files/time_map_file.h"
#include "core/methods/event_leader.h"
#include "core/methods/method_table.h"
#include "core/project/presets.h"
#include "core/project/project_file.h"
#include "core/time/tempo.h"

namespace selebi::cli {
namespace {

/// The one of this name, in either case, or a UsageError that lists the names.
template <typename Named>
const Named& namedAmong(const std::vector<Named>& all, const std::string& name,
                        const char* option) {
    std::string names;
    for (const Named& each : all) {
        if (lowerCase(each.name) == lowerCase(name)) {
            return each;
        }
        names += (names.empty() ? "\"" : ", \"") + each.name + "\"";
    }
    throw UsageError(option + (" must be one of " + names) + ", not \"" + excerpt(name) + "\".");
}

void applySetting(const Method& method, const std::string& key, const std::string& text,
                  Settings& settings) {
    const Parameter* parameter = method.findParameter(key);
    if (parameter == nullptr) {
        std::string others;
        for (const Method& other : allMethods()) {
            if (other.findParameter(key) != nullptr) {
                others.append(others.empty() ? "" : ", ").append(other.id);
            }
        }
        throw UsageError("The method " + std::string(method.id) + " has no option --" + key +
                         "; it belongs to -m " + others + ".");
    }
    if (parameter->scale != Parameter::Scale::Choice) {
        settings.set(*parameter,
                     numberWithin(text, parameter->minimum, parameter->maximum, "--" + key));
        return;
    }
    const auto choice =
        std::ranges::find(parameter->choices, lowerCase(text), &Parameter::Choice::key);
    if (choice == parameter->choices.end()) {
        throw UsageError("--" + key + " must be one of " + parameter->allowedText() + ", not \"" +
                         excerpt(text) + "\".");
    }
    settings.set(*parameter, static_cast<double>(choice - parameter->choices.begin()));
}

void selectCandidate(Project& project, const Request& request) {
    if (!request.candidateName.empty()) {
        project.selectedId =
            namedAmong(project.candidates, request.candidateName, "--candidate").id;
    }
    const Candidate* selected = project.selected();
    if (!request.methodId.empty() &&
        (selected == nullptr || selected->methodId != request.methodId)) {
        const auto found =
            std::ranges::find(project.candidates, request.methodId, &Candidate::methodId);
        project.selectedId =
            found != project.candidates.end() ? found->id : project.addMethod(request.methodId);
    } else if (request.projectPath.empty()) {
        project.selectedId = project.addMethod(defaultMethod().id);
    }
}

Range framesOf(NumberPair seconds, const AudioSource& source, const char* option) {
    const double rate = source.sampleRateHz();
    const Range range =
        Range{std::llround(seconds.first * rate), std::llround(seconds.second * rate)}.within(
            source.whole());
    if (range.empty()) {
        throw Error(translatable("Core", "%1 selects no audio: the recording lasts %2 s."),
                    {option, fixedText(static_cast<double>(source.frameCount()) / rate, 3)});
    }
    return range;
}

/// What the map leaves out is trimmed off.
Timing withOffsetMap(Timing timing, const OffsetTimeMap& map) {
    const Position skipped = map.start.source;
    if (skipped == 0) {
        return withTimeMap(timing, map.rest);
    }
    const Position shift = std::max<Position>(-map.rest.outputPosition(-skipped), 1);
    std::vector<TimePoint> points;
    for (const TimePoint& point : map.rest.points()) {
        points.push_back({point.source + skipped, point.output + shift});
    }
    const Range kept{skipped, points.back().source};
    timing.trim = timing.trim.value_or(kept).within(kept);
    return withTimeMap(timing, TimeMap::through(points));
}

TimePoint timeMapStart(const Request& request) {
    return request.timeMapPath.empty()
               ? TimePoint{}
               : parseTimeMapStart(request.timeMapText, request.timeMapPath);
}

Timing withRequestedLength(Timing timing, const Request& request, const AudioSource& source) {
    const Position length = source.frameCount();
    const int rate = source.sampleRateHz();
    const Range heard = timing.trim.value_or(source.whole());
    const Range part =
        request.onlySeconds ? framesOf(*request.onlySeconds, source, "--only") : heard;
    if (request.rampFactors) {
        return withRamp(timing, part, request.rampFactors->first, request.rampFactors->second,
                        length, rate);
    }
    const bool hasMap = !request.timeMapPath.empty();
    const std::optional<double> factor =
        request.durationSeconds
            ? factorFromDuration(*request.durationSeconds, hasMap ? length : part.length(), rate)
            : request.factor;
    if (hasMap) {
        const auto total = factor ? std::optional(TimeMap::constant(length, *factor).outputLength())
                                  : std::nullopt;
        return withOffsetMap(timing, parseOffsetTimeMap(request.timeMapText, request.timeMapPath,
                                                        rate, length, total));
    }
    if (!factor) {
        return timing;
    }
    return request.onlySeconds ? withRangeStretched(timing, part, *factor, length)
                               : withFactor(timing, *factor);
}

} // namespace

Project projectWithMethod(const Request& request) {
    Project project = request.projectPath.empty() ? Project() : loadProject(request.projectPath);
    selectCandidate(project, request);
    project.peaks = request.peaks ? request.peaks : project.peaks;
    if (request.settings.empty() && request.presetName.empty()) {
        return project;
    }
    Candidate* candidate = project.find(project.selectedId);
    if (candidate == nullptr || candidate->isFile()) {
        throw UsageError("The project has no method selected; choose one with --candidate or -m.");
    }
    const Method& method = methodById(candidate->methodId);
    if (!request.presetName.empty()) {
        candidate->settings =
            namedAmong(builtInPresets(method), request.presetName, "--preset").settings;
    }
    for (const auto& setting : request.settings) {
        asUsage([&] { applySetting(method, setting.first, setting.second, candidate->settings); });
    }
    return project;
}

Project projectFitted(Project project, const Request& request, const AudioFile& file) {
    const AudioSource& source = *file.source;
    const int rate = source.sampleRateHz();
    project.audioPath = absolutePath(file.path);
    if (!request.addedEventsPath.empty()) {
        const auto added =
            editsFromLabels(loadLabels(request.addedEventsPath, rate, source.frameCount()));
        project.edits.insert(project.edits.end(), added.begin(), added.end());
    }
    Timing& timing = project.timing;
    const auto onlyPart = request.onlySeconds
                              ? std::optional(framesOf(*request.onlySeconds, source, "--only"))
                              : std::nullopt;
    timing = withRequestedPitch(std::move(timing), request, onlyPart, source);
    timing.seamlessLoop = timing.seamlessLoop || request.loop;
    if (request.trimSeconds) {
        timing.trim = framesOf(*request.trimSeconds, source, "--trim");
    }
    timing = withRequestedLength(timing, request, source);
    if (request.quantiseBpm) {
        const Range heard = timing.trim.value_or(source.whole());
        timing.grid = {
            *request.quantiseBpm, timing.timeMap(source.frameCount()).outputPosition(heard.begin),
            request.linesPerBeat.value_or(timing.grid.linesPerBeat), timing.grid.beatsPerBar};
        timing = withEventsQuantised(timing, eventsOf(project, file.source), heard,
                                     {request.strength.value_or(1), request.swing.value_or(0)},
                                     source.frameCount(), rate);
    }
    return project;
}

Position leadInFrames(const Request& request) {
    return timeMapStart(request).output;
}

std::string timeMapText(const Project& project, const Request& request, Position sourceLength) {
    const TimePoint start = timeMapStart(request);
    const TimeMap map = project.timing.timeMap(sourceLength);
    return offsetTimeMapAsText(
        {start, start.source == 0 ? map : partOfMap(map, {start.source, sourceLength})});
}

std::vector<Event> eventsOf(const Project& project, const SharedSource& source) {
    const Candidate* candidate = project.selected();
    const EventLeader leader =
        candidate != nullptr && !candidate->isFile()
            ? eventLeaderFor(&methodById(candidate->methodId), candidate->settings)
            : eventLeaderFor(nullptr);
    const StretchJob job{source, {}, leader.settings, project.edits};
    const Range heard = project.timing.trim.value_or(source->whole()).within(source->whole());
    // A minute at a time, so that memory does not grow with the length.
    const Position step = source->framesIn(60);
    std::vector<Event> events;
    for (Position at = heard.begin; at < heard.end; at += step) {
        const auto found = findEvents(*leader.method, job, Range{at, at + step}.within(heard));
        events.insert(events.end(), found.begin(), found.end());
    }
    return events;
}

} // namespace selebi::cli
