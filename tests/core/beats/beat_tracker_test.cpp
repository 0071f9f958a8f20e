#include "core/beats/beat_tracker.h"

#include "core/beats/beat_editing.h"
#include "core/beats/chain_repair.h"
#include "tests/core/beats/pulses.h"
#include "tests/support/drum_pattern.h"
#include "tests/support/suite.h"

#include <QTest>

namespace selebi::test {

class BeatTrackerTest : public QObject {
    Q_OBJECT

    static std::vector<Beat> trackedIn(AudioBuffer audio, int rateHz = testRateHz) {
        const SharedSource source = sourceOf(std::move(audio), rateHz);
        return trackBeats(*source, source->whole());
    }

    /// In seconds. A missing, extra or misnumbered beat counts as one second.
    static double worstError(std::span<const Beat> found, std::span<const Beat> played,
                             int rateHz = testRateHz) {
        Position worst = found.size() == played.size() ? 0 : rateHz;
        for (std::size_t index = 0; index < std::min(found.size(), played.size()); ++index) {
            worst = std::max(worst, found[index].numberInBar == played[index].numberInBar
                                        ? std::abs(found[index].position - played[index].position)
                                        : rateHz);
        }
        return static_cast<double>(worst) / rateHz;
    }

    /// Kick on one and more softly on three, snare on two and four, and hi-hats between.
    static AudioBuffer drumsOn(std::span<const Beat> beats, double seconds) {
        const AudioBuffer kick = dryHit("drum_heavy_kick");
        const AudioBuffer snare = dryHit("drum_snare_hard");
        const AudioBuffer hat = dryHit("drum_cymbal_closed");
        AudioBuffer audio(1, std::llround(seconds * testRateHz));
        for (std::size_t index = 0; index < beats.size(); ++index) {
            const Beat& beat = beats[index];
            mixInto(audio, beat.numberInBar % 2 == 1 ? kick : snare, beat.position,
                    beat.numberInBar == 1 ? 0.6F : 0.4F);
            if (index > 0) {
                mixInto(audio, hat, (beats[index - 1].position + beat.position) / 2, 0.1F);
            }
        }
        return audio;
    }

private slots:
    void followsDriftingDrumsFromAPickup() {
        for (const double bpm : {92, 131}) {
            const std::vector<Beat> all = beatsAt(bpm, 48, 0.2, 0.04);
            const auto played = std::span(all).subspan(2);
            VERIFY_BELOW(worstError(trackedIn(drumsOn(played, 3000 / bpm)), played), 0.002);
        }
    }

    void isTheSameAtAnyLevelRateAndPolarity() {
        for (const auto& [rateHz, gain] : {std::pair{8000, 1.0F}, {44100, 1e-4F}, {96000, 30.0F}}) {
            const std::vector<Beat> played = beatsAt(140, 30, 0.5, 0.04, 3, rateHz);
            const AudioBuffer mono = metronomeOn(played, 14, rateHz);
            AudioBuffer stereo(2, mono.frameCount());
            for (Position at = 0; at < mono.frameCount(); ++at) {
                stereo.channel(0)[at] = gain * mono.channel(0)[at];
                stereo.channel(1)[at] = -gain * mono.channel(0)[at];
            }
            VERIFY_BELOW(worstError(trackedIn(stereo, rateHz), played, rateHz), 0.001);
        }
    }

    void followsASuddenChangeOfTempo() {
        std::vector<Beat> played = beatsAt(120, 40, 0.25);
        std::ranges::copy(beatsAt(96, 32, 20.25), std::back_inserter(played));
        VERIFY_BELOW(worstError(trackedIn(metronomeOn(played, 41)), played), 0.001);
    }

    void evenEighthNotesOverAChordDoNotDoubleTheTempo() {
        for (const double bpm : {98, 118}) {
            const std::vector<Beat> eighths = beatsAt(2 * bpm, 64, 0.3, 0.01, 8);
            AudioBuffer audio = metronomeOn(eighths, 0.5 + 1920 / bpm);
            const auto tempo = [&] { return 60 * testRateHz / meanBeatFrames(trackedIn(audio)); };
            VERIFY_BELOW(std::abs(tempo() - 2 * bpm), 2); // alone, they are a fast click
            mixInto(audio, tone(220, audio.frameCount(), testRateHz, 0.05), 0);
            VERIFY_BELOW(std::abs(tempo() - bpm), 1);
        }
    }

