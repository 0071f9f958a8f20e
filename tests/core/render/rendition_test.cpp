#include "core/audio/streams.h"
#include "core/methods/method_table.h"
#include "core/render/rendition.h"
#include "core/time/warp.h"
#include "tests/support/suite.h"
#include "tests/support/test_files.h"

#include <QTest>

#include <complex>
#include <numbers>

namespace selebi::test {
namespace {

Project projectWith(std::string_view methodId, Timing timing) {
    Project project{.timing = std::move(timing)};
    project.selectedId = project.addMethod(methodId);
    return project;
}

AudioBuffer rendered(const AudioBuffer& audio, Timing timing,
                     std::string_view methodId = "selebi") {
    return Rendition::selected(sourceOf(audio), projectWith(methodId, std::move(timing))).render();
}

AudioBuffer partOf(const AudioBuffer& audio, Range range) {
    return samplesOf(*excerptOf(sourceOf(audio), range));
}

/// Of the middle half.
double amplitudeAt(const AudioBuffer& audio, double hz) {
    const Position count = audio.frameCount() / 2;
    std::complex<double> sum;
    for (Position at = 0; at < count; ++at) {
        const double turn = 2 * std::numbers::pi * static_cast<double>(at);
        sum += audio.channel(0)[count / 2 + at] *
               (1 - std::cos(turn / static_cast<double>(count))) *
               std::polar(1.0, turn * hz / testRateHz);
    }
    return 2 * std::abs(sum) / static_cast<double>(count);
}

/// The largest second difference in a range of a sound that repeats: a click stands out in it.
double sharpestBend(const AudioBuffer& loop, Range range) {
    const auto at = [&](Position index) {
        return loop.channel(0)[(index + loop.frameCount()) % loop.frameCount()];
    };
    double sharpest = 0;
    for (Position index = range.begin; index < range.end; ++index) {
        sharpest =
            std::max<double>(sharpest, std::abs(at(index - 1) - 2 * at(index) + at(index + 1)));
    }
    return sharpest;
}

} // namespace

class RenditionTest : public QObject {
    Q_OBJECT

private slots:
    void putsEachClickOnItsMarker() {
        const Timing timing{1.5, {{30000, 50000}, {60000, 70000}, {90000, 140000}}};
        for (const Method& method : allMethods()) {
            if (method.id.starts_with("selebi")) {
                const AudioBuffer result =
                    rendered(clicks(120000, {30000, 60000, 90000}), timing, method.id);
                QCOMPARE(result.frameCount(), 180000);
                for (const TimePoint& marker : timing.markers) {
                    const Position found =
                        loudestIn(result, Range{marker.output, marker.output}.widened(9000));
                    VERIFY_BELOW(std::abs(found - marker.output), testRateHz / 1000.0);
                }
                const AudioBuffer steady = rendered(tone(220, 120000), timing, method.id);
                VERIFY_BELOW(sharpestBend(steady, {5000, 175000}),
                             2 * sharpestBend(tone(220, 1000), {1, 999}));
            }
        }
    }

    void leavesAllButAStretchedSelectionUntouched() {
        const AudioBuffer audio = noise(50000, 2);
        for (const Method& method : allMethods()) {
            const AudioBuffer result =
                rendered(audio, withRangeStretched({}, {20000, 25000}, 2, 50000), method.id);
            QVERIFY(partOf(result, {0, 14000}) == partOf(audio, {0, 14000}));
            QVERIFY(partOf(result, {40000, 55000}) == partOf(audio, {35000, 50000}));
        }
    }

    void shiftsPitchAndKeepsLengthAndTiming() {
        for (const double semitones : {-12.0, 0.25, 7.0}) {
            const AudioBuffer result =
                rendered(tone(440, 30001), {.factor = 1.2, .pitchSemitones = semitones});
            QCOMPARE(result.frameCount(), 36001);
            VERIFY_BELOW(std::abs(amplitudeAt(result, 440 * std::exp2(semitones / 12)) - 0.5),
                         0.01);
            const AudioBuffer click = rendered(clicks(30000, {15000}),
                                               {.pitchSemitones = semitones, .keepFormants = true});
            VERIFY_BELOW(std::abs(loudestIn(click, {0, 30000}) - 15000), testRateHz / 1000.0);
        }
        VERIFY_CONTAINS(failureOf([] { rendered(noise(9), {.factor = 20, .pitchSemitones = 12}); }),
                        "stretched by 40");
    }

    void keepsAFormantInPlace() {
        AudioBuffer vowel(1, 20000);
        for (int harmonic = 1; harmonic < 60; ++harmonic) {
            const double level = 0.05 / std::hypot(1, (120.0 * harmonic - 1440) / 200);
            mixInto(vowel, tone(120.0 * harmonic, 20000, testRateHz, level));
        }
        const auto formantHz = [&](double ratio, bool keep) {
            const AudioBuffer result = rendered(
                vowel, {.pitchSemitones = 12 * std::log2(ratio), .keepFormants = keep}, "pvdr");
            std::map<double, double> byLevel;
            for (int harmonic = 1; harmonic < 30; ++harmonic) {
                byLevel[amplitudeAt(result, 120 * ratio * harmonic)] = 120 * ratio * harmonic;
            }
            return byLevel.rbegin()->second;
        };
        QCOMPARE(formantHz(1.5, false), 2160);
        QCOMPARE(formantHz(1.5, true), 1440);
        QCOMPARE(formantHz(0.75, true), 1440);
    }

