#include "core/audio/streams.h"
#include "core/display/bent_picture.h"
#include "core/methods/method_table.h"
#include "core/render/rendition.h"
#include "core/time/pitch_curve.h"
#include "core/time/warp.h"
#include "tests/support/pitch_meter.h"
#include "tests/support/suite.h"
#include "tests/support/test_files.h"

#include <QTest>

#include <complex>
#include <numbers>
#include <numeric>

namespace selebi::test {

class MovingPitchTest : public QObject {
    Q_OBJECT

    static constexpr Position length = 60000;
    static constexpr double toneHz = 880;
    static constexpr double fewCents = 0.05;

    static Rendition soundOf(const AudioBuffer& audio, Timing timing,
                             std::string_view methodId = "selebi-plus") {
        Project project{.timing = std::move(timing)};
        project.selectedId = project.addMethod(methodId);
        return Rendition::selected(sourceOf(audio), project);
    }

    static AudioBuffer cut(const AudioBuffer& audio, Range range) {
        return samplesOf(*excerptOf(sourceOf(audio), range));
    }

    /// A glide up, a step down and a glide back, under markers and a trim.
    static Timing bent(double factor) {
        return withFactor(
            {.markers = {{25000, 30000}},
             .trim = Range{2000, 58000},
             .pitchSemitones = 1,
             .pitchCurve = {{8000, 0}, {30000, 6}, {35999, 6}, {36000, -5}, {55000, -1}}},
            factor);
    }

    /// The largest sixth difference, which a low tone all but lacks and a click has in plenty.
    static double clickDb(const AudioBuffer& audio) {
        std::vector<double> samples(audio.channel(0).begin() + 2000, audio.channel(0).end() - 2000);
        for (int order = 0; order < 6; ++order) {
            std::adjacent_difference(samples.begin(), samples.end(), samples.begin());
            samples.erase(samples.begin());
        }
        return 20 * std::log10(std::max(std::ranges::max(samples), -std::ranges::min(samples)));
    }

    /// Harmonics of 120 Hz under one resonance at 1440 Hz.
    static AudioBuffer vowel() {
        AudioBuffer sound(1, 40000);
        for (int harmonic = 1; harmonic < 40; ++harmonic) {
            const double level = 0.05 / std::hypot(1, (120.0 * harmonic - 1440) / 200);
            mixInto(sound, tone(120.0 * harmonic, sound.frameCount(), testRateHz, level));
        }
        return sound;
    }

    /// Of the multiples of `hz`, the one that is loudest in the 6000 frames from `first`.
    static double loudestHarmonicHz(const AudioBuffer& audio, Position first, double hz) {
        std::pair<double, double> loudest;
        for (int harmonic = 1; harmonic < 30; ++harmonic) {
            std::complex<double> sum;
            for (int at = 0; at < 6000; ++at) {
                const double turn = 2 * std::numbers::pi * at;
                sum += audio.channel(0)[first + at] * (1 - std::cos(turn / 6000)) *
                       std::polar(1.0, turn * hz * harmonic / testRateHz);
            }
            loudest = std::max(loudest, {std::abs(sum), hz * harmonic});
        }
        return loudest.second;
    }

private slots:
    void followsACurveWithoutAClickByEveryMethod() {
        for (const Method& method : allMethods()) {
            const Timing timing = bent(method.id.size() % 2 == 0 ? 0.8 : 1.5);
            const Rendition sound = soundOf(tone(toneHz, length), timing, method.id);
            const AudioBuffer result = sound.render();
            const TimeMap map = timing.timeMap(length);
            QCOMPARE(result.frameCount(), map.outputPosition(58000) - map.outputPosition(2000));
            for (const Position source : {6000, 14000, 25000, 33000, 37000, 48000}) {
                const double wanted =
                    1 + semitonesAt(timing.pitchCurve, static_cast<double>(source));
                const Position at = sound.outputPosition(source);
                VERIFY_BELOW(std::abs(semitonesAround(result, at, toneHz) - wanted), fewCents);
            }
            VERIFY_BELOW(clickDb(result), -60);
        }
    }

