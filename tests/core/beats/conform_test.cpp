#include "core/beats/conform.h"

#include "core/beats/beat_editing.h"
#include "core/time/warp.h"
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

    void aTimingTellsHowItWasConformed() {
        for (const Conforming& how :
             {Conforming{}, {120, true}, {87.5, false, 0.35}, {{}, true, 0.8}, {140, false, 0}}) {
            QCOMPARE(conformingOf(conformed(drifting_, how), drifting_, length, testRateHz), how);
        }
        Timing timing = conformed(drifting_, {120, true, 0.5});
        for (const double factor : {0.3, 7.7, 1.01, 2.0}) {
            timing = withFactor(timing, factor);
        }
        timing.trim = Range{200000, 900000};
        QCOMPARE(conformingOf(timing, drifting_, length, testRateHz),
                 (Conforming{timing.grid.bpm, true, 0.5}));

        const TimePoint marker = timing.markers[7];
        const std::vector<Beat> steady = beatsAt(140, 120, 0.4);
        for (const Timing& other :
             {Timing(), Timing{.grid = {100}}, withoutMarkers(timing, {0, 500000}),
              withMarker(timing, {marker.source, marker.output + 44}, length)}) {
            QVERIFY(!conformingOf(other, drifting_, length, testRateHz));
            QVERIFY(!conformingOf(other, steady, length, testRateHz));
        }
        QCOMPARE(conformingOf(conformed(steady, {99}), steady, length, testRateHz), Conforming{99});
    }

    void aCorrectionIsConformedLikeTheRest() {
        const auto corrected = [&](const Timing& timing, const std::vector<Beat>& after) {
            return withBeatsCorrected(timing, drifting_, after, length, testRateHz);
        };
        const auto more = withBeatAdded(drifting_, 500000, length, testRateHz);
        const auto half = withBeatsHalved(drifting_, {0, length});
        const Conforming how{120, true, 0.5};
        QCOMPARE(corrected(conformed(drifting_, how), more).markers, conformed(more, how).markers);
        QCOMPARE(corrected(conformed(drifting_, how), half).grid.bpm, 60);
        QCOMPARE(corrected(conformed(drifting_, {}), more).factor, 1);
        QCOMPARE(corrected(conformed(drifting_, {}), {drifting_[0]}), Timing());
        const Timing own = withMarker({}, {1000, 1200}, length);
        QCOMPARE(corrected(own, more), own);
    }

    void conformingKeepsTheSpeedThatWasSet() {
        const auto tempoFor = [&](const Timing& timing) {
            return tempoKeepingSpeed(timing, drifting_, length, testRateHz);
        };
        QVERIFY(!tempoFor({.grid = {101}}));
        QCOMPARE(tempoFor({.factor = 101.0 / 120, .grid = {120}}), 120);
        QCOMPARE(conformed(drifting_, {tempoFor({.factor = 2})}).factor, 2);
    }

    void beatsPastTheEndAreLeftOut() {
        QCOMPARE(withBeatsConformed({}, drifting_, {}, length / 2, testRateHz).markers.size(),
                 beatsIn(drifting_, {0, length / 2}).size());
    }

    void refusesWhatItCannotDo() {
        VERIFY_CONTAINS(failureOf([&] { conformed(beatsAt(120, 1), {}); }), "two beats");
        VERIFY_CONTAINS(failureOf([&] { conformed(drifting_, {.bpm = 2}); }), "factor");
    }
};

SELEBI_SUITE(ConformTest)

} // namespace selebi::test

#include "conform_test.moc"
