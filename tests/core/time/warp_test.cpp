#include "core/time/tempo.h"
#include "core/time/warp.h"
#include "tests/support/suite.h"
#include "tests/support/test_files.h"

#include <QTest>

#include <random>

namespace selebi::test {
namespace {

constexpr int warpRateHz = 48000;
constexpr Position warpLength = 96000;

std::vector<Event> eventsAt(const std::vector<Position>& positions) {
    std::vector<Event> events(positions.size());
    std::ranges::transform(positions, events.begin(), [](Position at) { return Event{at}; });
    return events;
}

} // namespace

class WarpTest : public QObject {
    Q_OBJECT

private slots:
    void convertsTheWaysOfSayingAFactor() {
        QCOMPARE(factorFromPercent(150), 1.5);
        QCOMPARE(factorFromTempo(120, 97.5), 120 / 97.5);
        QCOMPARE(tempoAfter(120, factorFromTempo(120, 97.5)), 97.5);
        QCOMPARE(factorFromFrameRates(25, 23.976), 25 * 1001 / 24000.0);
        QCOMPARE(TimeMap::constant(77321, factorFromDuration(3.1, 77321, 44100)).outputLength(),
                 136710);
        QVERIFY_THROWS_EXCEPTION(Error, static_cast<void>(factorFromTempo(-120, -60)));
        VERIFY_CONTAINS(failureOf([] { static_cast<void>(factorFromDuration(99, 8000, 8000)); }),
                        "from 0.1 to 32 s");
    }

    void suggestsTheTempoOfLoopsAndOfLongerPlaying() {
        std::mt19937 random(1);
        for (const double bpm : {85.0, 97.5, 120.0, 140.0}) {
            const double sixteenth = 15.0 * warpRateHz / bpm;
            std::vector<Position> hits;
            for (int bar = 0; bar < 9; ++bar) {
                for (const int step : {0, 2, 4, 7, 8, 10, 12, 15}) {
                    hits.push_back(std::llround((16 * bar + step) * sixteenth) +
                                   static_cast<Position>(random() % 400));
                }
            }
            const auto errorWithin = [&](double sixteenths) {
                const Range range{0, std::llround(sixteenths * sixteenth)};
                return std::abs(suggestBpm(eventsAt(hits), range, warpRateHz).value_or(0) - bpm);
            };
            VERIFY_BELOW(errorWithin(16), 0.01);
            VERIFY_BELOW(errorWithin(32), 0.01);
            VERIFY_BELOW(errorWithin(141.7), 0.1);
        }
    }

    void suggestsNoTempoForRandomHits() {
        std::mt19937 random(2);
        std::vector<Position> hits{0};
        while (hits.size() < 80) {
            hits.push_back(hits.back() + 2000 + static_cast<Position>(random() % 30000));
        }
        QVERIFY(!suggestBpm(eventsAt(hits), {0, hits.back()}, warpRateHz));
        QVERIFY(!suggestBpm(eventsAt({0, 24000}), {0, 48000}, warpRateHz));
    }

    void snapsOnlyWithinReach() {
        const BeatGrid grid{120, 100};
        QCOMPARE(snapToGrid(6300, grid, warpRateHz, 500), 6100);
        QCOMPARE(snapToGrid(9000, grid, warpRateHz, 500), 9000);
        QCOMPARE(snapToGrid(6300, {}, warpRateHz, 500), 6300);
        const std::vector<Event> events{{900}, {1010, 1, false}, {1050}};
        QCOMPARE(snapToEvent(1000, events, 200), 1050);
        QCOMPARE(snapToEvent(2000, events, 200), 2000);
    }

    void holdsADraggedMarkerBetweenItsNeighbours() {
        Timing timing = withMarker({.factor = 2}, {40000, 50000}, warpLength);
        timing = withMarker(timing, {20000, 900000}, warpLength);
        QCOMPARE(timing.markers, (std::vector<TimePoint>{{20000, 48000}, {40000, 50000}}));
        timing = withMarker(timing, {20000, -5}, warpLength);
        QCOMPARE(timing.markers.front().output, 2000);
        QCOMPARE(timing.factor, 2);
        QCOMPARE(withFactor(timing, 4).markers.back().output, 100000);
        QCOMPARE(withMarker(timing, {warpLength, 144000}, warpLength).factor, 1.5);
        QCOMPARE(withoutMarkers(timing, {0, 30000}).markers.size(), 1);
        QCOMPARE(
            withMarkersAt(timing, std::vector<Position>{30000, 0}, warpLength).markers[1].output,
            26000);
    }

    void stretchesOnlyARange() {
        const Timing timing = withRangeStretched({}, {10000, 20001}, 2.5, warpLength);
        const TimeMap map = timing.timeMap(warpLength);
        QCOMPARE(map, TimeMap::through(
                          std::vector<TimePoint>{{10000, 10000}, {20001, 35003}, {96000, 111002}}));
        QCOMPARE(withRangeStretched({}, {0, warpLength}, 3, warpLength), Timing{.factor = 3});
        QVERIFY_THROWS_EXCEPTION(Error,
                                 static_cast<void>(withRangeStretched({}, {5, 5}, 2, warpLength)));
    }

    void rampsTheTempoEvenly() {
        const TimeMap map =
            withRamp({}, {0, warpLength}, 1, 2, warpLength, warpRateHz).timeMap(warpLength);
        for (Position at = 0; at <= warpLength; at += 1000) {
            const auto source = static_cast<double>(at);
            const double exact = -2.0 * warpLength * std::log(1 - source / warpLength / 2);
            VERIFY_BELOW(std::abs(map.toOutput(source) - exact), 0.00025 * warpRateHz);
        }
    }

    void quantisesWithStrengthAndSwing() {
        const auto events = eventsAt({0, 6600, 11000, 11900, 30400});
        const auto placed = [&](Quantising amount) {
            const Timing timing = withEventsQuantised({.grid = {120}}, events, {0, warpLength},
                                                      amount, warpLength, warpRateHz);
            return timing.factor == 1 ? timing.markers : std::vector<TimePoint>();
        };
        QCOMPARE(placed({}),
                 (std::vector<TimePoint>{{6600, 6000}, {11900, 12000}, {30400, 30000}}));
        QCOMPARE(placed({0.5}),
                 (std::vector<TimePoint>{{6600, 6300}, {11900, 11950}, {30400, 30200}}));
        QCOMPARE(placed({1, 1}),
                 (std::vector<TimePoint>{{6600, 8000}, {11900, 12000}, {30400, 32000}}));
    }
};

SELEBI_SUITE(WarpTest)

} // namespace selebi::test

#include "warp_test.moc"
