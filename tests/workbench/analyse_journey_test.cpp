#include "app/workbench/files/plot_export_dialog.h"
#include "tests/support/suite.h"
#include "tests/workbench/journey.h"
#include "widgets/controls/idle_note.h"
#include "widgets/plots/notes.h"
#include "widgets/plots/rate_lane.h"
#include "widgets/plots/result_lane.h"

#include <QDockWidget>
#include <QLabel>
#include <QPushButton>
#include <QSignalSpy>
#include <QWheelEvent>

namespace selebi::test {

class AnalyseJourneyTest : public QObject {
    Q_OBJECT

    static void turnWheel(Lane& lane, QPointF point, int notches, Qt::KeyboardModifiers keys = {}) {
        QWheelEvent wheel(point, lane.mapToGlobal(point), {}, {0, 120 * notches}, {}, keys,
                          Qt::NoScrollPhase, false);
        QApplication::sendEvent(&lane, &wheel);
    }

    static QStringList idleControls(const Journey& journey) {
        QStringList keys;
        for (const auto* control :
             journey.find<QWidget>("settings").findChildren<ValueControl*>()) {
            keys << (control->isIdle() ? control->objectName() : QString());
        }
        keys.removeAll(QString());
        return keys;
    }

    /// `choose` is given the dialog that asks for the size.
    static QByteArray exportedPlots(Journey& journey, const QString& command, const QString& name,
                                    const std::function<void(QDialog&)>& choose) {
        journey.replies
            .accept([&](QDialog& dialog) {
                choose(dialog);
                await([] { return !Job::anyBusy(); });
            })
            .enter(journey.folder.filePath(name));
        journey.trigger(command);
        journey.settle();
        return bytesOf(journey.folder.filePath(name));
    }

private slots:
    void anyPlotFillsTheWindowAndGoesBack() {
        Journey journey;
        LaneStack& stack = journey.window->lanes();
        const std::vector<Lane*> lanes = stack.shownLanes();
        const QVariantMap arrangement = stack.state();
        const QSignalSpy changes(&stack, &LaneStack::filledChanged);
        for (Lane* lane : lanes) {
            const QSize before = lane->size();
            const std::size_t events = journey.events().size();
            QTest::mouseDClick(lane, Qt::LeftButton, {}, {200, 6});
            journey.settle();
            await([&] { return lane->height() > journey.window->height() * 2 / 3; });
            QVERIFY(stack.shownLanes() == std::vector{lane});
            QVERIFY(!journey.find<QDockWidget>("settings").isVisible());
            QCOMPARE(stack.state(), arrangement);
            lane->findChild<QToolButton*>("fill")->click();
            await([&] { return lane->size() == before; });
            QCOMPARE(journey.events().size(), events);
        }
        QCOMPARE(changes.size(), 2 * std::ssize(lanes));

        auto& nsdgt = journey.find<PictureLane>("nsdgt");
        QTest::mouseClick(&nsdgt, Qt::LeftButton);
        QTest::mouseMove(&nsdgt);
        journey.press(Qt::Key_F, Qt::ShiftModifier);
        await([&] { return nsdgt.picture() && nsdgt.picture()->height > 500; });
        QVERIFY(journey.find<QAction>("fill-window").isChecked());
        journey.press(Qt::Key_Escape);
        QVERIFY(stack.shownLanes() == lanes);
        journey.trigger("fill-window");
        journey.trigger("show-mask");
        QCOMPARE(stack.shownLanes().size(), lanes.size() + 1);
    }

    void spectrogramsZoomAndScrollInFrequency() {
        Journey journey;
        journey.choose("result", "content", "spectrogram");
        auto& lane = journey.find<PictureLane>("dgt");
        const ViewState& view = journey.view();
        const FrequencyAxis whole = view.frequencyAxis();
        const QPointF onTone(400, lane.yOf(whole.heightOf(Journey::toneHz)));
        turnWheel(lane, onTone, 10, Qt::ControlModifier);
        journey.settle();
        const FrequencyAxis zoomed = view.frequencyAxis();
        QVERIFY(view.visible() == view.whole());
        VERIFY_BELOW(zoomed.highestHz / zoomed.bottomHz(), 2);
        VERIFY_BELOW(std::abs(zoomed.hzAt(lane.valueAt(onTone.y())) - Journey::toneHz), 1);
        for (const char* name : {"dgt", "nsdgt", "result"}) {
            const Picture& picture = *journey.find<PictureLane>(name).picture();
            QVERIFY(picture.axis == zoomed);
            // Before the zoom, both lay in one row.
            VERIFY_BELOW(picture.valueAt(21000, 1040) + 25, picture.valueAt(21000, 1000));
        }

        const Position playhead = view.playhead();
        Journey::drag(lane, {20, 40}, {20, 80});
        VERIFY_BELOW(zoomed.bottomHz() * 1.1, view.frequencyAxis().bottomHz());
        QVERIFY(view.playhead() == playhead && view.selection().empty());
        for (int step = 0; step < 60; ++step) {
            journey.press(Qt::Key_Down, Qt::ControlModifier);
        }
        QCOMPARE(view.frequencyAxis().bottomHz(), whole.bottomHz());
        lane.findChild<QToolButton*>("all-frequencies")->click();
        QVERIFY(view.frequencyAxis() == whole);

        journey.press(Qt::Key_G);
        journey.press(Qt::Key_V);
        QCOMPARE(view.frequencyAxis().highestHz, whole.highestHz / 2);
        turnWheel(lane, {20, 60}, 100);
        QCOMPARE(qRound(view.frequencyAxis().highestHz - view.frequencyAxis().bottomHz()), 100);
        QTest::mouseDClick(&lane, Qt::LeftButton, {}, {20, 60});
        journey.press(Qt::Key_V);
        journey.press(Qt::Key_V, Qt::ShiftModifier);
        QVERIFY(view.showsAllFrequencies());
    }

