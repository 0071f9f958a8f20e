#pragma once

#include "core/time/timing.h"

#include <QCoreApplication>

namespace selebi {

/// Frames of the result as a musician counts them: "1.3.2" is the second line of the third beat of
/// the first bar. Without a tempo there is only the clock.
struct MusicalTime {
    Q_DECLARE_TR_FUNCTIONS(MusicalTime)

public:
    BeatGrid grid;
    int sampleRateHz = 44100;
    bool prefersBars = true;

    [[nodiscard]] bool hasGrid() const { return grid.bpm > 0; }
    [[nodiscard]] bool countsBars() const { return hasGrid() && prefersBars; }

    // These need a grid.
    [[nodiscard]] double framesInLine() const;
    [[nodiscard]] Position linesInBar() const;
    [[nodiscard]] double frameOfLine(Position line) const;
    /// The line at or before a position.
    [[nodiscard]] Position lineAt(double position) const;
    /// How many lines apart those are that can be told apart, if that takes so many frames: 1, a
    /// beat, a bar, or 2, 4, 8... bars.
    [[nodiscard]] Position lineStep(double leastFrames) const;
    /// The position of the nearest of every so many lines.
    [[nodiscard]] double nearestLine(double position, Position step = 1) const;
    /// "5.1.1", or with `isShort` "5" and "5.2" where the rest is the first.
    [[nodiscard]] QString lineText(Position line, bool isShort = false) const;

    /// In bars or as a time. A "+" says that it is somewhat more than the lines shown.
    [[nodiscard]] QString positionText(double position) const;
    [[nodiscard]] QString lengthText(double frames) const;
    /// These read what is shown, and also the other unit where it is plain which is meant:
    /// "1:02.5", "3 s", "2.1.1", and for a length "2 bars" or "3 beats". They throw Error.
    [[nodiscard]] double readPosition(const QString& text) const;
    [[nodiscard]] double readLength(const QString& text) const;
    /// What an arrow key adds in a field.
    [[nodiscard]] double stepFrames() const;

    bool operator==(const MusicalTime&) const = default;

private:
    /// `first` is 1 for a position and 0 for a length.
    [[nodiscard]] QString countText(Position lines, int first) const;
    [[nodiscard]] std::optional<Position> readCount(const QString& text, int first) const;
    [[nodiscard]] double readClock(const QString& text) const;
    void requireGrid() const;
};

/// "60 %" for a factor of 1.67.
[[nodiscard]] QString speedText(double factor);

} // namespace selebi
