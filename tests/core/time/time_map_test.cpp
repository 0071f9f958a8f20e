#include "core/base/message.h"
#include "core/planning/frame_grid.h"
#include "tests/support/suite.h"

#include <QTest>

namespace selebi::test {

class TimeMapTest : public QObject {
    Q_OBJECT

private slots:
    void constantFactorIsExactBothWays() {
        const TimeMap map = TimeMap::constant(1001, 1.5);
        QCOMPARE(map.outputLength(), 1502);
        QCOMPARE(map.toOutput(1000), 1500.0);
        QCOMPARE(map.toSource(-30), -20.0);
    }

    void linesJoinThePointsAndContinuePastTheEnd() {
        const TimeMap map = TimeMap::through(std::vector<TimePoint>{{100, 300}, {300, 400}});
        QCOMPARE(map.outputPosition(50), 150);
        QCOMPARE(map.outputPosition(400), 450);
        QCOMPARE(map.sourcePosition(350), 200);
        QCOMPARE(map.largestFactor(), 3.0);
        QCOMPARE(map.largestFactorIn({100, 300}), 0.5);
    }

    void badMapsAreRefused() {
        for (const double factor : {0.0, 0.09, 32.1, -1.0, std::nan("")}) {
            QVERIFY_THROWS_EXCEPTION(Error, (void)TimeMap::constant(100, factor));
        }
        for (const TimePoint second : {TimePoint{100, 300}, {200, 100}, {101, 9000}}) {
            const std::vector<TimePoint> points{{100, 200}, second};
            QVERIFY_THROWS_EXCEPTION(Error, (void)TimeMap::through(points));
        }
    }

    void theGridKeepsItsHopOnTheLongerSide() {
        const FrameGrid grid(TimeMap::through(std::vector<TimePoint>{{200, 400}, {400, 500}}), 100);
        const std::vector<Frame> expected{{0, 0, 8},     {50, 100, 8},  {100, 200, 8},
                                          {150, 300, 8}, {200, 400, 8}, {300, 450, 8}};
        QVERIFY(grid.frames({0, 400}, 8) == expected);
    }
};

SELEBI_SUITE(TimeMapTest)

} // namespace selebi::test

#include "time_map_test.moc"
