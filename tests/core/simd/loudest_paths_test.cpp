#include "core/simd/loudest_paths.h"
#include "tests/support/instruction_sets.h"
#include "tests/support/suite.h"

#include <QTest>

#include <queue>
#include <random>
#include <set>

namespace selebi::test {

class LoudestPathsTest : public QObject {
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
        simd::PathTables scratch;
        for (int round = 0; round < 300; ++round) {
            const int count = 1 + static_cast<int>(random() % 1100);
            // The louder the frame is than the one before, the further its paths reach.
            const float floor = std::array{0.0F, 2.0F, 50.0F}[round % 3];
            // Random levels would tie now and then, and the heap settles a tie differently.
            std::set<float> used;
            const auto unusedLevel = [&](float least) {
                float value = 0;
                while (value == 0 || !used.insert(value).second) {
                    value = least + level(random);
                }
                return value;
            };
            std::vector<float> previous(count);
            std::vector<float> current(count);
            std::ranges::generate(previous, [&] { return unusedLevel(0); });
            std::ranges::generate(current, [&] { return unusedLevel(floor); });
            std::vector<int> origin(count);
            simd::findLoudestPaths(previous, current, scratch, origin);
            QCOMPARE(origin, originsByHeap(previous, current));
        }
    }

    void afterSilenceEveryPathStartsAtTheLoudestBin() {
        const std::vector<float> current{1, 3, 2, 9, 0.5F, 4};
        simd::PathTables scratch;
        std::vector<int> origin(6);
        simd::findLoudestPaths(std::vector<float>(6), current, scratch, origin);
        QCOMPARE(origin, std::vector<int>(6, 3));
    }
};

SELEBI_SUITE(LoudestPathsTest)

} // namespace selebi::test

#include "loudest_paths_test.moc"
