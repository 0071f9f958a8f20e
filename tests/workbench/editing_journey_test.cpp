#include "tests/support/suite.h"
#include "tests/workbench/journey.h"
#include "widgets/controls/event_table.h"
#include "widgets/plots/rate_lane.h"
#include "widgets/plots/waveform_lane.h"
#include "widgets/plots/windows_lane.h"

#include <QAbstractItemModelTester>
#include <QLabel>
#include <QProcess>

namespace selebi::test {

class EditingJourneyTest : public QObject {
    Q_OBJECT

    static int shortestWindowNear(const Journey& journey, Position position) {
        int shortest = std::numeric_limits<int>::max();
        for (const Frame& frame : journey.find<WindowsLane>().plan()->bands[0].frames) {
            if (std::abs(frame.source - position) < 500) {
                shortest = std::min(shortest, frame.windowLength);
            }
        }
        return shortest;
    }

private slots:
    void opensTunesEditsUndoesSavesReopensAndExports() {
        Journey journey;
        QCOMPARE(journey.project().selected()->methodId, "selebi");
        QCOMPARE(journey.events().size(), Journey::hits.size());
        journey.type("factor", "2,5");
        journey.type("beta", "6");
        const AudioBuffer tuned = journey.exported();
        QCOMPARE(tuned.frameCount(), std::llround(2.5 * Journey::length));

        journey.press(Qt::Key_Period);
        journey.press(Qt::Key_Delete);
        QCOMPARE(journey.events().size(), 2U);
        const AudioBuffer edited = journey.exported();
        QVERIFY(edited != tuned);
        journey.press(Qt::Key_Z, Qt::ControlModifier);
        QVERIFY(journey.exported() == tuned);
        journey.press(Qt::Key_Z, Qt::ControlModifier | Qt::ShiftModifier);

        QVERIFY(journey.window->isWindowModified());
        const QString path = journey.saveProject();
        QVERIFY(!journey.window->isWindowModified());
        const Project saved = journey.project();
        journey.trigger("close");
        QVERIFY(!journey.document().isOpen());
        journey.open(path);
        QVERIFY(journey.project() == saved);
        QCOMPARE(journey.find<ValueControl>("beta").value(), 6);
        QCOMPARE(journey.events().size(), 2U);
        QVERIFY(journey.exported() == edited);

        const QString fromCli = journey.folder.filePath("cli.wav");
        QCOMPARE(QProcess::execute(SELEBI_CLI, {"-q", "--project", path, fromCli}), 0);
        QVERIFY(samplesOf(fromCli) == edited);
    }

    void aDragOfAnEventIsOneStepAndMovesTheWindows() {
        Journey journey;
        auto& lane = journey.find<WaveformLane>();
        const Event first = journey.events()[0];
        QVERIFY(shortestWindowNear(journey, first.position) < 3000);
        const QPointF handle = lane.handleOf(first);
        Journey::drag(lane, handle, handle + QPointF(120, 4));
        journey.settle();
        const Event moved = journey.events()[0];
        QVERIFY(moved.byUser);
        VERIFY_BELOW(std::abs(lane.xOf(moved.position) - handle.x() - 120), 1.5);
        QCOMPARE(shortestWindowNear(journey, first.position), 4096);
        QVERIFY(shortestWindowNear(journey, moved.position) < 3000);
        QCOMPARE(journey.document().undoStack().count(), 1);
        journey.trigger("undo");
        QVERIFY(journey.events()[0] == first);
    }

    void aRateIsDraggedUpAndDown() {
        Journey journey;
        auto& lane = journey.find<RateLane>();
        const Event second = journey.events()[1];
        const QPointF handle = lane.handleOf(second);
        Journey::drag(lane, handle, {handle.x() + 1, lane.yOf(0.2)});
        QCOMPARE(journey.events()[1].position, second.position);
        VERIFY_BELOW(std::abs(journey.events()[1].rate - 0.2), 0.04);
        QCOMPARE(journey.document().undoStack().count(), 1);
    }

    void editsSurviveAChangeOfThresholds() {
        Journey journey;
        auto& lane = journey.find<WaveformLane>();
        QTest::mouseDClick(&lane, Qt::LeftButton, {}, QPoint(qRound(lane.xOf(40000.0)), 50));
        QCOMPARE(journey.events().size(), 4U);
        const Event added = journey.events()[2];
        QVERIFY(added.byUser);
        journey.type("theta-mag", "10");
        journey.settle();
        QVERIFY(journey.events() == std::vector{added});
        journey.trigger("revert-events");
        QVERIFY(journey.events().empty());
    }

