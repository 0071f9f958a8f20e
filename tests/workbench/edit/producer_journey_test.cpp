#include "tests/support/suite.h"
#include "tests/support/test_files.h"
#include "tests/workbench/journey.h"
#include "widgets/controls/entry_field.h"
#include "widgets/warping/warp_editor.h"

#include <QCheckBox>
#include <QLabel>

namespace selebi::test {

class ProducerJourneyTest : public QObject {
    Q_OBJECT

    static constexpr double barAt140 = 75600;
    static constexpr double hitSlackFrames = testRateHz / 1000.0;

    static WarpEditor& openInEdit(const Journey& journey, const QString& path) {
        journey.press(Qt::Key_1, Qt::ControlModifier);
        journey.open(path);
        return journey.find<WarpEditor>();
    }

    static QPointF lowAt(const WarpEditor& editor, double output, double offPixels = 0) {
        return {editor.xOf(output) + offPixels, 0.7 * editor.height()};
    }

    static QString textOf(const Journey& journey, const char* field) {
        return journey.find<EntryField>(field).text();
    }

    static double loudestColumnX(const WarpEditor& editor, double fromX, double toX) {
        const std::vector<Extent> columns = editor.shownWaveform().columns;
        const auto at = [&](double x) { return columns.begin() + qRound(x) - Lane::leftMargin; };
        const auto loudest = std::ranges::max_element(at(fromX), at(toX), {}, &Extent::highest);
        return static_cast<double>(loudest - columns.begin() + Lane::leftMargin);
    }

private slots:
    void fitsALoopWarpsItAndExportsOneExactBar() {
        Journey journey(Journey::Empty{});
        WarpEditor& editor = openInEdit(journey, demoPath());
        QCOMPARE(journey.project().timing.factor, 1);
        QCOMPARE(journey.project().selected()->methodId, "selebi-plus");
        QVERIFY(2 * editor.plotArea().height() > journey.window->height());

        journey.type("factor", "140 bpm");
        journey.settle();
        QCOMPARE(journey.project().timing.grid.bpm, 140);
        QCOMPARE(qRound(journey.find<NumberField>("tempo-from").value()), 148);

        // A drag that is three pixels out at each end, where a hit lies beside each line.
        Journey::drag(editor, lowAt(editor, barAt140, 3), lowAt(editor, 2 * barAt140, -3));
        QCOMPARE(textOf(journey, "selection-start"), "2.1.1");
        QCOMPARE(textOf(journey, "selection-length"), "1.0.0");
        QCOMPARE(journey.exported(true).frameCount(), 75600);

        const Position snare =
            std::ranges::min(journey.events(), {}, [&](const Event& event) {
                return std::abs(editor.handleOf(event.position).x() - editor.xOf(1.5 * barAt140));
            }).position;
        const double line = 1.5 * barAt140 + barAt140 / 16;
        Journey::drag(editor, editor.handleOf(snare),
                      {editor.xOf(line) + 2, editor.handleOf(0).y()}, Qt::ControlModifier);
        QCOMPARE(journey.project().timing.markers.size(), 3U);
        QCOMPARE(journey.project().timing.markers[1], (TimePoint{snare, std::llround(line)}));
        QCOMPARE(textOf(journey, "selection-length"), "1.0.0");

        journey.press(Qt::Key_T, Qt::ControlModifier);
        journey.find<QCheckBox>("seamless").click();
        const AudioBuffer bar = journey.exported();
        QCOMPARE(bar.frameCount(), 75600);
        const Position attack = std::llround(line - barAt140);
        const auto levelAt = [&](Position from) {
            return levelDb(bar.channel(0).subspan(from, 400));
        };
        VERIFY_BELOW(levelAt(attack - 500) + 15, levelAt(attack + 50));

        for (const auto& [tempo, frames] :
             {std::pair{"120", 88200}, {"97", 109113}, {"60", 176400}}) {
            journey.type("tempo-to", tempo);
            QCOMPARE(journey.document().analysed()->frameCount(), frames);
        }
    }

