#include "core/measure/figures.h"
#include "tests/support/player_rig.h"
#include "tests/support/signals.h"
#include "tests/support/suite.h"

#include <QTest>

namespace selebi::test {

class FiguresTest : public QObject {
    Q_OBJECT

    const std::vector<Position> events_{10000, 30000, 50000};

    /// Bursts of noise that decay in 5 ms.
    [[nodiscard]] static AudioBuffer hits(const std::vector<Position>& positions, Position length,
                                          float gain = 1) {
        AudioBuffer hit = noise(2000);
        for (int frame = 0; frame < hit.frameCount(); ++frame) {
            hit.channel(0)[frame] *= std::exp(static_cast<float>(-frame) / 220);
        }
        AudioBuffer all(2, length);
        for (const Position position : positions) {
            mixInto(all, hit, position, gain);
        }
        return all;
    }

    [[nodiscard]] Figures figuresOf(const AudioBuffer& result, double factor) const {
        const SharedSource source = sourceOf(hits(events_, 60000));
        return measureFigures(*source, *renditionOf(source, factor), *sourceOf(result), events_);
    }

    static double valueOf(const std::optional<double>& figure) { return figure.value_or(NAN); }

private slots:
    void aQuieterCopyDiffersOnlyInLevel() {
        const Figures same = figuresOf(hits(events_, 60000), 1);
        const Figures quieter = figuresOf(hits(events_, 60000, 0.5F), 1);
        VERIFY_BELOW(valueOf(quieter.attackError), 1e-4);
        VERIFY_BELOW(valueOf(quieter.spectralError), 1e-4);
        QCOMPARE(valueOf(quieter.preEchoDb), -60.0);
        VERIFY_BELOW(std::abs(valueOf(quieter.loudnessChangeDb) + 6.02), 0.01);
        VERIFY_BELOW(std::abs(valueOf(same.peakDb) - valueOf(quieter.peakDb) - 6.02), 0.01);
    }

    void aLateButSharpHitIsNoError() {
        VERIFY_BELOW(valueOf(figuresOf(hits({10480, 30480, 50480}, 60000), 1).attackError), 0.02);
    }

    void findsAnEchoAtItsLevelAndNamesTheEvent() {
        AudioBuffer result = hits(events_, 60000);
        mixInto(result, hits({0}, 2000), 30000 - 1000, 0.1F);
        const Figures figures = figuresOf(result, 1);
        QCOMPARE(figures.events.size(), 3U);
        QCOMPARE(figures.events[0].position, 30000);
        VERIFY_BELOW(std::abs(figures.events[0].preEchoDb + 20), 0.3);
        VERIFY_BELOW(std::abs(figures.events[0].attackError - 0.1), 0.01);
        QCOMPARE(figures.events[1].preEchoDb, -60.0);
        QCOMPARE(valueOf(figures.preEchoDb), -60.0);
    }

    void whatComesAfterTheAttackCountsOnlyUpTo60Ms() {
        for (const Position delay : {1000, 2000, 3000}) {
            AudioBuffer result = hits(events_, 60000);
            mixInto(result, hits(events_, 60000), delay, 0.1F);
            const Figures figures = figuresOf(result, 1);
            VERIFY_BELOW(valueOf(figures.attackError), 0.01);
            VERIFY_BELOW(std::abs(valueOf(figures.bodyError) - (delay < 2646 ? 0.1 : 0)), 0.015);
        }
    }

    void aVocoderSmearsWhatAnIdealStretchKeeps() {
        const Figures ideal = figuresOf(hits({20000, 60000, 100000}, 120000), 2);
        const Figures smeared =
            figuresOf(renditionOf(sourceOf(hits(events_, 60000)), 2)->render(), 2);
        VERIFY_BELOW(2 * valueOf(ideal.attackError), valueOf(smeared.attackError));
        VERIFY_BELOW(valueOf(ideal.preEchoDb) + 20, valueOf(smeared.preEchoDb));
    }

    void aWrongNoteIsASpectralError() {
        const SharedSource source = sourceOf(tone(440, 88200));
        const auto errorOf = [&](double hz) {
            return valueOf(
                measureFigures(*source, *renditionOf(source, 2), *sourceOf(tone(hz, 176400)), {})
                    .spectralError);
        };
        VERIFY_BELOW(errorOf(440), 0.1);
        VERIFY_BELOW(1.2, errorOf(660));
    }

    void silenceHasNoFiguresAtAnyRate() {
        for (const int rateHz : {8000, 44100, 384000}) {
            const SharedSource silence = sourceOf(AudioBuffer(1, 60000), rateHz);
            const Figures figures =
                measureFigures(*silence, *renditionOf(silence, 1), *silence, events_);
            QVERIFY(!figures.attackError && !figures.spectralError);
            QVERIFY(!figures.loudnessChangeDb && !figures.peakDb);
            const SharedSource sound = sourceOf(noise(2000), rateHz);
            const std::vector<Position> ends{0, 1999};
            const Figures same = measureFigures(*sound, *renditionOf(sound, 1), *sound, ends);
            VERIFY_BELOW(valueOf(same.attackError), 1e-4);
            QCOMPARE(valueOf(same.loudnessChangeDb), 0.0);
        }
    }
};

SELEBI_SUITE(FiguresTest)

} // namespace selebi::test

#include "figures_test.moc"
