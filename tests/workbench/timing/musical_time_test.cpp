#include "tests/support/suite.h"
#include "tests/support/test_files.h"
#include "widgets/timing/musical_time.h"

#include <QTest>

namespace selebi::test {

class MusicalTimeTest : public QObject {
    Q_OBJECT

private slots:
    void readsWhatItShows() {
        for (const BeatGrid grid : {BeatGrid{140}, BeatGrid{97.3, 12345, 3, 7}}) {
            const MusicalTime time{grid, 48000};
            for (Position line = -30; line < 90; ++line) {
                const double position = time.frameOfLine(line);
                QCOMPARE(time.readPosition(time.positionText(std::round(position))), position);
                QCOMPARE(time.readPosition(time.lineText(line, true)), position);
            }
        }
    }

    void countsPositionsFromOneAndLengthsFromZero() {
        const MusicalTime time{{140}, 44100};
        QCOMPARE(time.positionText(75600 + 2 * 18900 + 4725), "2.3.2");
        QCOMPARE(time.positionText(75610), "2.1.1+");
        QCOMPARE(time.lengthText(75600 + 18900), "1.1.0");
        for (const char* typed : {"1.2", "1,2,0", "1.5 bars", "6 Beats", "6beat"}) {
            QCOMPARE(time.readLength(typed), 113400);
        }
        QCOMPARE(time.readPosition("2 s"), 88200);
        QCOMPARE(time.readPosition("1:00"), 2646000);
        for (const char* typed : {"1.5", "1.1.5", "1.0", "", "soon"}) {
            VERIFY_CONTAINS(failureOf([&] { std::ignore = time.readPosition(typed); }), "neither");
        }
    }

    void aPlainNumberIsSecondsUnlessBarsAreCounted() {
        const MusicalTime clock{{140}, 44100, false};
        QCOMPARE(clock.readPosition("2.5"), 110250);
        QCOMPARE(clock.readPosition("2.1.1"), 75600);
        VERIFY_CONTAINS(failureOf([] { std::ignore = MusicalTime().readLength("2 bars"); }),
                        "needs a tempo");
    }
};

SELEBI_SUITE(MusicalTimeTest)

} // namespace selebi::test

#include "musical_time_test.moc"
