#pragma once

#include "core/base/range.h"
#include "core/display/frequency_axis.h"

#include <QString>

class QPainter;
class QRect;

namespace selebi {

// Notes are MIDI numbers in equal temperament: 69 is A4 at 440 Hz, and 60 is middle C.

[[nodiscard]] double hzOfNote(double note);
/// Those that touch an axis, from C0 upward.
[[nodiscard]] Range notesOn(const FrequencyAxis& frequencies);
/// "F♯3".
[[nodiscard]] QString noteName(Position note);
/// The nearest note, and the way from it: "A4 +12 ct". Empty below C0.
[[nodiscard]] QString pitchText(double hz);

/// A piano's keys beside a frequency axis, where they are wide enough to tell apart.
void paintKeys(QPainter& painter, const QRect& strip, const FrequencyAxis& frequencies);

} // namespace selebi
