#include "widgets/plots/notes.h"

#include "widgets/style/text.h"

#include <QCoreApplication>
#include <QPainter>

namespace selebi {
namespace {

constexpr Position lowestNote = 12;
constexpr double narrowestKeyPixels = 3;

double noteAt(double hz) {
    return 69 + 12 * std::log2(std::max(hz, 1.0) / 440);
}

bool isBlackKey(Position note) {
    return std::string_view("-#-#--#-#-#-")[note % 12] == '#';
}

} // namespace

double hzOfNote(double note) {
    return 440 * std::exp2((note - 69) / 12);
}

Range notesOn(const FrequencyAxis& frequencies) {
    return {std::max<Position>(std::llround(noteAt(frequencies.bottomHz())), lowestNote),
            std::llround(noteAt(frequencies.highestHz)) + 1};
}

QString noteName(Position note) {
    //: The twelve notes from C upward, with a space between them.
    const QString names = QCoreApplication::translate("Axis", "C C♯ D D♯ E F F♯ G G♯ A A♯ B");
    return names.split(' ').value(note % 12) + QString::number(note / 12 - 1);
}

QString pitchText(double hz) {
    const Position nearest = std::llround(noteAt(hz));
    const double cents = std::round(100 * (noteAt(hz) - static_cast<double>(nearest)));
    return nearest < lowestNote
               ? QString()
               : noteName(nearest) + (cents < 0 ? " " : " +") + decimalText(cents, 0) + " ct";
}

void paintKeys(QPainter& painter, const QRect& strip, const FrequencyAxis& frequencies) {
    const auto yAt = [&](double note) {
        return strip.top() + strip.height() * (1 - frequencies.heightOf(hzOfNote(note)));
    };
    const Range notes = notesOn(frequencies);
    for (Position note = notes.begin; note < notes.end; ++note) {
        const double top = yAt(static_cast<double>(note) + 0.5);
        const double height = yAt(static_cast<double>(note) - 0.5) - top;
        if (height >= narrowestKeyPixels) {
            // The gap parts B from C, and E from F.
            const double gap = isBlackKey(note) || isBlackKey(note + 1) ? 0 : 1;
            painter.fillRect(
                QRectF(strip.left(), top + gap, strip.width(), height - gap).intersected(strip),
                isBlackKey(note) ? QColor(0x30, 0x32, 0x38) : QColor(0xc4, 0xc7, 0xce));
        }
    }
}

} // namespace selebi
