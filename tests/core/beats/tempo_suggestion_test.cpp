#include "core/beats/tempo_suggestion.h"

#include "tests/core/beats/pulses.h"
#include "tests/support/suite.h"

#include <QTest>

namespace selebi::test {

class TempoSuggestionTest : public QObject {
    Q_OBJECT

    /// A tempo of 0 for none.
    static TempoSuggestion suggestedFor(AudioBuffer audio) {
        const SharedSource source = sourceOf(std::move(audio));
        return suggestTempo(*source, source->whole()).value_or(TempoSuggestion{0, -1});
    }

private slots:
    void clickTracksAreNeitherHalvedNorDoubled() {
        for (const double bpm : {60, 72, 128, 174, 200}) {
            const TempoSuggestion loop = suggestedFor(metronomeOn(beatsAt(bpm, 8), 480 / bpm));
            VERIFY_BELOW(std::abs(loop.bpm - bpm), 0.005);
            QCOMPARE(loop.firstBar, 0);

            const std::vector<Beat> beats = beatsAt(bpm + 0.3, 15, 0.37);
            const TempoSuggestion free =
                suggestedFor(metronomeOn(std::span(beats).subspan(1), 0.8 + 900 / bpm));
            VERIFY_BELOW(std::abs(free.bpm - bpm - 0.3), 0.01);
            VERIFY_BELOW(std::abs(free.firstBar - beats[4].position), 44);
        }
    }

    void loopsAreFilledExactly() {
        for (const auto& [name, beats] : {std::pair{"loop_amen", 4},
                                          {"loop_amen_full", 16},
                                          {"loop_breakbeat", 4},
                                          {"loop_compus", 16},
                                          {"loop_garzul", 16},
                                          {"loop_industrial", 2},
                                          {"loop_mehackit1", 4},
                                          {"loop_perc1", 4},
                                          {"loop_perc2", 4},
                                          {"loop_tabla", 16},
                                          {"loop_weirdo", 8}}) {
            const AudioBuffer loop = recording(name);
            const TempoSuggestion found = suggestedFor(loop);
            QCOMPARE(found.bpm, 60.0 * testRateHz * beats / static_cast<double>(loop.frameCount()));
            QCOMPARE(found.firstBar, 0);
        }
    }

    void aSelectedLoopStartsItsOwnBar() {
        const AudioBuffer loop = recording("loop_compus");
        AudioBuffer audio(1, loop.frameCount() + 60000);
        mixInto(audio, loop, 12345);
        const auto found = suggestTempo(*sourceOf(audio), {12345, 12345 + loop.frameCount()})
                               .value_or(TempoSuggestion());
        VERIFY_BELOW(std::abs(found.bpm - 148), 0.005);
        QCOMPARE(found.firstBar, 12345);
    }

    void steadyDrumsReadAsAWholeNumber() {
        const AudioBuffer loop = recording("loop_amen_full");
        AudioBuffer audio(1, 4 * loop.frameCount() + 17000);
        for (int repeat = 0; repeat < 4; ++repeat) {
            mixInto(audio, loop, 9000 + repeat * loop.frameCount());
        }
        VERIFY_BELOW(std::abs(suggestedFor(audio).bpm - 140), 0.005);
    }

    void soundWithoutABeatHasNoTempo() {
        for (const char* name : {"ambi_choir", "ambi_drone", "ambi_sauna", "guit_em9", "bd_haus"}) {
            QCOMPARE(suggestedFor(recording(name)).bpm, 0);
        }
        QCOMPARE(suggestedFor(noise(88200)).bpm, 0);
        QCOMPARE(suggestedFor(tone(55, 176400)).bpm, 0);
        for (const Position length : {0, 1, 88200}) {
            QCOMPARE(suggestedFor(AudioBuffer(2, length)).bpm, 0);
        }
    }
};

SELEBI_SUITE(TempoSuggestionTest)

} // namespace selebi::test

#include "tempo_suggestion_test.moc"