    void aLoudSwungOffBeatIsNotTheBeat() {
        for (const double swing : {0.62, 0.7}) {
            const std::vector<Beat> played = beatsAt(130, 40, 0.5, 0.02);
            const AudioBuffer hit = dryHit("drum_snare_hard");
            AudioBuffer audio(1, Position{19} * testRateHz);
            mixInto(audio, noise(audio.frameCount()), 0, 0.05F);
            for (std::size_t index = 0; index + 1 < played.size(); ++index) {
                const auto beat = static_cast<double>(played[index].position);
                const auto next = static_cast<double>(played[index + 1].position);
                mixInto(audio, hit, played[index].position, 0.25F);
                mixInto(audio, hit, std::llround(std::lerp(beat, next, swing)), 0.6F);
            }
            const std::vector<Beat> found = trackedIn(audio);
            QCOMPARE(
                beatsIn(found, Range{played[20].position, played[20].position}.widened(220)).size(),
                1);
        }
    }

    void aSlipOntoAnotherSixteenthIsMended() {
        constexpr Position note = 22;
        const auto chainThat = [&](bool slips) {
            std::vector<Position> chain;
            chain.reserve(100);
            for (Position beat = 0; beat < 100; ++beat) {
                chain.push_back(4 * note * (beat + 1) - (slips && beat / 20 == 2 ? note : 0));
            }
            return chain;
        };
        const auto curvesWith = [&](float between, const std::vector<Position>& accents) {
            PulseCurves curves;
            curves.registers.fill(std::vector<float>(404 * note));
            for (Position step = 0; step < curves.stepCount(); step += note) {
                curves.registers[1][step] = std::ranges::binary_search(accents, step) ? 1 : between;
            }
            return curves;
        };
        const std::vector<Position> even = chainThat(false);
        const std::vector<Position> slipped = chainThat(true);
        QCOMPARE(withoutSlips(curvesWith(0.7F, slipped), slipped, even, 4), even);
        // Where the other notes are faint, it is the band that has moved.
        QCOMPARE(withoutSlips(curvesWith(0.2F, slipped), slipped, even, 4), slipped);
        QCOMPARE(withoutSlips(curvesWith(0.4F, even), even, slipped, 4), even);
    }

    void leavesAnIntroAndABreakEmpty() {
        std::vector<Beat> played = beatsAt(120, 24, 9, 0.02);
        std::ranges::copy(beatsAt(120, 24, 28.2, 0.02), std::back_inserter(played));
        AudioBuffer audio = drumsOn(played, 44);
        mixInto(audio, recording("ambi_haunted_hum"), 0, 0.2F);
        VERIFY_BELOW(worstError(trackedIn(audio), played), 0.002);
    }

    void inventsNoBeats() {
        std::vector<Position> raindrops;
        const AudioBuffer chance = noise(60);
        for (const float value : chance.channel(0)) {
            raindrops.push_back(std::llround(std::abs(value) * 1e8) % 880000);
        }
        for (const AudioBuffer& audio : {clicks(882000, raindrops), noise(441000), tone(41, 441000),
                                         recording("loop_3d_printer"), AudioBuffer(1, 441000)}) {
            QVERIFY(trackedIn(audio).empty());
        }
    }

    void keepsToItsRange() {
        const std::vector<Beat> played = beatsAt(120, 48, 0, 0.04);
        const Range range{played[8].position - 3000, played[39].position + 9000};
        VERIFY_BELOW(worstError(trackBeats(*sourceOf(metronomeOn(played, 25)), range),
                                std::span(played).subspan(8, 32)),
                     0.001);
    }

    void reportsProgressAndCanBeCancelled() {
        const SharedSource source = sourceOf(metronomeOn(beatsAt(120, 20), 10.3));
        std::vector<double> shares;
        QVERIFY(!trackBeats(*source, source->whole(), [&](double done) {
                     shares.push_back(done);
                 }).empty());
        QVERIFY(std::ranges::is_sorted(shares));
        QCOMPARE(shares.back(), 1);
        QVERIFY_THROWS_EXCEPTION(Cancelled,
                                 static_cast<void>(trackBeats(*source, source->whole(),
                                                              [](double) { throw Cancelled(); })));
    }
};

SELEBI_SUITE(BeatTrackerTest)

} // namespace selebi::test

#include "beat_tracker_test.moc"
