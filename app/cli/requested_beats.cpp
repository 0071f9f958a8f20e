#include "app/cli/requested_beats.h"

#include "app/cli/requested_project.h"
#include "core/beats/beat_editing.h"
#include "core/beats/beat_labels.h"
#include "core/beats/beat_tracker.h"
#include "core/beats/conform.h"
#include "core/beats/tempo_curve.h"
#include "core/beats/tempo_midi.h"
#include "core/files/number_text.h"

namespace selebi::cli {
namespace {

/// As "0.0-12.5, 80.2-91.0".
std::string beatlessSpans(std::span<const Beat> beats, Range heard, const AudioSource& source) {
    const auto secondsOf = [&](Position position) {
        return fixedText(static_cast<double>(position) / source.sampleRateHz(), 1);
    };
    std::string spans;
    for (const Range gap : beatlessParts(beats, heard, source.sampleRateHz())) {
        spans += (spans.empty() ? "" : ", ") + secondsOf(gap.begin) + "-" + secondsOf(gap.end);
    }
    return spans;
}

/// With its end, where the last beat of a loop may be marked.
Range closedTrim(const Project& project, const AudioSource& source) {
    const Range heard = project.timing.trim.value_or(source.whole()).within(source.whole());
    return {heard.begin, heard.end + 1};
}

} // namespace

std::vector<Beat> requestedBeats(const Request& request, const Project& project,
                                 const AudioFile& file, Console& console,
                                 const Progress& progress) {
    const BeatRequest& asked = request.beats;
    if (!asked.needsTempo() && asked.labelsPath.empty() && asked.readPath.empty()) {
        return {};
    }
    const AudioSource& source = *file.source;
    const Range heard = project.timing.trim.value_or(source.whole()).within(source.whole());
    if (!asked.readPath.empty()) {
        const std::vector<Beat> read =
            parseBeats(asked.readText, asked.readPath, source.sampleRateHz(), source.frameCount());
        const std::span<const Beat> kept = beatsIn(read, closedTrim(project, source));
        return {kept.begin(), kept.end()};
    }
    const std::span<const Beat> known = project.beats;
    if (!beatsIn(known, heard).empty()) {
        return project.beats;
    }
    std::vector<Beat> beats = trackBeats(source, heard, progress);
    if (beats.empty()) {
        const std::string none = "No beat was found in \"" + file.path + "\".";
        if (asked.needsTempo()) {
            throw Error("%1 Give the beats with --read-beats.", {none});
        }
        console.say("warning: " + none);
    } else if (const std::string spans = beatlessSpans(beats, heard, source);
               !spans.empty() && !request.quiet) {
        console.say("note: \"" + file.path + "\" has no beat at " + spans + " s.");
    }
    return withBeatsReplaced(known, heard, beats);
}

Project projectConformed(Project project, const Request& request, std::span<const Beat> beats,
                         const AudioSource& source) {
    if (const BeatRequest& asked = request.beats; asked.conforms) {
        const Conforming how{asked.bpm, asked.byBar.value_or(false), asked.strength.value_or(1)};
        project.timing = withBeatsConformed(project.timing, beats, how, source.frameCount(),
                                            source.sampleRateHz());
    }
    if (!beats.empty()) {
        project.beats.assign(beats.begin(), beats.end());
    }
    return project;
}

std::map<std::string, std::string> beatOutputs(const Request& request, const Project& project,
                                               std::span<const Beat> beats,
                                               const AudioSource& source) {
    std::map<std::string, std::string> contents;
    if (const std::string& path = request.beats.labelsPath; !path.empty()) {
        contents[path] =
            beatsAsLabels(beatsIn(beats, closedTrim(project, source)), source.sampleRateHz());
    }
    if (const std::string& path = request.beats.midiPath; !path.empty()) {
        std::vector<Beat> heard = beatsInResult(beats, project.timing, source.frameCount());
        heard = withoutJitter(std::move(heard), source.sampleRateHz());
        for (Beat& beat : heard) {
            beat.position += leadInFrames(request);
        }
        contents[path] = tempoMapAsMidi(heard, source.sampleRateHz());
    }
    return contents;
}

} // namespace selebi::cli
