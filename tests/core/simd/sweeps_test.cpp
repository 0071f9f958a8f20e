#include "core/simd/kernels.h"
#include "core/simd/sweeps.h"
#include "tests/support/instruction_sets.h"
#include "tests/support/suite.h"

#include <QTest>

#include <numbers>
#include <numeric>
#include <queue>
#include <random>

namespace selebi::test {

class SweepsTest : public QObject {
    Q_OBJECT

    /// The algorithm as Průša and Holighaus give it.
    static std::vector<int> originsByHeap(const std::vector<float>& previous,
                                          const std::vector<float>& current) {
        const int count = static_cast<int>(current.size());
        std::vector<int> origin(count, -1);
        std::priority_queue<std::tuple<float, bool, int>> heap;
        for (int bin = 0; bin < count; ++bin) {
            heap.emplace(previous[bin], false, bin);
        }
        const auto offer = [&](int bin, int start) {
            if (bin >= 0 && bin < count && origin[bin] < 0) {
                origin[bin] = start;
                heap.emplace(current[bin], true, bin);
            }
        };
        while (!heap.empty()) {
            const auto [power, isCurrent, bin] = heap.top();
            heap.pop();
            if (isCurrent) {
                offer(bin - 1, origin[bin]);
                offer(bin + 1, origin[bin]);
            } else {
                offer(bin, bin);
            }
        }
        return origin;
    }

private slots:
    void initTestCase_data() { listInstructionSets(); }
    void init() { useInstructionSet(); }

    void sweepsFindThePathsOfTheHeap() {
        std::mt19937 random(1);
        std::exponential_distribution<float> level;
        for (int round = 0; round < 40; ++round) {
            std::vector<float> previous(500);
            std::vector<float> current(500);
            std::generate(previous.begin(), previous.end(), [&] { return level(random); });
            std::generate(current.begin(), current.end(), [&] { return 3 * level(random); });
            std::vector<float> scratch(500);
            std::vector<int> origin(500);
            simd::findLoudestPaths(previous, current, scratch, origin);
            QCOMPARE(origin, originsByHeap(previous, current));
        }
    }

    void afterSilenceEveryPathStartsAtTheLoudestBin() {
        const std::vector<float> current{1, 3, 2, 9, 0.5F, 4};
        std::vector<float> scratch(6);
        std::vector<int> origin(6);
        simd::findLoudestPaths(std::vector<float>(6), current, scratch, origin);
        QCOMPARE(origin, std::vector<int>(6, 3));
    }

    void peakRegionsMeetAtTheValleys() {
        std::vector<int> peaks(9);
        simd::findPeakOfEachBin(std::vector<float>{1, 2, 5, 3, 1, 4, 8, 2, 1}, peaks);
        QCOMPARE(peaks, (std::vector{2, 2, 2, 2, 6, 6, 6, 6, 6}));
    }

    void everyBinClimbsToItsPeakAtAnyLength() {
        std::mt19937 random(2);
        std::uniform_real_distribution<float> ratio(1.01F, 1.1F);
        for (int count = 1; count < 100; ++count) {
            std::vector<float> power{1};
            for (bool rises = true; std::ssize(power) < count; rises ^= random() % 9 == 0) {
                power.push_back(rises ? power.back() * ratio(random)
                                      : power.back() / ratio(random));
            }
            std::vector<int> peaks(count);
            simd::findPeakOfEachBin(power, peaks);
            for (int bin = 0; bin < count; ++bin) {
                int top = bin;
                for (int step = 0; step < count; ++step) {
                    const auto nearby = std::span(power)
                                            .first(std::min(top + 2, count))
                                            .subspan(std::max(top - 1, 0));
                    top = static_cast<int>(&*std::ranges::max_element(nearby) - power.data());
                }
                QCOMPARE(peaks[bin], top);
            }
        }
    }

    void anglesArePickedFromNearAndFar() {
        std::mt19937 random(4);
        std::vector<Angle> table(203);
        std::ranges::generate(table, random);
        for (const int reach : {1, 9, 40, 203}) {
            std::vector<int> picks(table.size());
            std::vector<Angle> expected(table.size());
            for (int at = 0; at < std::ssize(table); ++at) {
                picks[at] = std::min(at + static_cast<int>(random() % reach), 202);
                expected[at] = table[picks[at]] + table[at];
            }
            std::vector<Angle> sums(table.size());
            simd::addPicked(table, picks, table, sums);
            QCOMPARE(sums, expected);
        }
    }

    void phaseDifferencesAgreeWithAtan2AllRoundTheCircle() {
        Spectra points{{{0, 0}, {-1, 0}, {0, 1}, {0, -1}, {1, 1}, {-1, -1}}};
        for (int step = 0; step < 700; ++step) {
            points[0].push_back(std::polar(3.0F, 0.01F * static_cast<float>(step)));
        }
        std::vector<Angle> angles(points[0].size());
        simd::phaseDifference(points, 0, {Spectrum(angles.size(), 1)}, angles);
        for (std::size_t at = 0; at < angles.size(); ++at) {
            const Angle expected = angleOfTurns(std::arg(points[0][at]) / (2 * std::numbers::pi));
            QVERIFY(std::abs(turnsOf(angles[at] - expected)) < 2e-7);
        }
    }

    void anglesAddUpAndWrap() {
        std::vector<Angle> angles(77);
        std::ranges::generate(angles, std::mt19937(3));
        std::vector<Angle> sums(77);
        std::partial_sum(angles.begin(), angles.end(), sums.begin());
        simd::addUp(angles);
        QCOMPARE(angles, sums);
    }
};

SELEBI_SUITE(SweepsTest)

} // namespace selebi::test

#include "sweeps_test.moc"
