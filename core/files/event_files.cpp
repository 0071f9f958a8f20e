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

    static LabelColumns from(const std::vector<std::string>& headings) {
        const auto find = [&](std::initializer_list<std::string_view> words) {
            for (std::size_t index = 0; index < headings.size(); ++index) {
                if (std::ranges::count(words, lowerCase(headings[index])) > 0) {
                    return std::optional(index);
                }
            }
            return std::optional<std::size_t>();
        };
        const auto start = find({"seconds", "start", "time"});
        const auto end = find({"end", "stop"});
        const auto text = find({"rate", "label", "text", "name", "title"});
        if (!start || (!end && !text && !find({"frame"}))) {
            return {};
        }
        return {*start, end, text.value_or(std::max(headings.size(), *start + 2))};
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
        if (row.isHeading) {
            columns_ = LabelColumns::from(row.fields);
            return;
        }
        if (labels.size() == maxMarkers) {
            throw Error(translatable("Core", "\"%1\" has more than the limit of %2 points."),
                        {name_, std::to_string(maxMarkers)});
        }
        const auto fieldAt = [&](std::size_t index) {
            return index < row.fields.size() ? row.fields[index] : std::string();
        };
        const Position begin = positionIn(fieldAt(columns_.start), row);
        if (begin > sourceLength_) {
            throw Error(translatable("Core", "\"%1\", line %2: %3 s is past the end of the "
                                             "recording, which lasts %4 s. Labels count seconds."),
                        {name_, std::to_string(row.lineNumber), excerpt(fieldAt(columns_.start)),
                         fixedText(static_cast<double>(sourceLength_) / sampleRateHz_, 3)});
        }
        Label label{{begin, begin}};
        std::size_t textColumn = columns_.text;
        const std::string end = columns_.end ? fieldAt(*columns_.end) : "";
        if (end.find_first_of("0123456789-") == 0 || parseSeconds(end)) {
            label.range.end = std::min(positionIn(end, row), sourceLength_);
        } else if (!end.empty()) {
            textColumn = columns_.start + 1; // Audacity also reads a time and a text
        }
        if (label.range.end < begin) {
            throw Error(translatable("Core", "\"%1\", line %2: the label ends before it starts."),
                        {name_, std::to_string(row.lineNumber)});
        }
        label.text = fieldAt(textColumn);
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
