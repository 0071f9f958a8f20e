#include "core/files/event_files.h"

#include "core/base/message.h"
#include "core/files/atomic_file.h"
#include "core/files/number_text.h"
#include "core/files/text.h"
#include "core/files/text_table.h"
#include "core/time/timing.h"

#include <cmath>

namespace selebi {
namespace {

/// Seven decimals tell frames apart at any sample rate.
std::string secondsText(Position position, int sampleRateHz) {
    return fixedText(static_cast<double>(position) / sampleRateHz, 7);
}

/// Where a table keeps what. Audacity's has a start, an end and a text, and no heading.
struct LabelColumns {
    std::size_t start = 0;
    std::optional<std::size_t> end = 1;
    std::size_t text = 2;

    bool named = false;

    void learnFrom(const TableRow& heading) {
        const auto foundStart = heading.find({"start", "time", "second"});
        const auto foundEnd = heading.find({"end", "stop"});
        const auto foundText = heading.find({"rate", "label", "text", "name", "title"});
        if (!named && heading.separator != ' ' && foundStart &&
            (foundEnd || foundText || heading.find({"frame"}))) {
            *this = {*foundStart, foundEnd, foundText.value_or(heading.fields.size()), true};
        }
    }
};

class LabelReader {
public:
    LabelReader(const std::string& name, int sampleRateHz, Position sourceLength)
        : name_(name), sampleRateHz_(sampleRateHz), sourceLength_(sourceLength) {}

    void add(const TableRow& row) {
        if (row.line.starts_with('\\')) {
            return; // the frequency range of the label above
        }
        const bool startsWithText = columns_.start > 0 && parseSeconds(row.field(columns_.start));
        if (row.isHeading && !startsWithText) {
            columns_.learnFrom(row);
            return;
        }
        if (labels.size() == maxMarkers) {
            throw Error(translatable("Core", "\"%1\" has more than the limit of %2 points."),
                        {name_, std::to_string(maxMarkers)});
        }
        if (!columns_.named && row.separator == ',' && row.fields.size() == 2 &&
            row.line.find_first_not_of("0123456789,") == std::string_view::npos) {
            throw Error(translatable("Core", "\"%1\", line %2: %3 could be one time or two. Use a "
                                             "decimal point, or a tab between times."),
                        {name_, std::to_string(row.lineNumber), excerpt(row.line)});
        }
        const Position begin = positionIn(row.field(columns_.start), row);
        if (begin > sourceLength_) {
            throw Error(translatable("Core", "\"%1\", line %2: %3 s is past the end of the "
                                             "recording, which lasts %4 s. Labels count seconds."),
                        {name_, std::to_string(row.lineNumber), excerpt(row.field(columns_.start)),
                         fixedText(static_cast<double>(sourceLength_) / sampleRateHz_, 3)});
        }
        Label label{{begin, begin}};
        std::size_t textColumn = columns_.text;
        const std::string end = columns_.end ? row.field(*columns_.end) : "";
        if (end.find_first_of("0123456789-") == 0 || parseSeconds(end)) {
            label.range.end = std::min(positionIn(end, row), sourceLength_);
        } else if (!end.empty()) {
            textColumn = columns_.start + 1; // Audacity also reads a time and a text
        }
        if (label.range.end < begin) {
            throw Error(translatable("Core", "\"%1\", line %2: the label ends before it starts."),
                        {name_, std::to_string(row.lineNumber)});
        }
        label.text = row.field(textColumn);
        for (std::size_t word = textColumn + 1; row.separator == ' ' && word < row.fields.size();
             ++word) {
            label.text += " " + row.fields[word];
        }
        labels.push_back(std::move(label));
    }

    std::vector<Label> labels;

private:
    [[nodiscard]] Position positionIn(const std::string& field, const TableRow& row) const {
        const auto seconds = parseSeconds(field);
        if (!seconds || *seconds < 0) {
            throw Error(translatable("Core", "\"%1\", line %2: \"%3\" is not a time in seconds."),
                        {name_, std::to_string(row.lineNumber), excerpt(field)});
        }
        return std::llround(std::min(*seconds, 1e10) * sampleRateHz_);
    }

    const std::string& name_;
    int sampleRateHz_;
    Position sourceLength_;
    LabelColumns columns_;
};

} // namespace

std::string eventsAsCsv(std::span<const Event> events, int sampleRateHz) {
    std::string text = "frame,seconds,rate\n";
    for (const Event& event : events) {
        if (event.enabled) {
            text += std::to_string(event.position) + "," +
                    secondsText(event.position, sampleRateHz) + "," + fixedText(event.rate, 4) +
                    "\n";
        }
    }
    return text;
}

std::string eventsAsLabels(std::span<const Event> events, int sampleRateHz) {
    std::string text;
    for (const Event& event : events) {
        if (event.enabled) {
            const std::string time = secondsText(event.position, sampleRateHz) + "\t";
            text += time + time + fixedText(event.rate, 4) + "\n";
        }
    }
    return text;
}

std::vector<Label> parseLabels(std::string_view bytes, const std::string& name, int sampleRateHz,
                               Position sourceLength) {
    LabelReader reader(name, sampleRateHz, sourceLength);
    visitRows(bytes, name, [&](const TableRow& row) { reader.add(row); });
    if (reader.labels.empty()) {
        throw Error(translatable("Core", "\"%1\" holds no labels: each line should start with a "
                                         "time in seconds."),
                    {name});
    }
    std::ranges::stable_sort(reader.labels, {}, [](const Label& each) { return each.range.begin; });
    return std::move(reader.labels);
}

std::vector<Label> loadLabels(const std::string& path, int sampleRateHz, Position sourceLength) {
    return parseLabels(readFile(path, maxTableBytes), path, sampleRateHz, sourceLength);
}

std::vector<EventEdit> editsFromLabels(std::span<const Label> labels) {
    std::vector<EventEdit> edits;
    for (const Label& label : labels) {
        const Position position = label.range.begin;
        if (edits.empty() || edits.back().anchor != position) {
            const double rate = parseNumber(label.text).value_or(1);
            // A plain "0" is a label's number and not a rate.
            const bool isRate = rate >= 0 && rate <= 1 && label.text != "0";
            edits.push_back({position, {position, isRate ? rate : 1, true, true}});
        }
    }
    return edits;
}

} // namespace selebi