    void keepsHitsInPlaceWhereverItStarts() {
        const std::vector<Position> hits{12000, 23000, 36000, 50000};
        for (const bool varispeed : {false, true}) {
            for (const double factor : {0.6, 2.0}) {
                Timing timing = bent(factor);
                timing.varispeed = varispeed;
                const Rendition sound = soundOf(clicks(length, hits), timing);
                const AudioBuffer result = sound.render();
                for (const Position hit : hits) {
                    const Position at = sound.outputPosition(hit);
                    const AudioBuffer preview = pullFrames(*sound.start(at - 3000), 1, 6000);
                    VERIFY_BELOW(std::abs(loudestIn(result, Range{at, at}.widened(3000)) - at), 15);
                    VERIFY_BELOW(std::abs(loudestIn(preview, {0, 6000}) - 3000), 15);
                }
            }
        }
    }

    void letsNothingFoldBackFromAboveTheBand() {
        const Timing timing{.pitchCurve = {{0, 7}, {length, 19}}};
        const AudioBuffer result = soundOf(tone(15000, length), timing, "pv").render();
        VERIFY_BELOW(levelDb(result.channel(0).subspan(4000, 50000)), -90);
    }

    void leavesAllButAShiftedPartUntouched() {
        const AudioBuffer audio = noise(50000, 2);
        for (const Method& method : allMethods()) {
            Timing timing = withRangeShifted({}, {20000, 25000}, 3.3, 50000);
            timing.keepFormants = method.id.size() % 2 == 0;
            const Rendition sound = soundOf(audio, timing, method.id);
            const AudioBuffer result = sound.render();
            QVERIFY(cut(result, {0, 12000}) == cut(audio, {0, 12000}));
            QVERIFY(cut(result, {35000, 50000}) == cut(audio, {35000, 50000}));
            QVERIFY(pullFrames(*sound.start(40000), 2, 10000) == cut(audio, {40000, 50000}));
            QCOMPARE(sound.pitchRatio(), 1);
            QVERIFY(!sound.isUnchanged() && !sound.keepsFrequenciesAt(22000));
        }
    }

    void shiftsAPartAndKeepsTheCurveAroundIt() {
        using Curve = std::vector<PitchPoint>;
        const Timing shifted = withRangeShifted({}, {100, 200}, 3, 1000);
        QCOMPARE(shifted.pitchCurve, (Curve{{99, 0}, {100, 3}, {199, 3}, {200, 0}}));
        QCOMPARE(withRangeShifted(shifted, {100, 200}, 0, 1000).pitchCurve, Curve());
        QCOMPARE(withRangeShifted(shifted, {150, 1000}, 3, 1000).pitchCurve,
                 (Curve{{99, 0}, {100, 3}}));
        QCOMPARE(withRangeShifted({}, {0, 1000}, 2, 1000).pitchCurve, (Curve{{999, 2}}));
        QCOMPARE(withRangeShifted({.pitchCurve = {{0, 0}, {8, 8}}}, {3, 5}, -1, 1000).pitchCurve,
                 (Curve{{0, 0}, {2, 2}, {3, -1}, {4, -1}, {5, 5}, {8, 8}}));
    }

    void takesALevelCurveForATransposition() {
        const AudioBuffer audio = noise(5000);
        QVERIFY(soundOf(audio, {.pitchSemitones = 1, .pitchCurve = {{9, 2}, {99, 2}}}).render() ==
                soundOf(audio, {.pitchSemitones = 3}).render());
        QVERIFY(soundOf(audio, {.pitchCurve = {{9, 0}}, .varispeed = true}).isUnchanged());
        QVERIFY(!soundOf(audio, {.formantSemitones = 1}).isUnchanged());
        VERIFY_CONTAINS(failureOf([&] {
                            soundOf(audio, {.factor = 20, .pitchCurve = {{0, 0}, {900, 12}}});
                        }),
                        "stretched by 40");
    }

