#include "core/project/project_file.h"
#include "tests/core/beats/pulses.h"
#include "tests/support/suite.h"
#include "tests/support/test_files.h"
#include "tests/workbench/journey.h"
#include "widgets/warping/beat_lane.h"

namespace selebi::test {

class BeatsJourneyTest : public QObject {
    Q_OBJECT

    static constexpr Position beatAt120 = 22050;
    static constexpr Position millisecond = testRateHz / 1000;
    const std::vector<Beat> played_ = beatsAt(130, 24, 0.4, 0.04);

    static BeatLane& openInEdit(const Journey& journey, const AudioBuffer& audio) {
        writeSamples(journey.audioPath, audio);
        journey.press(Qt::Key_1, Qt::ControlModifier);
        journey.open(journey.audioPath);
        return journey.find<BeatLane>();
    }

    BeatLane& openWithBeats(const Journey& journey) const {
        BeatLane& lane = openInEdit(journey, metronomeOn(played_, 11.5));
        journey.press(Qt::Key_B, Qt::ControlModifier | Qt::ShiftModifier);
        journey.settle();
        QApplication::processEvents(); // lays the lane out
        return lane;
    }

    static double framesOffGrid(const Journey& journey, int index) {
        const BeatGrid& grid = journey.project().timing.grid;
        const Position beat = journey.project().beats[index].position;
        return std::abs(std::remainder(
            static_cast<double>(journey.document().timeMap().outputPosition(beat) - grid.origin),
            60 * testRateHz / grid.bpm));
    }

private slots:
    void straightensADriftingSongInOneStepAndExportsIt() {
        Journey journey(Journey::Empty{});
        AudioBuffer quiet(1, 507150); // so that the metronome stands out
        mixInto(quiet, metronomeOn(played_, 11.5), 0, 0.01F);
        const BeatLane& lane = openInEdit(journey, quiet);
        QVERIFY(!lane.isVisible());
        QVERIFY(!journey.find<NumberField>("steady-tempo").isVisible());

        journey.press(Qt::Key_Q, Qt::ShiftModifier);
        journey.settle();
        QVERIFY(lane.isVisible());
        QVERIFY(journey.find<QAction>("straighten").isChecked());
        QCOMPARE(journey.document().undoStack().count(), 1);
        QCOMPARE(journey.project().beats.size(), played_.size());
        QCOMPARE(journey.project().timing.factor, 1);

        journey.type("steady-tempo", "120");
        const AudioBuffer straight = journey.exported();
        const Position origin = journey.project().timing.grid.origin;
        for (Position due = origin; due < origin + 24 * beatAt120; due += beatAt120) {
            VERIFY_BELOW(std::abs(loudestIn(straight, Range{due, due}.widened(4000)) - due),
                         2 * millisecond);
        }

        journey.press(Qt::Key_K);
        journey.press(Qt::Key_Space);
        const Position last = origin + 11 * beatAt120;
        const AudioBuffer heard =
            journey.card->record(journey.window->playback().player(), last + 4000);
        const Position click = loudestIn(heard, Range{last, last}.widened(4000));
        VERIFY_BELOW(std::abs(click - last), millisecond);
        VERIFY_BELOW(0.05, std::abs(heard.channel(0)[click]));
        journey.press(Qt::Key_Space);

        const Timing at120 = journey.project().timing;
        journey.press(Qt::Key_Q, Qt::ShiftModifier);
        QVERIFY(journey.project().timing.markers.empty());
        journey.press(Qt::Key_Q, Qt::ShiftModifier);
        QCOMPARE(journey.project().timing.markers, at120.markers);
        journey.trigger("mean-tempo");
        QCOMPARE(journey.project().timing.factor, 1);
    }

    void theSettingsAreKeptThroughCorrectionsAndSaving() {
        Journey journey(Journey::Empty{});
        BeatLane& lane = openWithBeats(journey);
        journey.trigger("straighten");
        journey.type("steady-tempo", "120");
        const Position wrong = journey.project().beats[9].position;
        Journey::drag(lane, lane.handleOf(wrong), lane.handleOf(wrong + 5000));
        VERIFY_BELOW(std::abs(journey.project().beats[9].position - wrong - 5000), 600);
        VERIFY_BELOW(framesOffGrid(journey, 9), 1.01);

        const Position length = journey.document().timeMap().outputLength();
        journey.trigger("halve-tempo");
        QCOMPARE(journey.project().beats.size(), 12);
        QCOMPARE(journey.project().timing.grid.bpm, 60);
        VERIFY_BELOW(std::abs(journey.document().timeMap().outputLength() - length), 1000);
        journey.trigger("undo");

        QTest::keyClick(&journey.find<QComboBox>("straighten-by"), Qt::Key_Down);
        journey.type("straighten-strength", "60");
        journey.type("speed", "80");
        journey.open(journey.saveProject());
        QCOMPARE(journey.project().timing.markers.size(), 7);
        QCOMPARE(journey.find<QComboBox>("straighten-by").currentText(), "Bars");
        QCOMPARE(journey.find<NumberField>("straighten-strength").value(), 60);

        // A marker of the user's own ends the link, so that no correction wipes it.
        journey.view().seek(100000);
        journey.press(Qt::Key_W);
        QVERIFY(!journey.find<QAction>("straighten").isChecked());
        const Timing own = journey.project().timing;
        journey.press(Qt::Key_H, Qt::ShiftModifier);
        QCOMPARE(journey.project().beats.size(), 48);
        QCOMPARE(journey.project().timing, own);
    }