    void theSoundMovesUnderThePointerOverAGridThatStandsStill() {
        Journey journey;
        WarpEditor& editor = openInEdit(journey, journey.audioPath);
        journey.type("tempo-from", "120");
        const QPointF from = editor.handleOf(Journey::hits[1]) + QPointF(0, 60);
        const double barX = editor.xOf(44100.0);
        QTest::mousePress(&editor, Qt::LeftButton, {}, from.toPoint());
        for (const int pixels : {20, 41, 85}) {
            QTest::mouseMove(&editor, from.toPoint() + QPoint(pixels, 0));
            // No job has run since: the drag must not wait for one.
            const double x = editor.handleOf(journey.project().timing.markers.at(0).source).x();
            VERIFY_BELOW(std::abs(x - from.x() - pixels), 7);
            VERIFY_BELOW(std::abs(loudestColumnX(editor, from.x() - 50, from.x() + 150) - x), 2.5);
            QCOMPARE(editor.xOf(44100.0), barX);
        }
        QTest::mouseRelease(&editor, Qt::LeftButton, {}, from.toPoint() + QPoint(85, 0));
        journey.press(Qt::Key_Z, Qt::ControlModifier);
        QVERIFY(journey.project().timing.markers.empty());
        QCOMPARE(journey.project().timing.grid.bpm, 120);

        const QPointF end = editor.handleOf(Journey::length);
        Journey::drag(editor, end, {editor.xOf(44100.0), end.y()});
        QCOMPARE(journey.document().timeMap().outputLength(), 44100);
        VERIFY_BELOW(std::abs(editor.handleOf(Journey::length).x() - end.x()), 1);
    }

    void markersMoveByKeyboardAndAreTyped() {
        Journey journey;
        openInEdit(journey, journey.audioPath);
        journey.type("tempo-from", "120");
        const auto& markers = journey.project().timing.markers;
        journey.press(Qt::Key_Period);
        journey.press(Qt::Key_Period);
        const Position hit = journey.events()[1].position;
        journey.press(Qt::Key_Right, Qt::AltModifier);
        QCOMPARE(markers.at(0), (TimePoint{hit, hit + 44}));
        QVERIFY(journey.project().edits.empty());
        journey.press(Qt::Key_Right, Qt::ControlModifier);
        QCOMPARE(textOf(journey, "pin-output"), "1.2.3");
        journey.press(Qt::Key_Left, Qt::ControlModifier);
        QCOMPARE(textOf(journey, "pin-output"), "1.2.2");

        journey.press(Qt::Key_F2);
        QVERIFY(journey.find<EntryField>("pin-output").hasFocus());
        journey.type("pin-output", "1.3");
        const AudioBuffer result = journey.exported();
        VERIFY_BELOW(std::abs(loudestIn(result, {41000, 47000}) - 44100), hitSlackFrames);
        journey.type("pin-output", "0:00.8");
        journey.type("pin-source", "0.6");
        QCOMPARE(markers, (std::vector<TimePoint>{{26460, 35280}}));
        journey.type("pin-output", "1.9");
        QVERIFY(journey.notices().contains("1.9"));
        journey.press(Qt::Key_Delete);
        QVERIFY(markers.empty());
        QCOMPARE(journey.events().size(), 3U);
    }

