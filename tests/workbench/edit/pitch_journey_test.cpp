#include "core/time/pitch_curve.h"
#include "tests/support/pitch_meter.h"
#include "tests/support/suite.h"
#include "tests/workbench/journey.h"
#include "widgets/controls/idle_note.h"
#include "widgets/warping/pitch_lane.h"

#include <QCheckBox>

namespace selebi::test {

class PitchJourneyTest : public QObject {
    Q_OBJECT

    static constexpr Position length = 66150;
    static constexpr double toneHz = 880;
    static constexpr auto controlShift = Qt::ControlModifier | Qt::ShiftModifier;

    static PitchLane& openTone(const Journey& journey) {
        writeSamples(journey.audioPath, tone(toneHz, length));
        journey.press(Qt::Key_1, Qt::ControlModifier);
        journey.open(journey.audioPath);
        return journey.find<PitchLane>();
    }

    static const std::vector<PitchPoint>& curveOf(const Journey& journey) {
        return journey.project().timing.pitchCurve;
    }

    static void doubleClick(PitchLane& lane, PitchPoint point) {
        QTest::mouseDClick(&lane, Qt::LeftButton, {}, lane.handleOf(point).toPoint());
    }

private slots:
    void drawsAGlideAndKeepsIt() {
        Journey journey(Journey::Empty{});
        PitchLane& lane = openTone(journey);
        QVERIFY(!lane.isVisible() && !journey.find<QWidget>("pitch-panel").isVisible());
        journey.press(Qt::Key_P, Qt::ShiftModifier);
        QVERIFY(lane.isVisible());
        QApplication::processEvents(); // which lays it out

        doubleClick(lane, {15000, 0.2});
        doubleClick(lane, {45000, 2.2});
        QCOMPARE(curveOf(journey).size(), 2U);
        const PitchPoint top = curveOf(journey)[1];
        QCOMPARE(top.semitones, 2);
        Journey::drag(lane, lane.handleOf(top), lane.handleOf({top.source + 100, 3.8}));
        QCOMPARE(curveOf(journey)[1], (PitchPoint{top.source, 4}));
        Journey::drag(lane, lane.handleOf({top.source, 4}), lane.handleOf({top.source, 2.5}),
                      Qt::AltModifier);
        VERIFY_BELOW(std::abs(curveOf(journey)[1].semitones - 2.5), 0.15);
        journey.press(Qt::Key_Z, Qt::ControlModifier);
        QCOMPARE(curveOf(journey)[1].semitones, 4);

        const AudioBuffer glide = journey.exported();
        QCOMPARE(glide.frameCount(), length);
        VERIFY_BELOW(std::abs(semitonesAround(glide, 30000, toneHz) - 2), 0.05);
        VERIFY_BELOW(std::abs(semitonesAround(glide, 55000, toneHz) - 4), 0.05);

        const Timing timing = journey.project().timing;
        const QString path = journey.saveProject();
        journey.open(demoPath());
        QVERIFY(!lane.isVisible());
        journey.open(path);
        QCOMPARE(journey.project().timing, timing);
        QVERIFY(lane.isVisible());
        QApplication::processEvents();

        Journey::drag(lane, lane.handleOf({10000, -3}), lane.handleOf({50000, -3}),
                      Qt::ControlModifier);
        QCOMPARE(semitonesAt(curveOf(journey), 45000), -3);
        journey.press(Qt::Key_Z, Qt::ControlModifier);
        QCOMPARE(journey.project().timing, timing);
        doubleClick(lane, curveOf(journey)[0]);
        QCOMPARE(curveOf(journey).size(), 1U);
    }

    void editsPointsFromTheKeyboard() {
        Journey journey(Journey::Empty{});
        PitchLane& lane = openTone(journey);
        for (const Position source : {10000, 30000}) {
            journey.view().seek(source);
            journey.press(Qt::Key_P, controlShift);
        }
        journey.press(Qt::Key_Up, controlShift);
        journey.press(Qt::Key_PageDown, Qt::ControlModifier);
        journey.press(Qt::Key_Comma, Qt::AltModifier);
        journey.press(Qt::Key_F2, Qt::ShiftModifier);
        QVERIFY(journey.find<NumberField>("point-pitch").hasFocus());
        journey.type("point-pitch", "-1.25");
        QCOMPARE(curveOf(journey), (std::vector<PitchPoint>{{10000, -1.25}, {30441, 1}}));
        lane.setFocus();
        journey.press(Qt::Key_Delete);
        QCOMPARE(curveOf(journey), (std::vector<PitchPoint>{{30441, 1}}));
        journey.trigger("delete-pitch-points");
        QVERIFY(curveOf(journey).empty());
    }

    void shiftsASelectionAndThenPlaysLikeTape() {
        Journey journey(Journey::Empty{});
        const PitchLane& lane = openTone(journey);
        journey.view().setSelection({25000, 40000});
        journey.press(Qt::Key_H, controlShift);
        journey.type("selection-shift", "3");
        QVERIFY(lane.isVisible());
        journey.view().setSelection({});
        const AudioBuffer shifted = journey.exported();
        VERIFY_BELOW(std::abs(semitonesAround(shifted, 32000, toneHz) - 3), 0.05);
        QVERIFY(std::ranges::equal(shifted.channel(0).last(15000),
                                   tone(toneHz, length).channel(0).last(15000)));
        journey.press(Qt::Key_Z, Qt::ControlModifier);

        journey.type("times", "2");
        journey.find<QCheckBox>("varispeed").click();
        VERIFY_BELOW(std::abs(semitonesAround(journey.exported(), 60000, toneHz) + 12), 0.05);
        const IdleNote* note = journey.find<QWidget>("edit-panel").findChild<IdleNote*>();
        QVERIFY(note->isVisible() && note->text().contains("the method does nothing"));
        journey.press(Qt::Key_V, controlShift);
        QVERIFY(!journey.find<QCheckBox>("varispeed").isChecked());
        journey.type("formant-shift", "-4");
        QCOMPARE(journey.project().timing.formantSemitones, -4);
    }

    void importsAMapOrSaysWhyNot() {
        Journey journey(Journey::Empty{});
        const PitchLane& lane = openTone(journey);
        QFile file(journey.folder.filePath("map.txt"));
        QVERIFY(file.open(QIODevice::WriteOnly));
        file.write("20000 -2\n");
        file.close();
        journey.replies.enter(file.fileName());
        journey.trigger("import-pitch-map");
        QCOMPARE(curveOf(journey), (std::vector<PitchPoint>{{19999, 0}, {20000, -2}}));
        QVERIFY(lane.isVisible());
        journey.replies.enter(file.fileName()).accept();
        journey.trigger("import-frequency-map");
        QVERIFY(journey.replies.texts().contains("is not a frequency multiplier"));
    }
};

SELEBI_SUITE(PitchJourneyTest)

} // namespace selebi::test

#include "pitch_journey_test.moc"
