#include "core/beats/conform.h"

#include "tests/core/beats/pulses.h"
#include "tests/support/suite.h"
#include "tests/support/test_files.h"

#include <QTest>

namespace selebi::test {

class ConformTest : public QObject {
    Q_OBJECT

    static constexpr Position length = Position{60} * testRateHz;
    std::vector<Beat> drifting_ = beatsAt(100, 81, 1.3, 0.04);

    static Timing conformed(std::span<const Beat> beats, const Conforming& how) {
        return withBeatsConformed({}, beats, how, length, testRateHz);
    }
    static double framesOffGrid(const Timing& timing, const Beat& beat, int beatsFromOrigin) {
        return static_cast<double>(timing.timeMap(length).outputPosition(beat.position) -
                                   timing.grid.origin) -
               beatsFromOrigin * 60 * testRateHz / timing.grid.bpm;
    }

private slots:
    void putsEveryBeatOnTheGrid() {
        const Timing timing = conformed(std::span(drifting_).subspan(3), {.bpm = 123});
        QCOMPARE(timing.grid.bpm, 123);
        for (int index = 3; index < 81; ++index) {
            VERIFY_BELOW(std::abs(framesOffGrid(timing, drifting_[index], index - 4)), 1.01);
        }
    }

    void theMeanTempoKeepsTheLength() {
        const Timing timing = conformed(drifting_, {});
        VERIFY_BELOW(std::abs(timing.grid.bpm - 99.92), 0.01);
        QCOMPARE(timing.timeMap(length).outputLength(), length);
    }

    void byBarMovesOnlyBarLines() {
        const Timing timing = conformed(drifting_, {.byBar = true});
        QCOMPARE(timing.markers.size(), 21);
        VERIFY_BELOW(std::abs(framesOffGrid(timing, drifting_[20], 20)), 1.01);
    }

    void strengthIsTheShareOfTheWay() {
        const auto errorAt = [&](double strength) {
            return framesOffGrid(conformed(drifting_, {.bpm = 110, .strength = strength}),
                                 drifting_[20], 20);
        };
        VERIFY_BELOW(5000, std::abs(errorAt(0)));
        VERIFY_BELOW(std::abs(errorAt(0.75) - errorAt(0) / 4), 2);
    }

    void steadyBeatsGetAConstantFactor() {
        std::vector<Beat> beats = beatsAt(140, 120, 0.4);
        const AudioBuffer jitter = noise(120);
        for (int index = 0; index < 120; ++index) {
            beats[index].position += std::llround(1300 * jitter.channel(0)[index]); // 3 ms
        }
        const Timing timing = conformed(beats, {.bpm = 120});
        QVERIFY(timing.markers.empty());
        QCOMPARE(timing.factor, 140.0 / 120);
        QCOMPARE(conformed(beats, {}).factor, 1);
    }

    void aLoopComesOutAtWholeBeats() {
        for (const Position late : {200, 2000}) {
            const std::vector<Beat> beats{{90, 1}, {27000 + late, 2}, {54000, 3}, {81100, 4}};
            const Timing timing = withBeatsConformed({}, beats, {.bpm = 120}, 108000, testRateHz);
            QCOMPARE(timing.timeMap(108000).outputLength(), 88200);
            QCOMPARE(timing.markers.empty(), late == 200);
        }
    }

    void barsContinueAfterABreak() {
        std::vector<Beat> beats = beatsAt(120, 32, 0, 0.03);
        std::ranges::copy(beatsAt(120, 32, 24.6, 0.03), std::back_inserter(beats));
        VERIFY_BELOW(std::abs(framesOffGrid(conformed(beats, {.bpm = 120}), beats[32], 48)), 1.01);
    }

    void refusesWhatItCannotDo() {
        VERIFY_CONTAINS(failureOf([&] { conformed(beatsAt(120, 1), {}); }), "two beats");
        VERIFY_CONTAINS(failureOf([&] { conformed(drifting_, {.bpm = 2}); }), "factor");
    }
};

SELEBI_SUITE(ConformTest)

} // namespace selebi::test

#include "conform_test.moc"
