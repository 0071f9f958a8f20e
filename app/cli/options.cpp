#include "app/cli/options.h"

#include "app/cli/option_values.h"
#include "app/cli/pitch_options.h"
#include "core/base/limits.h"
#include "core/files/number_text.h"
#include "core/files/text.h"
#include "core/methods/method_table.h"
#include "core/project/peak_names.h"
#include "core/time/tempo.h"

#include <array>

namespace selebi::cli {
namespace {

[[noreturn]] void refuseValue(const Given& given, const std::string& wanted) {
    throw UsageError(given.option + " must be " + wanted + ", not \"" + excerpt(given.value) +
                     "\".");
}

int countOf(const Given& given, int most) {
    const auto value = parseNumber(given.value);
    if (!value || *value < 1 || *value > most || *value != std::floor(*value)) {
        refuseValue(given, "a whole number from 1 to " + std::to_string(most));
    }
    return static_cast<int>(*value);
}

NumberPair pairOf(const Given& given) {
    const std::size_t colon = given.value.find(':');
    const auto from = parseNumber(given.value.substr(0, colon));
    const auto to = parseNumber(colon == std::string::npos ? "" : given.value.substr(colon + 1));
    if (!from || !to || *from <= 0 || *to <= 0) {
        refuseValue(given, "FROM:TO, with two numbers above 0");
    }
    return {*from, *to};
}

NumberPair spanOf(const Given& given) {
    constexpr double theEnd = 1e9;
    const std::size_t dash = given.value.find('-');
    const std::string last = dash == std::string::npos ? "?" : given.value.substr(dash + 1);
    const auto begin = parseSeconds(given.value.substr(0, dash));
    const auto end = last.empty() ? theEnd : parseSeconds(last);
    if (!begin || !end || *end <= *begin || *end > theEnd) {
        refuseValue(given, "START-END in seconds, such as 1.5-4");
    }
    return {*begin, *end};
}

Request& withLengthFrom(Request& request, const Given& given) {
    if (!request.lengthOption.empty()) {
        throw UsageError(request.lengthOption + " and " + given.option +
                         " both set the length; give only one.");
    }
    request.lengthOption = given.option;
    return request;
}

/// Factors multiply, as in Rubber Band.
void multiplyFactor(Request& request, const Given& given, double factor) {
    if (!request.factor) {
        withLengthFrom(request, given);
    }
    request.factor = request.factor.value_or(1) * factor;
}

void setTime(Request& request, const Given& given) {
    multiplyFactor(request, given, numberOf(given, limits::minFactor, limits::maxFactor));
}

void setTempo(Request& request, const Given& given) {
    const auto [from, to] =
        given.value.find(':') != std::string::npos
            ? pairOf(given)
            : NumberPair{1, numberOf(given, 1 / limits::maxFactor, 1 / limits::minFactor)};
    multiplyFactor(request, given, factorFromTempo(from, to));
}

void setFrameRates(Request& request, const Given& given) {
    const auto [from, to] = pairOf(given);
    multiplyFactor(request, given, factorFromFrameRates(from, to));
}

void setDuration(Request& request, const Given& given) {
    const auto seconds = parseSeconds(given.value);
    if (!seconds || *seconds <= 0) {
        refuseValue(given, "a time above 0, such as 90.5 or 1:30.5");
    }
    withLengthFrom(request, given).durationSeconds = seconds;
}

void setRamp(Request& request, const Given& given) {
    const auto [from, to] = pairOf(given);
    checkFactor(from);
    checkFactor(to);
    withLengthFrom(request, given).rampFactors = {from, to};
}

void setContainer(Request& request, const Given& given) {
    request.format.container = containerForPath("name." + given.value);
    if (!request.format.container) {
        refuseValue(given, "one of " + writableExtensions());
    }
}

void setEncoding(Request& request, const Given& given) {
    constexpr std::array<std::pair<std::string_view, Encoding>, 6> names{
        {{"8", Encoding::Int8},
         {"16", Encoding::Int16},
         {"24", Encoding::Int24},
         {"32", Encoding::Int32},
         {"float", Encoding::Float32},
         {"double", Encoding::Float64}}};
    for (const auto& [name, encoding] : names) {
        if (given.value == name) {
            request.format.encoding = encoding;
            return;
        }
    }
    refuseValue(given, "8, 16, 24, 32, float or double");
}

void setPeaks(Request& request, const Given& given) {
    request.peaks = peakHandlingNamed(lowerCase(given.value));
    if (!request.peaks) {
        refuseValue(given, peakHandlingList(", ", " or "));
    }
}

template <auto Member>
void setText(Request& request, const Given& given) {
    request.*Member = given.value;
}

template <auto Member>
void setShare(Request& request, const Given& given) {
    request.*Member = numberOf(given, 0, 1);
}

template <auto Member>
void setSpan(Request& request, const Given& given) {
    request.*Member = spanOf(given);
}

template <Request::Action Chosen>
void choose(Request& request, const Given& /*given*/) {
    request.action = Chosen;
}

void noteIdle(Request& request, const Given& given) {
    request.idleOptions += (request.idleOptions.empty() ? "" : ", ") + given.option;
}

void setThreads(Request& request, const Given& given) {
    if (given.value.empty()) { // as Rubber Band has it
        noteIdle(request, given);
    } else {
        request.threadCount = countOf(given, limits::maxThreads);
    }
}

std::vector<Option> timeOptions() {
    return {
        {'t', "time", "FACTOR", "Stretch by FACTOR, 0.1 to 32; 2 is twice as long", setTime},
        {'T', "tempo", "X|FROM:TO", "Multiply the tempo by X, or go from one BPM to another",
         setTempo},
        {0, "to-bpm", "BPM", "Go to this tempo from the one in each file's tags, name or sound",
         [](Request& request, const Given& given) {
             withLengthFrom(request, given).targetBpm = numberOf(given, minBpm, maxBpm);
         }},
        {'D', "duration", "SECONDS", "Make the result this long", setDuration},
        {0, "frame-rate", "FROM:TO", "Follow film to another frame rate, as in 25:23.976",
         setFrameRates},
        {0, "ramp", "FROM:TO", "Move the tempo evenly from one factor to another", setRamp},
        {'M', "timemap", "FILE", "Follow lines of \"source_frame target_frame\"",
         setText<&Request::timeMapPath>},
        {0, "only", "START-END", "Stretch or shift only these seconds; the rest is untouched",
         setSpan<&Request::onlySeconds>},
        {0, "trim", "START-END", "Use only these seconds of the source",
         setSpan<&Request::trimSeconds>},
        {0, "loop", "", "Make the end lead seamlessly into the start", switchOn<&Request::loop>},
        {0, "quantise", "BPM", "Move the events onto a grid at this tempo",
         [](Request& request, const Given& given) {
             request.quantiseBpm = numberOf(given, minBpm, maxBpm);
         }},
        {0, "grid", "N", "With N lines to a beat (default 4)",
         [](Request& request, const Given& given) {
             request.linesPerBeat = countOf(given, maxGridDivision);
         }},
        {0, "quantise-strength", "X", "By this share of the way, 0 to 1 (default 1)",
         setShare<&Request::strength>},
        {0, "swing", "X", "From 0, straight, to 1, triplets (default 0)",
         setShare<&Request::swing>}};
}

void setConform(Request& request, const Given& given) {
    withLengthFrom(request, given).beats.conforms = true;
    if (lowerCase(given.value) != "auto") {
        request.beats.bpm = parseNumber(given.value);
        if (!request.beats.bpm || *request.beats.bpm < minBpm || *request.beats.bpm > maxBpm) {
            refuseValue(given, "auto, or a tempo from " + numberText(minBpm) + " to " +
                                   numberText(maxBpm) + " BPM");
        }
    }
}

void setConformUnit(Request& request, const Given& given) {
    const std::string unit = lowerCase(given.value);
    if (unit != "beat" && unit != "bar") {
        refuseValue(given, "beat or bar");
    }
    request.beats.byBar = unit == "bar";
}

template <auto Member>
void setBeatPath(Request& request, const Given& given) {
    request.beats.*Member = given.value;
}

std::vector<Option> beatOptions() {
    return {{0, "beats", "FILE", "Write the source's beats and bars as Audacity labels",
             setBeatPath<&BeatRequest::labelsPath>},
            {0, "read-beats", "FILE", "Take the beats from labels or a list of times",
             setBeatPath<&BeatRequest::readPath>},
            {0, "conform", "BPM|auto", "Put the beats on a steady grid; auto is the mean tempo",
             setConform},
            {0, "conform-by", "UNIT", "Move each beat (default) or only each bar", setConformUnit},
            {0, "conform-strength", "X", "By this share of the way, 0 to 1 (default 1)",
             [](Request& request, const Given& given) {
                 request.beats.strength = numberOf(given, 0, 1);
             }},
            {0, "tempo-midi", "FILE", "Write the result's tempo map as a MIDI file",
             setBeatPath<&BeatRequest::midiPath>}};
}

std::vector<Option> methodOptions() {
    return {{'m', "method", "ID", "The method; see --list-methods",
             [](Request& request, const Given& given) {
                 request.methodId = methodById(given.value).id;
             }},
            {0, "preset", "NAME", "Start from one of the method's built-in presets",
             setText<&Request::presetName>},
            {0, "add-events", "FILE", "Add events from Audacity labels or CSV",
             setText<&Request::addedEventsPath>},
            {0, "project", "FILE", "Take audio, settings and edits from a project",
             setText<&Request::projectPath>},
            {0, "candidate", "NAME", "Use this candidate of the project",
             setText<&Request::candidateName>},
            {0, "all-candidates", "", "Write every candidate into --output-dir",
             switchOn<&Request::allCandidates>}};
}

std::vector<Option> outputOptions() {
    return {
        {0, "output-dir", "DIR", "Write each input into DIR under its own name",
         setText<&Request::outputFolder>},
        {0, "linked", "", "Stretch the inputs as stems of one piece, so that they still add up",
         switchOn<&Request::linked>},
        {0, "format", "EXT", "wav, flac, aiff, ogg, opus, mp3, w64 or caf", setContainer},
        {0, "bits", "BITS", "8, 16, 24, 32, float or double (default: as the input)", setEncoding},
        {0, "peaks", "HOW",
         "For peaks over full scale: lower the whole file (default), limit only the moments around "
         "them, or clip",
         setPeaks},
        {0, "ignore-clipping", "", "The same as --peaks clip",
         [](Request& request, const Given& /*given*/) { request.peaks = PeakHandling::Clip; }},
        {0, "events", "FILE", "Write the events as CSV, or as Audacity labels (.txt)",
         setText<&Request::eventsPath>},
        {0, "save-timemap", "FILE", "Write the time map", setText<&Request::savedTimeMapPath>},
        {0, "save-project", "FILE", "Write a project for the workbench",
         setText<&Request::savedProjectPath>}};
}

std::vector<Option> generalOptions() {
    using enum Request::Action;
    return {
        {0, "threads", "N", "Default: all cores. The samples are the same for any N", setThreads},
        {'q', "quiet", "", "Show no progress; warnings are still printed",
         switchOn<&Request::quiet>},
        {0, "info", "", "Describe each input, with its tempo, and write nothing", choose<Describe>},
        {0, "list-methods", "", "List the methods", choose<ListMethods>},
        {'h', "help", "", "Show this help", choose<Help>},
        {'H', "full-help", "", "Also explain each method's options", choose<FullHelp>},
        {'V', "version", "", "Show the version", choose<Version>}};
}

std::vector<Option> rubberBandOptions() {
    std::vector<Option> options{
        {0, "no-threads", "", "The same as --threads 1",
         [](Request& request, const Given& /*given*/) { request.threadCount = 1; }}};
    for (Option idle : std::initializer_list<Option>{{'2', "fast"},
                                                     {'3', "fine"},
                                                     {'c', "crisp", "N"},
                                                     {0, "crispness", "N"},
                                                     {'R', "realtime"},
                                                     {0, "no-transients"},
                                                     {0, "bl-transients"},
                                                     {0, "no-lamination"},
                                                     {0, "smoothing"},
                                                     {0, "detector-perc"},
                                                     {0, "detector-soft"},
                                                     {0, "window-long"},
                                                     {0, "window-short"},
                                                     {0, "pitch-hq"},
                                                     {0, "centre-focus"},
                                                     {'L', "loose"},
                                                     {'P', "precise"},
                                                     {'d', "debug", "N"}}) {
        idle.help = "No effect";
        idle.apply = noteIdle;
        options.push_back(idle);
    }
    return options;
}

} // namespace

std::string writableExtensions() {
    std::string list;
    for (const ContainerInfo& info : allContainers()) {
        list.append(list.empty() ? "" : ", ").append(info.extensions.front());
    }
    return list;
}

std::span<const OptionGroup> optionGroups() {
    static const std::vector<OptionGroup> groups{
        {"Time", timeOptions()},
        {"Beats", beatOptions()},
        {"Pitch", pitchOptions()},
        {"Method and project", methodOptions()},
        {"Output", outputOptions()},
        {"General", generalOptions()},
        {"Rubber Band's other options", rubberBandOptions(), true}};
    return groups;
}

} // namespace selebi::cli
