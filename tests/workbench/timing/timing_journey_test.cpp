#include "core/files/atomic_file.h"
#include "tests/support/suite.h"
#include "tests/support/test_files.h"
#include "tests/workbench/journey.h"
#include "widgets/controls/entry_field.h"
#include "widgets/warping/speed_lane.h"
#include "widgets/warping/warp_editor.h"

#include <QCheckBox>

namespace selebi::test {

class TimingJourneyTest : public QObject {
    Q_OBJECT

    static constexpr double millisecond = testRateHz / 1000.0;

    static void enter(const Driver& driver, const QString& key, const QString& text) {
        driver.trigger("show-timing");
        driver.find<QAction>("show-rare").setChecked(true);
        driver.type(key, text);
    }

    static double shown(const Driver& driver, const QString& key) {
        return driver.find<NumberField>(key).value();
    }

    static Position missAt(const AudioBuffer& audio, Position target) {
        return std::abs(loudestIn(audio, Range{target, target}.widened(3000)) - target);
    }

    static QString fileWith(const Driver& driver, const std::string& bytes) {
        QString path = driver.folder.filePath("given.txt");
        writeFile(path.toStdString(), bytes);
        return path;
    }

private slots:
    void everyWayOfSayingAStretchIsLinked() {
        Journey journey;
        enter(journey, "times", "1.5");
        enter(journey, "tempo-from", "120");
        QCOMPARE(journey.find<EntryField>("factor").text(), "×1.50");
        QCOMPARE(shown(journey, "tempo-to"), 80);
        QCOMPARE(journey.find<EntryField>("duration").text(), "0:02.250");
        QCOMPARE(shown(journey, "speed"), 66.67);
        enter(journey, "tempo-to", "97,5");
        QCOMPARE(journey.exported().frameCount(), std::llround(Journey::length * 120 / 97.5));
        enter(journey, "fps-to", "23,976");
        QCOMPARE(journey.project().timing.factor, 25 * 1001 / 24000.0);

        const Project before = journey.project();
        QTest::keyClick(&journey.find<EntryField>("duration"), Qt::Key_Return);
        enter(journey, "duration", "soon");
        enter(journey, "duration", "1:00:00");
        QVERIFY(journey.project() == before);
        QCOMPARE(journey.find<EntryField>("duration").text(), "0:01.564");

        enter(journey, "duration", "0:02,5");
        QCOMPARE(journey.exported().frameCount(), 110250);
        QCOMPARE(shown(journey, "tempo-from"), 120);
        QCOMPARE(shown(journey, "tempo-to"), 72);
        journey.press(Qt::Key_Z, Qt::ControlModifier);
        QCOMPARE(shown(journey, "fps-to"), 23.976);
        journey.type("factor", "4");
        QCOMPARE(shown(journey, "tempo-from"), 120);
        QCOMPARE(shown(journey, "tempo-to"), 30);
    }

    void suggestsTheTempoOfALoopWithAnyMethod() {
        const Driver driver;
        writeSamples(driver.folder.filePath("amen.wav"), recording("loop_amen"));
        driver.open(driver.folder.filePath("amen.wav"));
        driver.select("pv");
        driver.trigger("suggest-tempo");
        driver.settle();
        const double fourBeats = 4 * 60.0 * testRateHz / 77321;
        VERIFY_BELOW(std::abs(shown(driver, "tempo-from") - fourBeats), 0.01);
    }

