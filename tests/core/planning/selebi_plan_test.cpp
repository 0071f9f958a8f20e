#include "core/planning/hop_sizes.h"
#include "core/planning/window_regions.h"
#include "tests/support/signals.h"
#include "tests/support/suite.h"

#include <QTest>

#include <numeric>
#include <random>

namespace selebi::test {

class SelebiPlanTest : public QObject {
    Q_OBJECT

    using Kind = WindowRegion::Kind;

    /// The paper's sizes at ×2: V = 2048 and a = 64.
    static FrameGrid gridAt(double factor) { return {TimeMap::constant(40000, factor), 128}; }

    static std::vector<Kind> kindsFor(const std::vector<Event>& events) {
        std::vector<Kind> kinds;
        for (const WindowRegion& region : findWindowRegions(events, gridAt(2), 2048, {0, 600})) {
            kinds.push_back(region.kind);
        }
        return kinds;
    }

private slots:
    void shortestWindowFollowsEquation10() {
        QCOMPARE(shortestWindow(2048, 0, 4), 2048);
        QCOMPARE(shortestWindow(2048, 1, 4), 512);
        QCOMPARE(shortestWindow(2048, 0.5, 2), 1792);
        QCOMPARE(shortestWindow(2048, 1, 0.5), 2048);
    }

    void regionsFollowTableOne() {
        using enum WindowRegion::Kind;
        QCOMPARE(kindsFor({{6400, 1}}), (std::vector{Long, Shrinking, Short, Growing, Long}));
        // (C) and (D): the window turns round before it is long again.
        QCOMPARE(kindsFor({{6400, 1}, {8064, 1}}),
                 (std::vector{Long, Shrinking, Short, Growing, Shrinking, Short, Growing, Long}));
        // (E): straight from one short length to another.
        QCOMPARE(kindsFor({{6400, 1}, {7552, 0.7}}),
                 (std::vector{Long, Shrinking, Short, Growing, Short, Growing, Long}));
        QCOMPARE(kindsFor({{6400, 1, false}}), std::vector{Long});
    }

    void hopsFollowEquations11And12() {
        // N = ⌊2/96 × (512 - 16)⌋ = 10 hops from 64 down to 32, and what is left.
        QCOMPARE(transitionHops(512, 64, 32),
                 (std::vector{60, 57, 54, 51, 48, 44, 41, 38, 35, 32, 26, 26}));
        // Rising, as with the paper's own settings: again 10 hops, from 32 up to 64, and 20 left.
        QCOMPARE(transitionHops(512, 32, 64),
                 (std::vector{35, 38, 41, 44, 48, 51, 54, 57, 60, 64, 20}));
        // N = ⌊2/96 × (490 - 16)⌋ = 9; without Eq. 11's absolute value it would be 10, and overrun.
        QCOMPARE(transitionHops(490, 32, 64),
                 (std::vector{35, 39, 42, 46, 49, 53, 56, 60, 64, 46}));
        QCOMPARE(transitionHops(200, 64, 64), (std::vector{64, 64, 64, 8}));
        QCOMPARE(constantHops(300, 128), (std::vector{128, 128, 44}));
        QCOMPARE(constantHops(256, 128), (std::vector{128, 128}));
    }

    void onlyShortWindowsSeeAnEvent() {
        const std::vector<Event> events{{6400, 1}};
        for (const double beta : {2.0, 4.0, 8.0}) {
            std::vector<Position> seeing;
            for (const Frame& frame :
                 planSelebiFrames(events, gridAt(2), {2048, beta}, {0, 40000})) {
                if (std::abs(frame.source - 6400) < frame.half() - 1) {
                    QCOMPARE(frame.windowLength, 1024);
                    seeing.push_back(frame.source);
                }
            }
            QCOMPARE(seeing[1] - seeing[0], static_cast<Position>(1024 / (2 * beta)));
        }
    }

    void randomEventsGivePlansWithoutGaps() {
        std::mt19937 random(1);
        const auto between = [&](double least, double most) {
            return std::uniform_real_distribution(least, most)(random);
        };
        for (int round = 0; round < 200; ++round) {
            std::vector<Event> events;
            for (Position at = 0; at < 40000; at += static_cast<Position>(between(1, 3000))) {
                events.push_back({at, between(0, 1)});
            }
            const auto bend = static_cast<Position>(20000 * std::exp(between(-2.3, 3.4)));
            const auto rest = static_cast<Position>(20000 * std::exp(between(-2.3, 3.4)));
            const FrameGrid grid(
                TimeMap::through(std::vector<TimePoint>{{20000, bend}, {40000, bend + rest}}), 128);
            const WindowSettings settings{2048, between(2, 16)};
            const auto plan = planSelebiFrames(events, grid, settings, {0, 40000});
            for (std::size_t index = 1; index < plan.size(); ++index) {
                const Frame& before = plan[index - 1];
                const Frame& frame = plan[index];
                QVERIFY(frame.source > before.source && frame.output > before.output);
                VERIFY_BELOW(frame.output - before.output, 0.65 * (frame.half() + before.half()));
            }
            auto joined = planSelebiFrames(events, grid, settings, {0, 17777});
            const auto tail = planSelebiFrames(events, grid, settings, {17777, 40000});
            joined.insert(joined.end(), tail.begin(), tail.end());
            QVERIFY(joined == plan);
        }
    }
};

SELEBI_SUITE(SelebiPlanTest)

} // namespace selebi::test

#include "selebi_plan_test.moc"
