#include "core/simd/kernels.h"
#include "tests/support/instruction_sets.h"
#include "tests/support/signals.h"
#include "tests/support/suite.h"

#include <QTest>

#include <numbers>
#include <random>

namespace selebi::test {

class KernelsTest : public QObject {
    Q_OBJECT

private slots:
    void initTestCase_data() { listInstructionSets(); }
    void init() { useInstructionSet(); }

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

    void subtractedPhasesAgreeWithPhaseDifferences() {
        std::mt19937 random(6);
        std::normal_distribution<float> part;
        Spectra bins{Spectrum(1201)};
        std::ranges::generate(bins[0], [&] { return Complex{part(random), part(random)}; });
        bins[0][40] = bins[0][1200] = 0;
        std::vector<float> power(bins[0].size());
        std::vector<Angle> phases(power.size());
        simd::power(bins, power);
        simd::phases(bins[0], phases);

        std::vector<Angle> expected(power.size() - 1);
        std::vector<Angle> actual(expected.size());
        simd::phaseDifference(bins, 1, bins, expected);
        simd::subtractPhases({std::span(power).subspan(1), std::span(phases).subspan(1)},
                             {power, phases}, actual);
        for (std::size_t at = 0; at < actual.size(); ++at) {
            VERIFY_BELOW(std::abs(turnsOf(actual[at] - expected[at])), 2e-7);
        }
    }

    void phasorsAgreeWithSineAndCosineAllRoundTheCircle() {
        std::vector<Angle> angles(1001);
        std::ranges::generate(angles, std::mt19937(5));
        for (Angle quarter = 0; quarter < 4; ++quarter) {
            angles.insert(angles.begin(), {(quarter << 30) - 1, quarter << 30});
        }
        Spectrum points(angles.size());
        simd::phasors(angles, points);
        for (std::size_t at = 0; at < angles.size(); ++at) {
            const auto expected =
                std::polar(1.0, 2 * std::numbers::pi * angles[at] / anglesPerTurn);
            VERIFY_BELOW(std::abs(std::complex<double>(points[at]) - expected), 4e-7);
        }
    }
};

SELEBI_SUITE(KernelsTest)

} // namespace selebi::test

#include "kernels_test.moc"