    void aLinearZoomOnTheLowestBassSurvivesALogarithmicAxis() {
        ViewState view;
        view.setDisplay({.logFrequency = false});
        view.setFrequencies(0, 8);
        DisplayOptions display = view.display();
        display.logFrequency = true;
        view.setDisplay(display);
        QCOMPARE(view.frequencyAxis().bottomHz(), FrequencyAxis::lowestLogarithmicHz);
        VERIFY_BELOW(view.frequencyAxis().bottomHz(), view.frequencyAxis().highestHz);
    }

    void axesKeepLabelsApartAtAnyZoom() {
        for (const auto labelled : {hertzAxis, noteAxis}) {
            for (const FrequencyAxis frequencies : {FrequencyAxis{22050},
                                                    {2000, true, 100},
                                                    {500, true, 380},
                                                    {1500, false, 200},
                                                    {96000, true, 9000},
                                                    {80, true, 60}}) {
                for (const int pixels : {80, 200, 900}) {
                    const QList<double> heights = labelled(frequencies, pixels).ticks.keys();
                    QVERIFY2(!heights.isEmpty(),
                             qPrintable(QString::number(frequencies.highestHz)));
                    for (qsizetype index = 1; index < heights.size(); ++index) {
                        VERIFY_BELOW(12, (heights[index] - heights[index - 1]) * pixels);
                    }
                }
            }
        }
    }

    void aNarrowTimeAxisStillHasAScale() {
        for (const double seconds : {0.031, 0.9, 6.1, 13.0, 70.0, 240.0}) {
            QVERIFY(timeAxis(83.9, 83.9 + seconds, 200).ticks.size() >= 2);
        }
    }

    void noteNamesLabelTheAxisAndTheReadout() {
        const FrequencyAxis octave{510, true, 254};
        QCOMPARE(noteAxis(octave, 400).ticks.values().join(' '),
                 "C4 C♯4 D4 D♯4 E4 F4 F♯4 G4 G♯4 A4 A♯4 B4");
        QCOMPARE(noteAxis(octave, 400).ticks.key("A4"), octave.heightOf(440));
        QCOMPARE(pitchText(Journey::toneHz), "B5 +21 ct");

        Journey journey;
        journey.press(Qt::Key_N);
        journey.view().setFrequencies(900, 1150);
        journey.choose("dgt", "content", "long");
        journey.settle();
        auto& lane = journey.find<PictureLane>("dgt");
        QVERIFY(lane.axisTitles().left.startsWith("Pitch"));
        VERIFY_BELOW(lane.picture()->valueAt(21000, 1012) + 20,
                     lane.picture()->valueAt(21000, 1000));
        const QPointF point(400, lane.yOf(journey.view().frequencyAxis().heightOf(1000)));
        QMouseEvent move(QEvent::MouseMove, point, lane.mapToGlobal(point), {}, {}, {});
        QApplication::sendEvent(&lane, &move);
        QVERIFY(journey.find<QLabel>("readout").text().contains("B5 +21 ct"));
    }

    void theResultsTimeLabelsLieBelowItsData() {
        Journey journey;
        auto& lane = journey.find<ResultLane>("result");
        const auto inkIn = [&](const QRect& area) {
            const QImage image = lane.grab(area).toImage();
            int count = 0;
            for (int y = 0; y < image.height(); ++y) {
                for (int x = 0; x < image.width(); ++x) {
                    count += std::abs(qGray(image.pixel(x, y)) - qGray(theme().dimText.rgb())) < 30;
                }
            }
            return count;
        };
        // Between the playhead and the first click the recording is silent.
        const QRect plot = lane.plotArea();
        const int width = qRound(lane.xOf(Position{8000})) - plot.left();
        QCOMPARE(inkIn({plot.left() + 3, plot.bottom() - 14, width, 15}), 0);
        QVERIFY(inkIn({plot.left() + 3, plot.bottom() + 1, width, 14}) > 10);
    }

