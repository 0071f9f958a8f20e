#include "core/time/exact_length.h"
#include "core/time/warp.h"
#include "tests/support/suite.h"

#include <QTest>

namespace selebi::test {

class ExactLengthTest : public QObject {
    Q_OBJECT

private slots:
    void aTrimmedBarIsExactAtAnyTempoPlaceAndRate() {
        for (const int rateHz : {44100, 48000}) {
            const Position length = Position{20} * rateHz + 17;
            const Timing plain{.grid = {.bpm = 147.93, .origin = 211}};
            for (const Timing& source : {plain, withMarker(plain, {200001, 190777}, length)}) {
                for (const double bpm : {17.0, 60.0, 97.0, 140.0, 147.93, 300.0}) {
                    for (Position bar = 0; bar < 8; ++bar) {
                        Timing timing = withResultTempo(source, bpm, length, rateHz);
                        const TimeMap map = timing.timeMap(length);
                        const auto start = [&](Position index) {
                            return map.toSource(gridLine(timing.grid, 16 * index, rateHz));
                        };
                        timing = withTrim(timing, {start(bar), start(bar + 1)}, length);
                        QCOMPARE(heardLength(timing, length), std::llround(240 * rateHz / bpm));
                        timing = withResultTempo(timing, 120, length, rateHz);
                        QCOMPARE(heardLength(timing, length), 2 * rateHz);
                    }
                }
            }
        }
    }

    void aTrimThatSufficesAddsNoMarker() {
        const Timing timing = withTrim({}, {1000.4, 110113.8}, 200000);
        QCOMPARE(timing.trim, (Range{1000, 110113}));
        QVERIFY(timing.markers.empty());
        QVERIFY(!withTrim(timing, {0, 200000}, 200000).trim);
    }
};

SELEBI_SUITE(ExactLengthTest)

} // namespace selebi::test

#include "exact_length_test.moc"