    void edgesSnapAreDraggedAndAreTyped() {
        Journey journey;
        WarpEditor& editor = openInEdit(journey, journey.audioPath);
        const auto hit = [&](int index) { return journey.events()[index].position; };
        const auto beside = [&](int index) {
            return lowAt(editor, static_cast<double>(hit(index)), 4);
        };
        Journey::drag(editor, beside(0), beside(1));
        QCOMPARE(journey.view().selection(), (Range{hit(0), hit(1)}));
        Journey::drag(editor, lowAt(editor, static_cast<double>(hit(1))), beside(2));
        QCOMPARE(journey.view().selection(), (Range{hit(0), hit(2)}));
        Journey::drag(editor, lowAt(editor, static_cast<double>(hit(2))), beside(1),
                      Qt::AltModifier);
        QVERIFY(journey.view().selection().end > hit(1) + 100);

        journey.view().seek(40000);
        journey.press(Qt::Key_W);
        journey.press(Qt::Key_Escape);
        Journey::drag(editor, beside(0), lowAt(editor, 40000, -5));
        QCOMPARE(journey.view().selection(), (Range{hit(0), 40000}));

        journey.type("factor", "3.7");
        journey.type("selection-start", "0:01.1");
        journey.type("selection-length", "250 ms");
        QCOMPARE(journey.exported(true).frameCount(), 11025);
        journey.type("selection-length", "1 bar");
        QVERIFY(journey.notices().contains("set the tempo first"));
        journey.type("tempo-from", "518");
        QVERIFY(journey.notices().isEmpty());
        journey.type("selection-start", "2");
        journey.type("selection-length", "1 bar");
        QCOMPARE(textOf(journey, "selection-end"), "3.1.1");
        QCOMPARE(journey.exported(true).frameCount(), 75600);
        journey.type("selection-end", "1");
        QVERIFY(journey.notices().contains("must end after"));
        journey.press(Qt::Key_T, Qt::ControlModifier);
        QCOMPARE(journey.exported().frameCount(), 75600);
        QCOMPARE(journey.exported(true).frameCount(), 75600);
    }

    void theToolbarTakesEveryWayOfSayingIt_data() {
        QTest::addColumn<QString>("typed");
        QTest::addColumn<Position>("frames");
        for (const auto& [typed, frames] :
             std::initializer_list<std::pair<const char*, Position>>{{"3", 198450},
                                                                     {"x1,5", 99225},
                                                                     {"0.5x", 33075},
                                                                     {"60%", 110250},
                                                                     {"200 %", 33075},
                                                                     {"60 BPM", 132300},
                                                                     {"240bpm", 33075},
                                                                     {"0:30", 1323000},
                                                                     {"2.5 s", 110250},
                                                                     {"3:30", 66150},
                                                                     {"0%", 66150},
                                                                     {"fast", 66150}}) {
            QTest::newRow(typed) << QString(typed) << frames;
        }
    }

    void theToolbarTakesEveryWayOfSayingIt() {
        QFETCH(QString, typed);
        QFETCH(Position, frames);
        Journey journey;
        openInEdit(journey, journey.audioPath);
        journey.type("tempo-from", "120");
        journey.type("factor", typed);
        QCOMPARE(journey.document().timeMap().outputLength(), frames);
        QCOMPARE(journey.notices().isEmpty(), frames != Journey::length);
    }

    void halvesAndDoublesTheTempoAndLeavesTheSound() {
        Journey journey;
        openInEdit(journey, journey.audioPath);
        journey.press(Qt::Key_Q);
        QVERIFY(journey.notices().contains("set the tempo first"));
        journey.type("tempo-from", "100");
        QVERIFY(journey.notices().isEmpty());
        journey.type("speed", "80");
        journey.trigger("double-tempo");
        QCOMPARE(journey.find<NumberField>("tempo-from").value(), 200);
        QCOMPARE(journey.find<NumberField>("tempo-to").value(), 160);
        journey.trigger("halve-tempo");
        journey.trigger("halve-tempo");
        QCOMPARE(journey.find<NumberField>("tempo-to").value(), 40);
        QCOMPARE(journey.project().timing.factor, 1.25);
        journey.view().seek(Journey::length / 2 + 22050);
        QCOMPARE(journey.find<QLabel>("bar-clock").text(), "1.2.1");
        QCOMPARE(journey.find<QLabel>("clock").text(), "0:01.563");
    }
};

SELEBI_SUITE(ProducerJourneyTest)

} // namespace selebi::test

#include "producer_journey_test.moc"