    void playsLikeTape() {
        const AudioBuffer audio = tone(toneHz, length);
        const Rendition slow = soundOf(audio, {.factor = 2, .varispeed = true});
        VERIFY_BELOW(errorDb(tone(toneHz / 2, 2 * length), slow.render()), -60);
        QCOMPARE(slow.pitchRatio(), 0.5);
        const AudioBuffer raised =
            soundOf(audio, {.factor = 2, .pitchSemitones = 5, .varispeed = true}).render();
        VERIFY_BELOW(std::abs(semitonesAround(raised, length, toneHz) + 7), fewCents);

        const Timing ramp = withRamp({.varispeed = true}, {0, length}, 1, 2, length, testRateHz);
        const Rendition sound = soundOf(audio, ramp);
        const AudioBuffer result = sound.render();
        QVERIFY(result == soundOf(audio, ramp, "stn").render());
        for (Position source = 2000; source < 58000; source += 333) {
            const double speed = 1 - 0.5 * static_cast<double>(source) / length;
            VERIFY_BELOW(std::abs(semitonesAround(result, sound.outputPosition(source), toneHz) -
                                  12 * std::log2(speed)),
                         fewCents);
        }

        const AudioBuffer hiss = noise(length);
        const AudioBuffer part =
            soundOf(hiss, withRangeStretched({.varispeed = true}, {20000, 30000}, 1.5, length))
                .render();
        QVERIFY(cut(part, {0, 19000}) == cut(hiss, {0, 19000}));
        QVERIFY(cut(part, {36000, 65000}) == cut(hiss, {31000, 60000}));
    }

    void movesFormantsApartFromThePitch() {
        const double fifth = 12 * std::log2(1.5);
        const auto formantHz = [](const Timing& timing, Position first, double hz) {
            return loudestHarmonicHz(soundOf(vowel(), timing, "pvdr").render(), first, hz);
        };
        QCOMPARE(formantHz({.formantSemitones = fifth}, 15000, 120), 2160);
        QCOMPARE(formantHz({.pitchSemitones = fifth, .formantSemitones = -12}, 15000, 180), 1080);
        // The envelope is smoother than this narrow resonance, so a long way leaves it a little
        // off.
        const Timing far{.pitchSemitones = -12, .keepFormants = true, .formantSemitones = fifth};
        VERIFY_BELOW(std::abs(formantHz(far, 15000, 120) - 2160), 121);
        const Timing step{.keepFormants = true,
                          .pitchCurve = {{19999, fifth}, {20000, fifth - 12}}};
        QCOMPARE(formantHz(step, 8000, 180), 1440);
        QCOMPARE(formantHz(step, 26000, 90), 1440);
    }

    void keepsStemsAddingUp() {
        const AudioBuffer voice = cut(vowel(), {0, 20000});
        const AudioBuffer drums = cut(recording("loop_tabla"), {0, 20000});
        AudioBuffer other(1, 20000);
        mixInto(other, drums);
        AudioBuffer sum = voice;
        mixInto(sum, other);
        for (const Timing& timing :
             {Timing{.factor = 1.2, .pitchSemitones = 3, .keepFormants = true},
              Timing{.keepFormants = true, .pitchCurve = {{0, -3}, {20000, 4}}},
              Timing{.factor = 1.3, .formantSemitones = 2, .varispeed = true}}) {
            const Rendition whole = soundOf(sum, timing);
            AudioBuffer added = whole.ofStem(sourceOf(voice)).render();
            mixInto(added, whole.ofStem(sourceOf(other)).render());
            VERIFY_BELOW(errorDb(cut(whole.render(), {2000, 18000}), cut(added, {2000, 18000})),
                         -70);
        }
    }

    void bendsAPictureColumnByColumn() {
        const PictureGrid shown{Columns::over({0, 2}, 2), 100, {8000, true, 100}};
        const PictureBend bend(shown, {2, 0.5});
        PictureBuilder builder(bend.sourceGrid(testRateHz), Picture::Unit::Decibels);
        std::vector<float> bins(2000);
        std::fill(bins.begin() + 95, bins.begin() + 106, 1.0F);
        builder.add(0, 2, bins, 10, {});
        const Picture picture = bend.applyTo(builder.picture());
        VERIFY_BELOW(-1, std::min(picture.valueAt(0, 2000), picture.valueAt(1, 500)));
        VERIFY_BELOW(std::max(picture.valueAt(0, 1000), picture.valueAt(1, 1000)), -100);
    }
};

SELEBI_SUITE(MovingPitchTest)

} // namespace selebi::test

#include "moving_pitch_test.moc"
