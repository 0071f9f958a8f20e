#include "core/methods/method_table.h"
#include "tests/support/suite.h"
#include "tests/workbench/journey.h"
#include "widgets/plots/overview.h"
#include "widgets/plots/rate_lane.h"
#include "widgets/plots/result_lane.h"
#include "widgets/plots/waveform_lane.h"
#include "widgets/plots/windows_lane.h"

#include <QLabel>
#include <QWheelEvent>

namespace selebi::test {

class PlotsJourneyTest : public QObject {
    Q_OBJECT

    /// For how many frames the level at 8 kHz stays within 6 dB of its value on a click.
    static double clickWidth(const Picture& picture, Position click) {
        const auto at = static_cast<double>(click);
        double reach = 0;
        while (picture.valueAt(at + reach, 8000) > picture.valueAt(at, 8000) - 6) {
            reach += 8;
        }
        return 2 * reach;
    }

    static Position loudestPosition(const Waveform& waveform) {
        const auto loudest = std::max_element(
            waveform.columns.begin(), waveform.columns.end(), [](const Extent& a, const Extent& b) {
                return std::max(a.highest, -a.lowest) < std::max(b.highest, -b.lowest);
            });
        return waveform.range.begin + waveform.range.length() *
                                          (loudest - waveform.columns.begin()) /
                                          std::ssize(waveform.columns);
    }

private slots:
    void theNsdgtSqueezesAClickOnTheScaleOfTheDgt() {
        Journey journey;
        journey.type("factor", "4");
        journey.press(Qt::Key_Period);
        journey.press(Qt::Key_Z, Qt::ShiftModifier);
        journey.settle();
        const Picture& dgt = *journey.find<PictureLane>("dgt").picture();
        const Picture& nsdgt = *journey.find<PictureLane>("nsdgt").picture();
        QVERIFY(dgt.range == journey.view().visible());
        VERIFY_BELOW(clickWidth(nsdgt, Journey::hits[0]), 0.6 * clickWidth(dgt, Journey::hits[0]));
        const double calm = Journey::hits[0] + 7000;
        VERIFY_BELOW(
            std::abs(nsdgt.valueAt(calm, Journey::toneHz) - dgt.valueAt(calm, Journey::toneHz)),
            0.5);
        QVERIFY(journey.find<WindowsLane>().showsShapes());
    }

    void aMaskAndThePeaksFollowTheThresholds() {
        Journey journey;
        journey.choose("dgt", "overlay", "both-masks");
        journey.settle();
        const auto& lane = journey.find<PictureLane>("dgt");
        const Picture* spectrogram = lane.picture();
        QCOMPARE(lane.overlay()->valueAt(Journey::hits[1], 8000), 1);
        QCOMPARE(lane.overlay()->valueAt(20000, Journey::toneHz), 0);
        QVERIFY(journey.find<RateLane>().rate().peaks.size() >= 3);
        journey.type("theta-mag", "10");
        journey.settle();
        QCOMPARE(lane.overlay()->valueAt(Journey::hits[1], 8000), 0);
        QVERIFY(journey.find<RateLane>().rate().peaks.empty());
        QCOMPARE(lane.picture(), spectrogram); // which does not depend on them
    }

    void theRiseOfSelebiPlusPassesItsThresholdOnlyAtTheHits() {
        Journey journey;
        journey.press(Qt::Key_3);
        journey.settle();
        const OnsetCurve& curve = journey.find<RateLane>().onsetCurve();
        const auto highestNear = [&](Position position) {
            const Position frame = (position - curve.firstCentre) / curve.hop;
            return std::ranges::max(std::span(curve.rates).subspan(frame - 3, 7));
        };
        VERIFY_BELOW(curve.threshold, highestNear(Journey::hits[1]));
        VERIFY_BELOW(highestNear(Journey::hits[1] + 7000), curve.threshold);
        const double before = curve.threshold;
        journey.type("attack-sensitivity", "30");
        journey.settle();
        VERIFY_BELOW(before, curve.threshold);
        journey.press(Qt::Key_2);
        QVERIFY(curve.rates.empty());
    }

    void theResultLinesUpUnderItsSourceThroughAWarp() {
        Journey journey;
        journey.document().change("Warp", [](Project& project) {
            project.timing.markers = {{Journey::hits[1], 90000}};
            project.timing.trim = Range{5000, Journey::length};
        });
        journey.view().setVisible(Range{Journey::hits[1], Journey::hits[1]}.widened(8000));
        journey.trigger("show-compared");
        journey.settle();
        const auto& result = journey.find<ResultLane>("result");
        VERIFY_BELOW(std::abs(loudestPosition(result.waveform()) - Journey::hits[1]), 150);
        await([&] { return journey.find<ResultLane>("compared").waveform().peak() > 0; });
        journey.choose("result", "content", "short");
        journey.settle();
        VERIFY_BELOW(result.picture()->valueAt(Journey::hits[1] + 5000, 8000) + 30,
                     result.picture()->valueAt(Journey::hits[1], 8000));
    }

