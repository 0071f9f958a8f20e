#include "core/simd/sweeps.h"
#include "tests/support/instruction_sets.h"
#include "tests/support/suite.h"

#include <QTest>

#include <numeric>
#include <random>

namespace selebi::test {

class SweepsTest : public QObject {
    Q_OBJECT

private slots:
    void initTestCase_data() { listInstructionSets(); }
    void init() { useInstructionSet(); }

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
