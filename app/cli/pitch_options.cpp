#include "app/cli/pitch_options.h"

#include "app/cli/option_values.h"
#include "core/files/atomic_file.h"
#include "core/files/paths.h"
#include "core/files/text_table.h"
#include "core/time/pitch_curve.h"

#include <cmath>

namespace selebi::cli {
namespace {

void addPitch(Request& request, const Given& given) {
    request.pitchSemitones =
        request.pitchSemitones.value_or(0) + numberOf(given, -maxPitchSemitones, maxPitchSemitones);
}

void addFrequency(Request& request, const Given& given) {
    const double most = std::exp2(maxPitchSemitones / 12);
    request.pitchSemitones =
        request.pitchSemitones.value_or(0) + 12 * std::log2(numberOf(given, 1 / most, most));
}

template <PitchUnit Unit>
void setPitchMap(Request& request, const Given& given) {
    if (!request.pitchMapPath.empty()) {
        throw UsageError("Give only one --pitchmap or --freqmap.");
    }
    request.pitchMapPath = given.value;
    request.pitchMapUnit = Unit;
}

void setFormantShift(Request& request, const Given& given) {
    request.formantSemitones = numberOf(given, -maxFormantSemitones, maxFormantSemitones);
}

} // namespace

std::vector<Option> pitchOptions() {
    return {
        {'p', "pitch", "SEMITONES", "Shift by -36 to 36 semitones; 0.01 is a cent", addPitch},
        {'f', "frequency", "X", "Multiply every frequency by X", addFrequency},
        {0, "pitchmap", "FILE", "Follow lines of \"source_frame semitones\", on top of -p",
         setPitchMap<PitchUnit::Semitones>},
        {0, "freqmap", "FILE", "Follow lines of \"source_frame multiplier\", on top of -f",
         setPitchMap<PitchUnit::Ratio>},
        {0, "varispeed", "", "Let the pitch follow the speed, as on tape; -p adds to that",
         switchOn<&Request::varispeed>},
        {'F', "formant", "", "Keep the formants where they are", switchOn<&Request::keepFormants>},
        {0, "formant-shift", "SEMITONES", "Move only the formants, by -18 to 18 semitones",
         setFormantShift}};
}

void checkPitchOptions(const Request& request) {
    if (!request.onlySeconds) {
        return;
    }
    if (!request.pitchMapPath.empty() || request.formantSemitones) {
        throw UsageError("--only cannot be combined with --pitchmap, --freqmap or --formant-shift, "
                         "which apply to the whole recording.");
    }
    if (request.lengthOption.empty() && !request.pitchSemitones) {
        throw UsageError("--only needs a stretch or a pitch shift, such as -t 2 or -p 3.");
    }
}

void readPitchMap(Request& request) {
    if (request.pitchMapPath.empty()) {
        return;
    }
    for (const std::string& output :
         {request.paths.empty() ? std::string() : request.paths.back(), request.eventsPath,
          request.savedTimeMapPath, request.savedProjectPath, request.beats.labelsPath,
          request.beats.midiPath}) {
        refuseOverwriting(request.pitchMapPath, output);
    }
    request.pitchMapText = readFile(request.pitchMapPath, maxTableBytes);
}

Timing withRequestedPitch(Timing timing, const Request& request, std::optional<Range> onlyPart,
                          const AudioSource& source) {
    timing.keepFormants = timing.keepFormants || request.keepFormants;
    timing.varispeed = timing.varispeed || request.varispeed;
    timing.formantSemitones = request.formantSemitones.value_or(timing.formantSemitones);
    if (!request.pitchMapPath.empty()) {
        timing.pitchCurve =
            parsePitchMap(request.pitchMapText, request.pitchMapPath, request.pitchMapUnit,
                          source.sampleRateHz(), source.frameCount());
    }
    if (onlyPart && request.pitchSemitones) {
        return withRangeShifted(std::move(timing), *onlyPart, *request.pitchSemitones,
                                source.frameCount());
    }
    timing.pitchSemitones = request.pitchSemitones.value_or(timing.pitchSemitones);
    return timing;
}

} // namespace selebi::cli