    void aMethodWithNothingToDoSaysSoAndOffersSelebiPlus() {
        Journey journey;
        const auto& note = *journey.find<QWidget>("settings").findChild<IdleNote*>();
        auto& offer = *note.findChild<QPushButton*>("use-selebi-plus");
        QVERIFY(!note.isVisible() && idleControls(journey).isEmpty());
        const auto retime = [&](const Timing& timing) {
            journey.document().change("Time", [&](Project& project) { project.timing = timing; });
        };
        retime({.factor = 0.8});
        QVERIFY(note.isVisible() &&
                note.text().contains("SELEBI does nothing for hits and is plain PVDR"));
        QVERIFY(idleControls(journey).contains("theta-mag") &&
                idleControls(journey).contains("beta"));
        QVERIFY(!idleControls(journey).contains("window"));
        retime({.factor = 0.8, .pitchSemitones = 7});
        QVERIFY(!note.isVisible() && idleControls(journey).isEmpty());
        retime({.factor = 1, .markers = {{Journey::length / 2, 40000}}});
        QVERIFY(note.text().startsWith("50%") && idleControls(journey).isEmpty());

        retime({.factor = 1.2, .pitchSemitones = -7});
        journey.select("dialga");
        QVERIFY(note.text().contains("DIALGA") && note.text().contains("by 0.67"));
        offer.click();
        QCOMPARE(journey.project().selected()->methodId, "selebi-plus");
        QVERIFY(!note.isVisible());
        journey.trigger("remove");
        journey.select("selebi");
        offer.click();
        QCOMPARE(journey.project().selected()->methodId, "selebi-plus");
        retime({.factor = 1});
        QVERIFY(note.isVisible() && !offer.isVisible());
        QCOMPARE(idleControls(journey).size(), 5);
    }

    void thePlotsFollowTheSwitchToThePapersEvents() {
        Journey journey;
        journey.open(demoPath());
        const CompressionRate& rate = journey.find<RateLane>().rate();
        const auto eventsOnPeaks = [&] {
            return std::ranges::count_if(journey.events(), [&](const Event& event) {
                return std::ranges::count(rate.peaks, event.position, &RatioPeak::position) > 0;
            });
        };
        VERIFY_BELOW(eventsOnPeaks(), 3);
        const std::vector<float> before = journey.find<PictureLane>("nsdgt").picture()->values;
        journey.find<ValueControl>("events-at").findChild<QComboBox*>()->setCurrentIndex(1);
        journey.settle();
        QVERIFY(rate.peaks.size() > 20);
        QCOMPARE(eventsOnPeaks(), std::ssize(rate.peaks));
        QVERIFY(journey.find<PictureLane>("nsdgt").picture()->values != before);
    }

    void plotsAreExportedAtTheChosenSizeWithTitledAxes() {
        Journey journey;
        auto& lane = journey.find<PictureLane>("dgt");
        const QSize onScreen = lane.size();
        int drawnWidth = 0;
        const QImage picture =
            QImage::fromData(exportedPlots(journey, "export-png", "a.png", [&](QDialog& dialog) {
                dialog.findChild<NumberField*>("width")->setValue(3000);
                dialog.findChild<NumberField*>("height")->setValue(900);
                await([] { return !Job::anyBusy(); });
                drawnWidth = lane.picture()->width;
            }));
        QCOMPARE(picture.size(), QSize(3000, 900));
        QVERIFY(drawnWidth > 2600 && !picture.allGray());
        QCOMPARE(lane.size(), onScreen);
        QCOMPARE(lane.picture()->width, lane.plotArea().width());
        for (const Lane* each : journey.window->lanes().shownLanes()) {
            QVERIFY2(each->axisTitles().left.endsWith(')'), qPrintable(each->objectName()));
        }
        QCOMPARE(lane.axisTitles().right, "Level\n(dB)");
        QCOMPARE(journey.find<Lane>("result").axisTitles().bottom, "Time in the result (min:s)");
        // The first title stands in the margin, left of the lanes.
        const QImage margin = picture.copy(0, 0, 30, picture.height());
        QImage blank = margin;
        blank.fill(theme().window);
        QVERIFY(margin != blank);

        const QByteArray pdf = exportedPlots(journey, "export-pdf", "b.pdf", [](QDialog& dialog) {
            dialog.findChild<QComboBox*>("size")->setCurrentText("Column (85 mm wide)");
        });
        QVERIFY(pdf.contains("/Image") && pdf.contains("/Font") && pdf.contains("%%EOF"));
        QVERIFY(pdf.contains("/MediaBox [0 0 241")); // points
        // The size is remembered, and the name decides the kind.
        journey.window->showLayout(Workspace::Layout::Edit);
        QVERIFY(exportedPlots(journey, "export-png", "c.pdf", [](QDialog&) {
                }).contains("/MediaBox [0 0 720"));
    }
};

SELEBI_SUITE(AnalyseJourneyTest)

} // namespace selebi::test

#include "analyse_journey_test.moc"
