#include "core/beats/beat_labels.h"

#include "core/files/event_files.h"
#include "core/files/number_text.h"
#include "core/files/text_table.h"
#include "core/time/timing.h"

#include <cmath>

namespace selebi {
namespace {

/// Labels nearer than this are one beat that was marked twice.
constexpr double sameBeatSeconds = 0.02;

/// Other beat trackers write a time and a beat's number, which would pass for a label's end. Gives
/// such a table as labels on the same lines, and any other as it is.
std::string withNumbersAsTexts(std::string_view bytes, const std::string& name) {
    std::string labels;
    int lineCount = 0;
    bool allPairs = true;
    bool anyEndsEarly = false;
    visitRows(bytes, name, [&](const TableRow& row) {
        if (row.isHeading) {
            return;
        }
        const auto time = parseSeconds(row.field(0));
        const auto number = parseNumber(row.field(1));
        const bool mayBeOneTime =
            row.separator == ',' && row.line.find('.') == std::string_view::npos;
        allPairs = allPairs && row.fields.size() <= 2 && !mayBeOneTime;
        anyEndsEarly = anyEndsEarly || (time && number && *number < *time);
        labels.append(std::max(row.lineNumber - 1 - lineCount, 0), '\n');
        labels += row.field(0) + "\t" + row.field(0) + "\t" + row.field(1) + "\n";
        lineCount = row.lineNumber;
    });
    return allPairs && anyEndsEarly ? labels : std::string(bytes);
}

/// The beat in "3", "12.3", "12:3" or "bar 12 beat 3", or 0.
int beatNumberIn(const std::string& text) {
    constexpr const char* digits = "0123456789";
    std::size_t begin = text.find_first_of(digits);
    if (const std::size_t second =
            text.find_first_of(digits, text.find_first_not_of(digits, begin));
        second != std::string::npos) {
        begin = second;
    }
    if (begin == std::string::npos) {
        return 0;
    }
    const std::string number = text.substr(begin, text.find_first_not_of(digits, begin) - begin);
    return number.size() <= 2 && std::stoi(number) <= maxGridDivision ? std::stoi(number) : 0;
}

/// Numbers that never come round again only count the labels.
bool numbersTellBars(std::span<const Beat> beats) {
    const auto ones = std::ranges::count(beats, 1, &Beat::numberInBar);
    const int highest = std::ranges::max(beats, {}, &Beat::numberInBar).numberInBar;
    return ones < std::ssize(beats) && (ones > 1 || (highest > 0 && highest <= 7));
}

void fillInNumbers(std::span<Beat> beats) {
    if (!numbersTellBars(beats)) {
        std::ranges::for_each(beats, [](Beat& beat) { beat.numberInBar = 0; });
        beats.front().numberInBar = 1;
    }
    const auto isNumbered = [](const Beat& beat) { return beat.numberInBar > 0; };
    const auto first = std::ranges::find_if(beats, isNumbered);
    std::vector<Beat> counted(first, beats.end());
    for (std::size_t index = 1; index < counted.size(); ++index) {
        if (!isNumbered(counted[index])) {
            counted[index].numberInBar = counted[index - 1].numberInBar + 1;
        }
    }
    const int perBar = std::min(usualBeatsPerBar(counted), maxGridDivision);
    for (auto beat = first; beat != beats.begin(); --beat) {
        beat[-1].numberInBar = beat->numberInBar > 1 ? beat->numberInBar - 1 : perBar;
    }
    for (auto beat = first + 1; beat != beats.end(); ++beat) {
        if (!isNumbered(*beat)) {
            beat->numberInBar = beat[-1].numberInBar % perBar + 1;
        }
    }
}

} // namespace

std::string beatsAsLabels(std::span<const Beat> beats, int sampleRateHz) {
    std::string text;
    int bar = 0;
    int lastNumber = 0;
    for (const Beat& beat : beats) {
        bar += beat.numberInBar == 1 || beat.numberInBar <= lastNumber ? 1 : 0;
        lastNumber = beat.numberInBar;
        const std::string time =
            fixedText(static_cast<double>(beat.position) / sampleRateHz, 7) + "\t";
        text += time + time + std::to_string(bar) + "." + std::to_string(beat.numberInBar) + "\n";
    }
    return text;
}

std::vector<Beat> parseBeats(std::string_view bytes, const std::string& name, int sampleRateHz,
                             Position sourceLength) {
    std::vector<Beat> beats;
    for (const Label& label :
         parseLabels(withNumbersAsTexts(bytes, name), name, sampleRateHz, sourceLength)) {
        if (beats.empty() || label.range.begin - beats.back().position >
                                 std::llround(sameBeatSeconds * sampleRateHz)) {
            beats.push_back({label.range.begin, beatNumberIn(label.text)});
        }
    }
    fillInNumbers(beats);
    return beats;
}

} // namespace selebi