    void aDoubleClickLandsOnTheAttackBesideIt() {
        Journey journey;
        journey.press(Qt::Key_A, Qt::ControlModifier);
        journey.press(Qt::Key_Delete, Qt::ShiftModifier);
        QVERIFY(journey.events().empty());
        auto& lane = journey.find<WaveformLane>();
        QTest::mouseDClick(&lane, Qt::LeftButton, {}, {qRound(lane.xOf(Journey::hits[1])) + 2, 50});
        VERIFY_BELOW(std::abs(journey.events().at(0).position - Journey::hits[1]), 20);
    }

    void theTableSwitchesMovesAndSelects() {
        Journey journey;
        auto& table = journey.find<EventTable>();
        const QAbstractItemModelTester tester(table.model());
        const auto cell = [&](int row, int column) { return table.model()->index(row, column); };
        const QRect box = table.visualRect(cell(1, EventModel::Enabled));
        QTest::mouseClick(table.viewport(), Qt::LeftButton, {},
                          {box.left() + 13, box.center().y()});
        QTRY_VERIFY(!journey.events()[1].enabled);
        QCOMPARE(journey.view().selectedEvent(), journey.events()[1].position);
        QCOMPARE(cell(1, EventModel::Origin).data().toString(), "yours");

        table.setCurrentIndex(cell(0, EventModel::Time));
        table.edit(table.currentIndex());
        auto* field = table.findChild<NumberField*>();
        field->selectAll();
        QTest::keyClicks(field, "1.4");
        QTest::keyClick(field, Qt::Key_Return);
        QTRY_COMPARE(journey.events().back().position, Position{61740});
        QCOMPARE(table.currentIndex().row(), 2);
        journey.trigger("delete-event");
        QCOMPARE(table.model()->rowCount(), 2);
    }

    void aDragOfASliderIsOneStepAndResetIsAnother() {
        Journey journey;
        auto& control = journey.find<ValueControl>("prominence");
        auto& slider = *control.findChild<QSlider*>();
        Journey::drag(slider, {slider.width() * 0.5, 7}, {slider.width() * 0.8, 7});
        VERIFY_BELOW(std::abs(journey.project().selected()->settings.values.at("prominence") - 0.8),
                     0.05);
        QCOMPARE(journey.document().undoStack().count(), 1);
        control.findChild<QToolButton*>()->click();
        QVERIFY(journey.project().selected()->settings.values.empty());
        QCOMPARE(journey.document().undoStack().count(), 2);
    }

    void aNumberTypedWithoutEnterCountsForTheNextCommand() {
        Journey journey;
        journey.press(Qt::Key_T);
        journey.press(Qt::Key_3);
        QCOMPARE(journey.exported().frameCount(), 3 * Journey::length);
    }

    void aNumberOutOfRangeChangesNothing() {
        Journey journey;
        for (const char* text : {"50", "0", "0.05"}) {
            journey.type("factor", text);
            QCOMPARE(journey.project().timing.factor, 2);
        }
        QVERIFY(!journey.document().isModified());
        QVERIFY2(journey.notices().contains("from 0.1 to 32"), qPrintable(journey.notices()));
        journey.type("beta", "99");
        QVERIFY(journey.find<QLabel>("readout").text().contains("must be from"));
    }

    void theUsersPresetIsThereAtTheNextStart() {
        {
            Journey journey;
            journey.type("beta", "7");
            QCOMPARE(journey.find<QComboBox>("presets").currentIndex(), -1);
            journey.replies.enter("Mine");
            journey.find<QToolButton>("save-preset").click();
            QCOMPARE(journey.find<QComboBox>("presets").currentText(), "Mine");
        }
        Journey journey;
        auto& presets = journey.find<QComboBox>("presets");
        QTest::keyClick(&presets, Qt::Key_End);
        QCOMPARE(journey.find<ValueControl>("beta").value(), 7);
        journey.replies.click("Delete");
        journey.find<QToolButton>("delete-preset").click();
        QCOMPARE(presets.findText("Mine"), -1);
    }
};

SELEBI_SUITE(EditingJourneyTest)

} // namespace selebi::test

#include "editing_journey_test.moc"