    void aDraggedHitSnapsToTheGridAndIsHeardAndSaved() {
        Journey journey;
        enter(journey, "times", "1.5");
        enter(journey, "tempo-from", "180");
        journey.settle();
        auto& lane = journey.find<WarpEditor>();
        const Project before = journey.project();
        constexpr Position line = 55125; // the tenth sixteenth at 120 BPM
        Journey::drag(lane, lane.handleOf(Journey::hits[1]) + QPointF(3, 0),
                      lane.handleOf(line * 2 / 3) + QPointF(6, 0));
        QVERIFY((journey.project().timing.markers ==
                 std::vector<TimePoint>{{journey.events()[1].position, line}}));
        QCOMPARE(journey.document().timeMap().outputPosition(journey.events()[1].position), line);
        const AudioBuffer warped = journey.exported();
        QCOMPARE(warped.frameCount(), 99225);
        VERIFY_BELOW(missAt(warped, line), millisecond);

        journey.press(Qt::Key_Z, Qt::ControlModifier);
        QVERIFY(journey.project() == before);
        journey.press(Qt::Key_Y, Qt::ControlModifier);
        const QString path = journey.saveProject();
        journey.trigger("close");
        journey.open(path);
        QCOMPARE(shown(journey, "tempo-from"), 180);
        QVERIFY(journey.exported() == warped);

        journey.press(Qt::Key_Space);
        const AudioBuffer heard = journey.card->record(journey.window->playback().player(), 60000);
        VERIFY_BELOW(missAt(heard, line), millisecond);

        QTest::mouseDClick(&lane, Qt::LeftButton, {}, lane.handleOf(Journey::hits[1]).toPoint());
        QVERIFY(journey.project().timing.markers.empty());
    }

    void stretchesOnlyTheSelectionAndRampsIt() {
        Journey journey;
        enter(journey, "times", "1");
        journey.view().setSelection({25000, 35000});
        enter(journey, "selection-factor", "2");
        const auto& speed = journey.find<SpeedLane>("edit-speed");
        QCOMPARE(speed.factorAtColumn(speed.xOf(44000.0)), 2);
        QCOMPARE(speed.factorAtColumn(speed.xOf(46000.0)), 1);
        const AudioBuffer source = samplesOf(journey.audioPath);
        const AudioBuffer result = journey.exported();
        QCOMPARE(result.frameCount(), Journey::length + 10000);
        const auto from = source.channel(0);
        QVERIFY(std::ranges::equal(from.first(15000), result.channel(0).first(15000)));
        QVERIFY(std::ranges::equal(from.last(18000), result.channel(0).last(18000)));
        VERIFY_BELOW(missAt(result, 25000 + 2 * (Journey::hits[1] - 25000)), millisecond);

        // From full to half tempo, a position s falls at -2·L·ln(1 - s / 2L).
        journey.view().setSelection(journey.view().whole());
        journey.trigger("apply-ramp");
        const AudioBuffer ramped = journey.exported();
        constexpr double twice = 2 * Journey::length;
        for (const Position hit : Journey::hits) {
            const double target = -twice * std::log(1 - static_cast<double>(hit) / twice);
            VERIFY_BELOW(missAt(ramped, std::llround(target)), millisecond);
        }
        journey.press(Qt::Key_W, Qt::ShiftModifier);
        QVERIFY(journey.project().timing.markers.empty());
    }

    void quantisesWithStrengthAndSwing() {
        Journey journey;
        enter(journey, "times", "1");
        enter(journey, "tempo-from", "120");
        enter(journey, "lines", "2");
        enter(journey, "swing", "100");
        enter(journey, "strength", "50");
        journey.press(Qt::Key_Q);
        const AudioBuffer result = journey.exported();
        const std::array<Position, 3> swungLines{14700, 36750, 44100};
        for (std::size_t index = 0; index < swungLines.size(); ++index) {
            VERIFY_BELOW(missAt(result, (Journey::hits[index] + swungLines[index]) / 2),
                         millisecond);
        }
    }