    void eachCorrectionIsOneStep() {
        Journey journey(Journey::Empty{});
        BeatLane& lane = openWithBeats(journey);
        const std::vector<Beat> found = journey.project().beats;
        const std::vector<Beat>& beats = journey.project().beats;
        QCOMPARE(journey.project().timing, Timing());

        const QPointF sixth = lane.handleOf(found[5].position);
        Journey::drag(lane, sixth, sixth + QPointF(12, 0));
        VERIFY_BELOW(found[5].position + 4000, beats[5].position);
        journey.press(Qt::Key_Left, Qt::ControlModifier | Qt::ShiftModifier);
        VERIFY_BELOW(std::abs(beats[5].position - played_[5].position), 2 * millisecond);
        const Position onHit = beats[5].position;
        journey.press(Qt::Key_Right, Qt::AltModifier | Qt::ShiftModifier);
        VERIFY_BELOW(std::abs(beats[5].position - onHit - 220), 2);

        journey.press(Qt::Key_Period, Qt::ControlModifier);
        journey.press(Qt::Key_R);
        QCOMPARE(beats[6].numberInBar, 1);
        QCOMPARE(beats[0].numberInBar, 3);
        journey.press(Qt::Key_Delete);
        QCOMPARE(beats.size(), 23);
        QTest::mouseDClick(&lane, Qt::LeftButton, {},
                           lane.handleOf(found[6].position).toPoint() + QPoint(2, 30));
        VERIFY_BELOW(std::abs(beats[6].position - played_[6].position), 2 * millisecond);
        QCOMPARE(beats[6].numberInBar, 1);
        journey.view().seek(1000);
        journey.press(Qt::Key_A);
        QCOMPARE(beats[0], (Beat{1000, 2}));

        journey.view().setSelection({found[10].position, found[18].position});
        journey.press(Qt::Key_H);
        QCOMPARE(beats.size(), 21);
        journey.press(Qt::Key_Escape);
        journey.type("beats-per-bar", "3");
        QCOMPARE(usualBeatsPerBar(beats), 3);

        for (int step = 0; step < 9; ++step) {
            journey.trigger("undo");
        }
        QCOMPARE(beats, found);
        journey.trigger("undo");
        QVERIFY(!lane.isVisible());
    }

    void withoutAGridTheMetronomeClicksOnTheBeats() {
        Journey journey(Journey::Empty{});
        AudioBuffer quiet(1, 507150);
        mixInto(quiet, metronomeOn(played_, 11.5), 0, 0.01F);
        openInEdit(journey, quiet);
        journey.trigger("find-beats");
        journey.settle();
        journey.press(Qt::Key_K);
        QVERIFY(journey.notices().isEmpty());
        journey.press(Qt::Key_Space);
        const Position beat = journey.project().beats[11].position;
        const AudioBuffer heard =
            journey.card->record(journey.window->playback().player(), beat + 4000);
        const Position click = loudestIn(heard, Range{beat, beat}.widened(4000));
        VERIFY_BELOW(std::abs(click - beat), millisecond);
        VERIFY_BELOW(0.05, std::abs(heard.channel(0)[click]));
    }

    void saysWhenThereIsNoBeat() {
        Journey journey(Journey::Empty{});
        const auto hiss = noise(200000);
        const BeatLane& lane = openInEdit(journey, hiss);
        journey.trigger("straighten");
        journey.settle();
        QVERIFY(journey.notices().startsWith("No beat was found."));
        QVERIFY(!lane.isVisible());
        QVERIFY(!journey.find<QAction>("straighten").isChecked());
        QVERIFY(!journey.document().isModified());
    }

    void beatsOfARecordingThatWasClosedAreDropped() {
        Journey journey(Journey::Empty{});
        openInEdit(journey, metronomeOn(played_, 11.5));
        journey.trigger("find-beats");
        journey.document().close();
        journey.open(demoPath());
        QVERIFY(journey.project().beats.empty());
    }

    void beatsGoOutAndComeBackAsFiles() {
        Journey journey(Journey::Empty{});
        openWithBeats(journey);
        const std::vector<Beat> found = journey.project().beats;
        const QString labels = journey.folder.filePath("beats.txt");
        const QString midi = journey.folder.filePath("map.mid");
        journey.replies.enter(labels);
        journey.trigger("export-beats");
        journey.replies.enter(midi);
        journey.trigger("export-tempo-midi");
        QVERIFY(bytesOf(midi).startsWith("MThd"));

        journey.trigger("delete-beats");
        QVERIFY(!journey.find<QAction>("export-beats").isEnabled());
        journey.replies.enter(labels);
        journey.trigger("import-beats");
        QCOMPARE(journey.project().beats, found);
        journey.replies.enter(midi).click("OK");
        journey.trigger("import-beats");
        QVERIFY(journey.replies.texts().contains("map.mid"));
        QCOMPARE(loadProject(journey.saveProject().toStdString()).beats, found);
    }
};

SELEBI_SUITE(BeatsJourneyTest)

} // namespace selebi::test

#include "beats_journey_test.moc"
