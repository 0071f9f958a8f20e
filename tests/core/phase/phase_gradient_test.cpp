#include "core/phase/peak_regions.h"
#include "core/phase/phase_gradient.h"
#include "tests/support/suite.h"

#include <QTest>

#include <queue>
#include <random>

namespace selebi::test {

class PhaseGradientTest : public QObject {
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
            findLoudestPaths(previous, current, scratch, origin);
            QCOMPARE(origin, originsByHeap(previous, current));
        }
    }

    void afterSilenceEveryPathStartsAtTheLoudestBin() {
        const std::vector<float> current{1, 3, 2, 9, 0.5F, 4};
        std::vector<float> scratch(6);
        std::vector<int> origin(6);
        findLoudestPaths(std::vector<float>(6), current, scratch, origin);
        QCOMPARE(origin, std::vector<int>(6, 3));
    }

    void peakRegionsMeetAtTheValleys() {
        std::vector<int> peaks(9);
        findPeakOfEachBin(std::vector<float>{1, 2, 5, 3, 1, 4, 8, 2, 1}, peaks);
        QCOMPARE(peaks, (std::vector{2, 2, 2, 2, 6, 6, 6, 6, 6}));
    }
};

SELEBI_SUITE(PhaseGradientTest)

} // namespace selebi::test

#include "phase_gradient_test.moc"
