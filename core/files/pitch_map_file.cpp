#include "core/files/pitch_map_file.h"

#include "core/base/message.h"
#include "core/files/frame_fields.h"
#include "core/files/number_text.h"
#include "core/files/text.h"
#include "core/time/pitch_curve.h"

#include <cmath>

namespace selebi {
namespace {

struct PitchLine {
    int number = 0;
    double source = 0;
    double semitones = 0;
};

double semitonesIn(const std::string& field, PitchUnit unit, const std::string& name,
                   int lineNumber) {
    const bool isRatio = unit == PitchUnit::Ratio;
    const double most = isRatio ? std::exp2(maxPitchSemitones / 12) : maxPitchSemitones;
    const double least = isRatio ? 1 / most : -most;
    const auto value = parseNumber(field);
    if (!value || *value < least || *value > most) {
        throw Error(isRatio ? translatable("Core", "\"%1\", line %2: \"%3\" is not a frequency "
                                                   "multiplier from %4 to %5.")
                            : translatable("Core", "\"%1\", line %2: \"%3\" is not a number of "
                                                   "semitones from %4 to %5."),
                    {name, std::to_string(lineNumber), excerpt(field), numberText(least),
                     numberText(most)});
    }
    return isRatio ? 12 * std::log2(*value) : *value;
}

/// Those of the frame and of the shift, if a heading names both.
std::optional<std::pair<std::size_t, std::size_t>> pitchColumnsOf(const TableRow& heading,
                                                                  PitchUnit unit) {
    const auto frame = heading.find({"frame", "sample", "source", "input"});
    auto shift = unit == PitchUnit::Ratio ? heading.find({"freq", "ratio", "multipl", "factor"})
                                          : heading.find({"semi"});
    shift = shift ? shift : heading.find({"pitch", "shift", "offset"});
    return frame && shift && heading.separator != ' ' ? std::optional(std::pair{*frame, *shift})
                                                      : std::nullopt;
}

std::vector<PitchLine> readPitchLines(std::string_view bytes, const std::string& name,
                                      PitchUnit unit) {
    std::vector<PitchLine> lines;
    std::optional<std::pair<std::size_t, std::size_t>> columns;
    visitRows(bytes, name, [&](const TableRow& row) {
        if (row.isHeading) {
            const auto named = pitchColumnsOf(row, unit);
            columns = named ? named : columns;
            return;
        }
        auto fields = fieldsBeforeComment(row);
        if (columns && std::max(columns->first, columns->second) < fields.size()) {
            fields = {fields[columns->first], fields[columns->second]};
        }
        std::erase(fields, "");
        if (fields.size() != 2) {
            throw Error(translatable("Core", "\"%1\", line %2: expected a source frame and a "
                                             "pitch, but found \"%3\"."),
                        {name, std::to_string(row.lineNumber), excerpt(row.line)});
        }
        if (lines.size() == maxPitchPoints / 2) {
            throw Error(translatable("Core", "\"%1\" has more than the limit of %2 points."),
                        {name, std::to_string(maxPitchPoints / 2)});
        }
        lines.push_back({row.lineNumber, frameInField(fields[0], name, row.lineNumber),
                         semitonesIn(fields[1], unit, name, row.lineNumber)});
    });
    if (lines.empty()) {
        throw Error(translatable("Core", "\"%1\" holds no pitch map: each line should have a "
                                         "source frame and a pitch."),
                    {name});
    }
    return lines;
}

} // namespace

std::vector<PitchPoint> parsePitchMap(std::string_view bytes, const std::string& name,
                                      PitchUnit unit, int sampleRateHz, Position sourceLength) {
    std::vector<PitchLine> lines = readPitchLines(bytes, name, unit);
    std::ranges::stable_sort(lines, {}, &PitchLine::source);
    const auto frames = static_cast<double>(sourceLength);
    const PitchLine& last = lines.back();
    // As frames, a map in seconds would be crowded into the first instant of the source.
    const bool hasFractions = std::ranges::any_of(
        lines, [](const PitchLine& line) { return line.source != std::floor(line.source); });
    if (last.source > 0 && last.source < frames / 100 &&
        (hasFractions || last.source <= 2 * frames / sampleRateHz + 1)) {
        throw Error(translatable("Core", "\"%1\", line %2: %3 looks like seconds, but a pitch map "
                                         "counts sample frames. Multiply by %4."),
                    {name, std::to_string(last.number), numberText(last.source),
                     std::to_string(sampleRateHz)});
    }
    if (const Position first = std::llround(lines.front().source);
        first > 0 && first >= sourceLength) {
        throw Error(translatable("Core", "\"%1\" starts at source frame %2, but the recording has "
                                         "only %3 frames."),
                    {name, std::to_string(first), std::to_string(sourceLength)});
    }
    std::vector<PitchPoint> steps;
    for (const PitchLine& line : lines) {
        const Position source = std::llround(line.source);
        if (!steps.empty() && steps.back().source == source) {
            steps.pop_back(); // the later line holds, as in Rubber Band
        }
        if (source < sourceLength) {
            steps.push_back({source, line.semitones});
        }
    }
    return curveOfSteps(steps);
}

} // namespace selebi
