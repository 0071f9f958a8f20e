#include "core/simd/running_median.h"
#include "tests/support/instruction_sets.h"
#include "tests/support/suite.h"

#include <QTest>

#include <random>

namespace selebi::test {

class RunningMedianTest : public QObject {
    Q_OBJECT

private slots:
    void initTestCase_data() { listInstructionSets(); }
    void init() { useInstructionSet(); }

    void agreesWithSortingAlsoAmongEqualValues() {
        std::mt19937 random(1);
        simd::Table values(70, 21);
        for (int row = 0; row < values.rowCount(); ++row) {
            for (int column = 0; column < values.columnCount(); ++column) {
                values.row(row)[column] = static_cast<float>(random() % (1 + column * column));
            }
        }
        for (const int length : {1, 3, 11, 47, 69}) {
            const simd::Table medians = simd::runningMedian(values, length);
            QCOMPARE(medians.rowCount(), 71 - length);
            for (int row = 0; row < medians.rowCount(); ++row) {
                for (int column = 0; column < values.columnCount(); ++column) {
                    std::vector<float> window(length);
                    for (int at = 0; at < length; ++at) {
                        window[at] = values.row(row + at)[column];
                    }
                    std::sort(window.begin(), window.end());
                    QCOMPARE(medians.row(row)[column], window[length / 2]);
                }
            }
        }
    }
};

SELEBI_SUITE(RunningMedianTest)

} // namespace selebi::test

#include "running_median_test.moc"