    void aResultIsShownEvenIfRenderingWasCancelled() {
        Journey journey;
        journey.type("factor", "12");
        journey.find<QToolButton>("cancel-work").click();
        journey.view().setVisible(Range{Journey::hits[2], Journey::hits[2]}.widened(8000));
        journey.settle();
        const Waveform& result = journey.find<ResultLane>("result").waveform();
        VERIFY_BELOW(std::abs(loudestPosition(result) - Journey::hits[2]), 500);
    }

    void theWheelZoomsAtThePointerAndADragSelects() {
        Journey journey;
        auto& lane = journey.find<PictureLane>("dgt");
        const QPointF point(400, 60);
        const double under = lane.positionAt(point.x());
        QWheelEvent wheel(point, lane.mapToGlobal(point), {}, {0, 360}, {}, {}, Qt::NoScrollPhase,
                          false);
        QApplication::sendEvent(&lane, &wheel);
        VERIFY_BELOW(journey.view().visible().length(), 0.5 * Journey::length);
        VERIFY_BELOW(std::abs(journey.find<RateLane>().positionAt(point.x()) - under), 2);

        const Range dragged{lane.frameAt(300), lane.frameAt(500)};
        Journey::drag(lane, {500, 60}, {300, 60});
        QVERIFY(journey.view().selection() == dragged);
        journey.press(Qt::Key_Z);
        QVERIFY(journey.view().visible() == dragged.widened(dragged.length() / 40));
        auto& overview = journey.window->lanes().overview();
        QTest::mouseClick(&overview, Qt::LeftButton, {}, {overview.width() - 55, 15});
        QCOMPARE(journey.view().visible().end, Journey::length);
    }

    void theReadoutAndTheChannelChoiceTellTheTruth() {
        Journey journey;
        auto& lane = journey.find<PictureLane>("dgt");
        auto& channels = journey.find<QMenu>("channels");
        const auto levelIn = [&](int entry) {
            emit channels.aboutToShow();
            channels.actions()[entry]->trigger();
            journey.settle();
            return lane.picture()->valueAt(20000, Journey::toneHz);
        };
        VERIFY_BELOW(levelIn(2), -120);
        VERIFY_BELOW(std::abs(levelIn(1) - 20 * std::log10(Journey::toneAmplitude)), 1);
        const QPointF point(lane.xOf(22050.0),
                            lane.yOf(journey.view().frequencyAxis().heightOf(Journey::toneHz)));
        QMouseEvent move(QEvent::MouseMove, point, lane.mapToGlobal(point), {}, {}, {});
        QApplication::sendEvent(&lane, &move);
        const QString readout = journey.find<QLabel>("readout").text();
        QVERIFY2(readout.startsWith("0:00.500   1 kHz   −40."), qPrintable(readout));
    }

    void everyMethodGetsItsControlsAndEveryOneOfItsPictures() {
        Journey journey;
        for (const Method& method : allMethods()) {
            journey.select(method.id);
            QCOMPARE(journey.find<QWidget>("settings").findChildren<ValueControl*>().size(),
                     std::ssize(method.parameters));
            auto& lane = journey.find<PictureLane>("nsdgt");
            const auto choices = lane.findChild<ChoiceButton*>("content")->menu()->actions();
            QVERIFY(choices.size() > std::ssize(method.layers));
            for (QAction* choice : choices) {
                choice->trigger();
                journey.settle();
                QVERIFY2(lane.picture() && !std::isnan(lane.picture()->valueAt(30000, 2000)),
                         qPrintable(method.name + choice->text()));
            }
        }
    }

    void aRecordingOfNoFramesOrOfOneCanBeShown() {
        Journey journey;
        for (const Position length : {0, 1}) {
            const QString path = journey.folder.filePath(QString("%1.wav").arg(length));
            writeSamples(path, noise(length));
            journey.open(path);
            QCOMPARE(journey.view().whole().length(), length);
            for (const Qt::Key key : {Qt::Key_Plus, Qt::Key_E, Qt::Key_Right, Qt::Key_Space}) {
                journey.press(key);
            }
            journey.settle();
            QVERIFY(!journey.window->grab().isNull());
            QCOMPARE(journey.exported().frameCount(), 2 * length);
        }
    }
};

SELEBI_SUITE(PlotsJourneyTest)

} // namespace selebi::test

#include "plots_journey_test.moc"
