#include "core/files/time_map_file.h"

#include "core/base/limits.h"
#include "core/base/message.h"
#include "core/files/atomic_file.h"
#include "core/files/frame_fields.h"
#include "core/files/number_text.h"
#include "core/files/text.h"
#include "core/files/text_table.h"
#include "core/time/timing.h"

#include <cmath>

namespace selebi {
namespace {

struct MapLine {
    int number = 0;
    double source = 0;
    double output = 0;

    [[nodiscard]] TimePoint point() const { return {std::llround(source), std::llround(output)}; }
};

std::vector<MapLine> readMapLines(std::string_view bytes, const std::string& name) {
    std::vector<MapLine> lines;
    std::optional<std::pair<std::size_t, std::size_t>> namedColumns;
    visitRows(bytes, name, [&](const TableRow& row) {
        if (row.isHeading) {
            const auto source = row.find({"source", "input"});
            const auto target = row.find({"target", "output"});
            if (source && target && row.separator != ' ') {
                namedColumns = {*source, *target};
            }
            return;
        }
        auto fields = fieldsBeforeComment(row);
        if (namedColumns && std::max(namedColumns->first, namedColumns->second) < fields.size()) {
            fields = {fields[namedColumns->first], fields[namedColumns->second]};
        }
        std::erase(fields, "");
        if (fields.size() != 2) {
            throw Error(translatable("Core", "\"%1\", line %2: expected a source frame and a "
                                             "target frame, but found \"%3\"."),
                        {name, std::to_string(row.lineNumber), excerpt(row.line)});
        }
        if (lines.size() == maxMarkers + 2) {
            throw Error(translatable("Core", "\"%1\" has more than the limit of %2 points."),
                        {name, std::to_string(maxMarkers)});
        }
        lines.push_back({row.lineNumber, frameInField(fields[0], name, row.lineNumber),
                         frameInField(fields[1], name, row.lineNumber)});
    });
    if (lines.empty()) {
        throw Error(translatable("Core", "\"%1\" holds no time map: each line should have a source "
                                         "frame and a target frame."),
                    {name});
    }
    return lines;
}

/// As frames, a map in seconds would be crowded into the first instant of the source.
void refuseSeconds(std::span<const MapLine> lines, const std::string& name, int sampleRateHz,
                   Position sourceLength) {
    const auto frames = static_cast<double>(sourceLength);
    const auto last = std::ranges::max(lines, {}, &MapLine::source).source;
    const auto fractional = std::ranges::find_if(lines, [](const MapLine& line) {
        return line.source != std::floor(line.source) || line.output != std::floor(line.output);
    });
    const bool hasFractions = fractional != lines.end();
    if (last > 0 && last < frames / 100 &&
        (hasFractions || last <= 2 * frames / sampleRateHz + 1)) {
        const auto shown =
            hasFractions ? fractional : std::ranges::find_if(lines, &MapLine::source);
        throw Error(translatable("Core", "\"%1\", line %2: %3 looks like seconds, but a time map "
                                         "counts sample frames. Multiply by %4."),
                    {name, std::to_string(shown->number), numberText(shown->source),
                     std::to_string(sampleRateHz)});
    }
}

void checkStep(TimePoint from, TimePoint to, const std::string& name, int lineNumber) {
    if (to.source <= from.source || to.output <= from.output) {
        throw Error(translatable("Core", "\"%1\", line %2: the map runs backwards or stands still. "
                                         "Both frames must be above %3 and %4."),
                    {name, std::to_string(lineNumber), std::to_string(from.source),
                     std::to_string(from.output)});
    }
    if (!isWithinFactorLimits(from, to)) {
        throw Error(translatable("Core", "\"%1\", line %2: from source frame %3 to %4 the factor "
                                         "would be %5, but it must be from %6 to %7."),
                    {name, std::to_string(lineNumber), std::to_string(from.source),
                     std::to_string(to.source), numberText(factorBetween(from, to)),
                     numberText(limits::minFactor), numberText(limits::maxFactor)});
    }
}

TimePoint startOf(std::span<const MapLine> lines) {
    const auto first = std::ranges::find_if(
        lines, [](const MapLine& line) { return line.point() != TimePoint{}; });
    const TimePoint point = first != lines.end() ? first->point() : TimePoint{};
    return point.source == 0 || point.output == 0 ? point : TimePoint{};
}

TimeMap mapFromFirst(std::vector<TimePoint> points) {
    const TimePoint start = points.front();
    for (TimePoint& point : points) {
        point = {point.source - start.source, point.output - start.output};
    }
    return TimeMap::through(points);
}

/// From the map's start to the end of the source.
std::vector<TimePoint> checkedPoints(std::string_view bytes, const std::string& name,
                                     int sampleRateHz, Position sourceLength,
                                     std::optional<Position> outputLength) {
    const std::vector<MapLine> lines = readMapLines(bytes, name);
    refuseSeconds(lines, name, sampleRateHz, sourceLength);
    const TimePoint start = startOf(lines);
    if (start != TimePoint{} && start.source >= sourceLength) {
        throw Error(translatable("Core", "\"%1\" starts at source frame %2, but the recording has "
                                         "only %3 frames."),
                    {name, std::to_string(start.source), std::to_string(sourceLength)});
    }

    std::vector<TimePoint> points{start};
    for (const MapLine& line : lines) {
        TimePoint point = line.point();
        const bool isEnd = point.source == sourceLength;
        if (outputLength && isEnd && std::abs(point.output - *outputLength) <= 1) {
            point.output = *outputLength; // other programs round the length their own way
        }
        if (point == points.back() || (points.size() == 1 && point == TimePoint{})) {
            continue;
        }
        if (point.source > sourceLength) {
            throw Error(translatable("Core", "\"%1\", line %2: source frame %3 is past the end of "
                                             "the recording, which has %4 frames."),
                        {name, std::to_string(line.number), std::to_string(point.source),
                         std::to_string(sourceLength)});
        }
        checkStep(points.back(), point, name, line.number);
        if (outputLength &&
            (isEnd ? point.output != *outputLength : point.output >= *outputLength)) {
            throw Error(translatable("Core", "\"%1\", line %2: target frame %3 contradicts the "
                                             "length asked for, which is %4 frames."),
                        {name, std::to_string(line.number), std::to_string(point.output),
                         std::to_string(*outputLength)});
        }
        points.push_back(point);
    }
    if (points.back().source < sourceLength) {
        const Position continued =
            start.output + mapFromFirst(points).outputPosition(sourceLength - start.source);
        const TimePoint end{sourceLength,
                            outputLength.value_or(std::max(points.back().output + 1, continued))};
        checkStep(points.back(), end, name, lines.back().number);
        points.push_back(end);
    }
    return points;
}

} // namespace

std::string timeMapAsText(const TimeMap& map) {
    return offsetTimeMapAsText({{}, map});
}

std::string offsetTimeMapAsText(const OffsetTimeMap& map) {
    std::string text;
    // Rubber Band misreads a first line of "0 0".
    for (const TimePoint& point : map.rest.points().subspan(map.start == TimePoint{} ? 1 : 0)) {
        text += std::to_string(map.start.source + point.source) + " " +
                std::to_string(map.start.output + point.output) + "\n";
    }
    return text;
}

OffsetTimeMap parseOffsetTimeMap(std::string_view bytes, const std::string& name, int sampleRateHz,
                                 Position sourceLength, std::optional<Position> outputLength) {
    const auto points = checkedPoints(bytes, name, sampleRateHz, sourceLength, outputLength);
    return {points.front(), mapFromFirst(points)};
}

TimePoint parseTimeMapStart(std::string_view bytes, const std::string& name) {
    return startOf(readMapLines(bytes, name));
}

TimeMap parseTimeMap(std::string_view bytes, const std::string& name, int sampleRateHz,
                     Position sourceLength, std::optional<Position> outputLength) {
    const auto points = checkedPoints(bytes, name, sampleRateHz, sourceLength, outputLength);
    return TimeMap::through(std::span(points).subspan(1));
}

TimeMap loadTimeMap(const std::string& path, int sampleRateHz, Position sourceLength,
                    std::optional<Position> outputLength) {
    return parseTimeMap(readFile(path, maxTableBytes), path, sampleRateHz, sourceLength,
                        outputLength);
}

} // namespace selebi
