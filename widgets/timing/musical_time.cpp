#include "widgets/timing/musical_time.h"

#include "core/files/number_text.h"
#include "core/time/warp.h"
#include "widgets/style/text.h"

#include <QRegularExpression>

#include <cmath>

namespace selebi {
namespace {

/// Markers and the playhead are whole frames, and lines are not.
constexpr double onLineFrames = 1;
constexpr double clockStepSeconds = 0.01;

[[noreturn]] void refuseTypedTime(const QString& text) {
    throw Error(translatable("Core", "\"%1\" is neither a time, such as 1:02.5, nor bars, beats "
                                     "and lines of this grid, such as 5.1.1."),
                {text.toStdString()});
}

} // namespace

double MusicalTime::framesInLine() const {
    return gridSpacing(grid, sampleRateHz);
}

Position MusicalTime::linesInBar() const {
    return Position{grid.linesPerBeat} * grid.beatsPerBar;
}

double MusicalTime::frameOfLine(Position line) const {
    return gridLine(grid, line, sampleRateHz);
}

Position MusicalTime::lineAt(double position) const {
    return std::llround(std::floor((position + onLineFrames - frameOfLine(0)) / framesInLine()));
}

Position MusicalTime::lineStep(double leastFrames) const {
    Position step = 1;
    while (static_cast<double>(step) * framesInLine() < leastFrames) {
        step = step < grid.linesPerBeat ? grid.linesPerBeat
               : step < linesInBar()    ? linesInBar()
                                        : 2 * step;
    }
    return step;
}

double MusicalTime::nearestLine(double position, Position step) const {
    const double lines = (position - frameOfLine(0)) / framesInLine();
    return frameOfLine(std::llround(lines / static_cast<double>(step)) * step);
}

QString MusicalTime::countText(Position lines, int first) const {
    const Position bar = floorDivide(lines, linesInBar());
    const Position within = lines - bar * linesInBar();
    return QString("%1.%2.%3")
        .arg(bar + first)
        .arg(within / grid.linesPerBeat + first)
        .arg(within % grid.linesPerBeat + first);
}

QString MusicalTime::lineText(Position line, bool isShort) const {
    const int parts = !isShort || line % grid.linesPerBeat != 0 ? 3
                      : line % linesInBar() != 0                ? 2
                                                                : 1;
    return countText(line, 1).section('.', 0, parts - 1);
}

QString MusicalTime::positionText(double position) const {
    if (!countsBars()) {
        return timeText(position / sampleRateHz);
    }
    const Position line = lineAt(position);
    return lineText(line) + (position - frameOfLine(line) > onLineFrames ? "+" : "");
}

QString MusicalTime::lengthText(double frames) const {
    if (!countsBars()) {
        return timeText(frames / sampleRateHz);
    }
    const Position lines = lineAt(frameOfLine(0) + frames);
    const double over = frames - static_cast<double>(lines) * framesInLine();
    return countText(lines, 0) + (over > onLineFrames ? "+" : "");
}

void MusicalTime::requireGrid() const {
    if (!hasGrid()) {
        throw Error(translatable("Core", "Counting in bars needs a tempo: set the tempo first."));
    }
}

std::optional<Position> MusicalTime::readCount(const QString& text, int first) const {
    static const QRegularExpression pattern(
        R"(^(-?\d{1,7})(?:[.,](\d{1,3}))?(?:[.,](\d{1,3}))?\+?$)");
    const auto match = pattern.match(text.normalized(QString::NormalizationForm_KC).trimmed());
    if (!match.hasMatch() || (!countsBars() && !match.hasCaptured(3))) {
        return {};
    }
    requireGrid();
    const auto part = [&](int index) {
        return match.hasCaptured(index) ? match.captured(index).toLongLong() - first : 0;
    };
    if (part(2) < 0 || part(2) >= grid.beatsPerBar || part(3) < 0 || part(3) >= grid.linesPerBeat) {
        refuseTypedTime(text);
    }
    return part(1) * linesInBar() + part(2) * grid.linesPerBeat + part(3);
}

double MusicalTime::readClock(const QString& text) const {
    const auto seconds = parseSeconds(text.toStdString());
    if (!seconds) {
        refuseTypedTime(text);
    }
    return std::round(*seconds * sampleRateHz);
}

double MusicalTime::readPosition(const QString& text) const {
    const auto line = readCount(text, 1);
    return line ? frameOfLine(*line) : readClock(text);
}

double MusicalTime::readLength(const QString& text) const {
    //: Words that may follow a typed length, between bars. The longer of two comes first.
    const std::pair<QString, Position> units[] = {
        {"bars|bar|" + tr("bars|bar"), linesInBar()},
        {"beats|beat|" + tr("beats|beat"), grid.linesPerBeat}};
    for (const auto& [words, lines] : units) {
        for (const QString& word : words.split('|')) {
            const QString typed = text.trimmed();
            if (const auto count = typed.endsWith(word, Qt::CaseInsensitive)
                                       ? parseNumber(typed.chopped(word.size()).toStdString())
                                       : std::nullopt) {
                requireGrid();
                return *count * static_cast<double>(lines) * framesInLine();
            }
        }
    }
    const auto lines = readCount(text, 0);
    return lines ? static_cast<double>(*lines) * framesInLine() : readClock(text);
}

double MusicalTime::stepFrames() const {
    return countsBars() ? framesInLine() : std::round(clockStepSeconds * sampleRateHz);
}

QString speedText(double factor) {
    const double percent = 100 / factor;
    const bool isWhole = std::abs(percent - std::round(percent)) < 0.05;
    return decimalText(percent, isWhole ? 0 : 1) + " %";
}

} // namespace selebi