    void loopsAChordWithoutAClick() {
        AudioBuffer chord = tone(110, 40000, testRateHz, 0.3);
        mixInto(chord, tone(277, 40000, testRateHz, 0.2));
        mixInto(chord, tone(415, 40000, testRateHz, 0.2));
        for (const double factor : {0.7, 1.0, 2.0}) {
            Timing timing{.factor = factor, .trim = Range{5077, 30000}};
            const AudioBuffer cut = rendered(chord, timing);
            timing.seamlessLoop = true;
            const AudioBuffer loop = rendered(chord, timing);
            QCOMPARE(loop.frameCount(), std::llround(24923 * factor));
            const double smooth = sharpestBend(chord, {1, 9000});
            VERIFY_BELOW(10 * smooth, sharpestBend(cut, {-1000, 10}));
            VERIFY_BELOW(sharpestBend(loop, {-1000, 10}), 2 * smooth);
            const Range body{0, loop.frameCount() - 700};
            QVERIFY(partOf(loop, body) == partOf(cut, body));
        }
    }

    void loopsWithTheFirstHitIntactAndNothingFromBeyond() {
        const AudioBuffer quiet = clicks(40000, {10000, 20000});
        AudioBuffer surrounded = quiet;
        mixInto(surrounded, noise(10000));
        mixInto(surrounded, noise(10000), 30000);
        const Timing timing{.factor = 2, .trim = Range{10000, 30000}, .seamlessLoop = true};
        const AudioBuffer loop = rendered(surrounded, timing);
        QVERIFY(loop == rendered(quiet, timing));
        VERIFY_BELOW(loudestIn(loop, {0, 10000}), testRateHz / 1000.0);
        VERIFY_BELOW(0.7 * loop.channel(0)[loudestIn(loop, {10000, 30000})],
                     loop.channel(0)[loudestIn(loop, {0, 10000})]);
        VERIFY_BELOW(levelDb(loop.channel(0).last(4000)), -90);
    }

    void mapsPositionsThroughATrimAndStartsAnywhere() {
        Project project =
            projectWith("selebi", {.factor = 2, .trim = Range{10000, 30000}, .pitchSemitones = 3});
        const SharedSource source = sourceOf(clicks(40000, {22000}));
        const Rendition rendition = Rendition::selected(source, project);
        QCOMPARE(rendition.outputPosition(22000), 24000);
        QCOMPARE(rendition.sourcePosition(24000), 22000);
        VERIFY_BELOW(
            std::abs(loudestIn(pullFrames(*rendition.start(20000), 1, 9000), {0, 9000}) - 4000),
            44);
        QVERIFY(Rendition::original(source, project).render() == clicks(20000, {12000}));
    }

    void tellsWhichChangesAreHeard() {
        const SharedSource source = sourceOf(noise(1000));
        const Project base = projectWith("selebi", {.factor = 2});
        const auto isHeard = [&](const std::function<void(Project&)>& change) {
            Project changed = base;
            change(changed);
            return !Rendition::selected(source, base)
                        .soundsLike(Rendition::selected(source, changed, 2));
        };
        QVERIFY(!isHeard([](Project& each) { each.candidates[0].name = "other"; }));
        QVERIFY(!isHeard([](Project& each) { each.timing.grid.bpm = 90; }));
        QVERIFY(!isHeard([](Project& each) { each.timing.keepFormants = true; }));
        QVERIFY(isHeard([](Project& each) { each.timing.factor = 3; }));
        QVERIFY(isHeard([](Project& each) { each.timing.seamlessLoop = true; }));
        QVERIFY(isHeard([](Project& each) { each.timing.pitchSemitones = 0.01; }));
        QVERIFY(!isHeard([](Project& each) { each.timing.pitchCurve = {{5, 0}}; }));
        QVERIFY(isHeard([](Project& each) { each.timing.pitchCurve = {{900, 0}, {999, 0.01}}; }));
        QVERIFY(isHeard([](Project& each) { each.timing.formantSemitones = 1; }));
        QVERIFY(isHeard([](Project& each) { each.timing.varispeed = true; }));
        QVERIFY(isHeard([](Project& each) { each.edits.push_back({5, {5}}); }));
        QVERIFY(isHeard([](Project& each) { each.candidates[0].settings.values["beta"] = 6; }));
    }

    void matchesAnOutsideFileToTheSource() {
        const TestFolder folder;
        saveAudio(folder.path("theirs.wav"), tone(440, 48000, 48000), {}, {}, 48000);
        Project project;
        project.selectedId = project.addFile(folder.path("theirs.wav"));
        const SharedSource source = sourceOf(noise(100, 2));
        const Rendition rendition = Rendition::selected(source, project);
        QVERIFY(rendition.soundsLike(Rendition::selected(source, project)));
        QCOMPARE(rendition.frameCount(), testRateHz);
        AudioBuffer expected(2, 5000);
        mixInto(expected, partOf(tone(440, 20000), {12345, 17345}));
        VERIFY_BELOW(errorDb(expected, pullFrames(*rendition.start(12345), 2, 5000)), -80);
    }
};

SELEBI_SUITE(RenditionTest)

} // namespace selebi::test

#include "rendition_test.moc"