    void trimsToALoopOfAnExactLength() {
        Journey journey;
        journey.view().setSelection({Journey::hits[0] - 500, Journey::hits[2] - 510});
        journey.press(Qt::Key_T, Qt::ControlModifier);
        enter(journey, "duration", "1250 ms");
        const AudioBuffer cut = journey.exported();
        journey.find<QCheckBox>("seamless").click();
        const AudioBuffer loop = journey.exported();
        QCOMPARE(loop.frameCount(), 55125);
        const float stepAfterSeam = largestStep(loop.channel(0).first(16));
        VERIFY_BELOW(stepAfterSeam, std::abs(cut.channel(0).front() - cut.channel(0).back()));
        VERIFY_BELOW(std::abs(loop.channel(0).front() - loop.channel(0).back()), stepAfterSeam);
        VERIFY_BELOW(std::abs(loudestIn(loop, {0, 3000}) - 695), millisecond);

        journey.view().seek(Journey::hits[1]);
        journey.press(Qt::Key_W);
        QCOMPARE(journey.project().timing.markers.size(), 1U);
        for (int hundredths = 101; hundredths < 121; ++hundredths) {
            enter(journey, "duration", QString::number(hundredths / 100.0));
            QCOMPARE(journey.document().analysed()->frameCount(), 441 * hundredths);
        }
        journey.trigger("untrim");
        QVERIFY(!journey.project().timing.trim);
    }

    void shiftsThePitchAndKeepsTheLength() {
        Journey journey;
        enter(journey, "times", "1");
        enter(journey, "semitones", "6");
        enter(journey, "cents", "70");
        QCOMPARE(shown(journey, "semitones"), 6);
        const AudioBuffer result = journey.exported();
        QCOMPARE(result.frameCount(), Journey::length);
        const auto steady = result.channel(0).subspan(16000, 11025);
        int cycles = 0;
        for (std::size_t index = 1; index < steady.size(); ++index) {
            cycles += steady[index - 1] < 0 && steady[index] >= 0 ? 1 : 0;
        }
        VERIFY_BELOW(std::abs(cycles - Journey::toneHz * std::exp2(6.7 / 12) / 4), 1.5);
        journey.find<QCheckBox>("formants").click();
        QVERIFY(journey.exported() != result);
        journey.press(Qt::Key_Z, Qt::ControlModifier);
        QVERIFY(!journey.find<QCheckBox>("formants").isChecked());
    }

    void importsAndExportsTimeMapsAndLabels() {
        Journey journey;
        writeSamples(journey.folder.filePath("three.wav"), clicks(120000, {30000, 60000, 90000}));
        journey.open(journey.folder.filePath("three.wav"));
        enter(journey, "times", "1,5");
        journey.replies.enter(fileWith(journey, "30000 50000\r\n60000;70000\r\n90000\t140000\r\n"))
            .click("Keep the Length");
        journey.trigger("import-time-map");
        const AudioBuffer result = journey.exported();
        QCOMPARE(result.frameCount(), 180000);
        for (const Position target : {50000, 70000, 140000}) {
            VERIFY_BELOW(missAt(result, target), millisecond);
        }

        const Timing imported = journey.project().timing;
        const QString written = journey.folder.filePath("map.txt");
        journey.replies.enter(written);
        journey.trigger("export-time-map");
        journey.trigger("delete-markers");
        enter(journey, "times", "3");
        journey.replies.enter(written);
        journey.trigger("import-time-map");
        QVERIFY(journey.project().timing == imported);

        journey.replies.enter(fileWith(journey, "30000 50000\n60000 40000\n")).click("OK");
        journey.trigger("import-time-map");
        QVERIFY2(journey.replies.texts().contains("line 2"), qPrintable(journey.replies.texts()));
        QVERIFY(journey.project().timing == imported);

        journey.replies.enter(fileWith(journey, "0,5\t0,5\tverse\n"));
        journey.trigger("import-markers");
        QVERIFY((journey.project().timing.markers.front() == TimePoint{22050, 36750}));

        journey.replies.enter(fileWith(journey, "0 2205\n60000 70000\n120000 140000\n"));
        journey.trigger("import-time-map");
        QVERIFY((journey.project().timing.markers == std::vector<TimePoint>{{60000, 70000}}));
        QVERIFY(journey.notices().contains("0 2205"));
    }
};

SELEBI_SUITE(TimingJourneyTest)

} // namespace selebi::test

#include "timing_journey_test.moc"
