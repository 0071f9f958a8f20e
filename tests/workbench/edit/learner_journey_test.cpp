#include "app/workbench/timing/tap_tempo.h"
#include "core/playback/fade.h"
#include "tests/support/suite.h"
#include "tests/support/test_files.h"
#include "tests/workbench/journey.h"
#include "widgets/warping/loop_strip.h"
#include "widgets/warping/warp_editor.h"

#include <QListWidget>

namespace selebi::test {

class LearnerJourneyTest : public QObject {
    Q_OBJECT

    static void startEditing(const Journey& journey) {
        journey.press(Qt::Key_1, Qt::ControlModifier);
        journey.open(journey.audioPath);
    }

    static void keepLoop(const Journey& journey, Range range, const QString& name) {
        journey.view().setSelection(range);
        journey.press(Qt::Key_L, Qt::ControlModifier);
        QTest::keyClicks(journey.window->focusWidget(), name);
        journey.press(Qt::Key_Return);
        await([&] {
            return std::ranges::count(journey.project().loops, name.toStdString(),
                                      &NamedLoop::name);
        });
    }

    static AudioBuffer heard(const Journey& journey, Position frames) {
        return journey.card->record(journey.window->playback().player(), frames);
    }

    static double speedOf(const Journey& journey) { return 100 / journey.project().timing.factor; }

private slots:
    void loopsSlowsTransposesSavesAndReopens() {
        Journey journey;
        startEditing(journey);
        keepLoop(journey, {28000, 52000}, "solo 2");
        keepLoop(journey, {5000, 20000}, "verse");
        QVERIFY(journey.find<WarpEditor>().hasFocus());
        auto& strip = journey.find<LoopStrip>();
        QTest::mouseClick(&strip, Qt::LeftButton, {}, strip.rectOf(1).center().toPoint());
        QCOMPARE(journey.view().selection(), (Range{28000, 52000}));
        QCOMPARE(journey.find<QListWidget>("loops").currentItem()->text(), "solo 2");

        journey.type("speed", "60");
        journey.type("semitones", "-2");
        journey.press(Qt::Key_Space);
        const AudioBuffer played = heard(journey, 50000);
        journey.press(Qt::Key_Space);
        // Playing fades in before the loop's start.
        const Position hit =
            std::llround((Journey::hits[1] - 28000) / 0.6 + fadeSeconds * testRateHz);
        for (const Position lap : {0, 40000}) {
            VERIFY_BELOW(std::abs(loudestIn(played, {lap, lap + 9000}) - lap - hit), 45);
        }
        const auto steady = played.channel(0).subspan(12000, 22050);
        int cycles = 0;
        for (std::size_t index = 1; index < steady.size(); ++index) {
            cycles += steady[index - 1] < 0 && steady[index] >= 0 ? 1 : 0;
        }
        VERIFY_BELOW(std::abs(cycles - Journey::toneHz * std::exp2(-2.0 / 12) / 2), 1.5);

        journey.view().setVisible({20000, 60000});
        journey.view().seek(33333);
        const QString path = journey.saveProject();
        const Project saved = journey.project();
        journey.trigger("close");
        journey.press(Qt::Key_2, Qt::ControlModifier);
        journey.find<QAction>("loop").setChecked(false);
        journey.open(path);
        QVERIFY(journey.project() == saved);
        QVERIFY(!journey.document().isModified());
        QCOMPARE(journey.window->currentLayout(), Workspace::Layout::Edit);
        QCOMPARE(journey.view().selection(), (Range{28000, 52000}));
        QCOMPARE(journey.view().visible(), (Range{20000, 60000}));
        QCOMPARE(journey.view().playhead(), 33333);
        QCOMPARE(journey.find<WarpEditor>().frameAt(Lane::leftMargin), 33333);
        QVERIFY(journey.find<QAction>("loop").isChecked());

        journey.press(Qt::Key_BracketLeft);
        QCOMPARE(journey.view().selection(), (Range{5000, 20000}));
        journey.view().setSelection({5000, 25000});
        journey.trigger("refit-loop");
        QCOMPARE(journey.project().loops[0].range.rounded(), (Range{5000, 25000}));
        journey.trigger("delete-loop");
        QCOMPARE(journey.project().loops.size(), 1U);
        journey.trigger("undo");
        QCOMPARE(journey.project().loops[0].name, "verse");
    }

    void countsInAndRisesAtEachRepeat() {
        Journey journey;
        startEditing(journey);
        journey.type("tempo-from", "240");
        journey.type("speed", "50");
        keepLoop(journey, {22050, 33075}, "lick");
        journey.type("count-in", "1");
        journey.type("rise", "20");
        journey.type("top-speed", "80");
        const int steps = journey.document().undoStack().count();
        journey.view().seek(25000);
        journey.press(Qt::Key_Space);

        // Four clicks at 120 BPM, and then the loop from its start.
        const AudioBuffer played = heard(journey, 4 * 22050 + 20000);
        const auto levelAt = [&](Position at) {
            return levelDb(played.channel(0).subspan(at, 1000));
        };
        for (const Position beat : {0, 1, 2, 3}) {
            VERIFY_BELOW(levelAt(beat * 22050 + 15000) + 40, levelAt(beat * 22050));
        }
        const Position hit = 4 * 22050 + 2 * (Journey::hits[1] - 22050);
        VERIFY_BELOW(std::abs(loudestIn(played, {4 * 22050 + 4000, played.frameCount()}) - hit),
                     45);

        std::vector<double> speeds{speedOf(journey)};
        const PlaybackStatus& status = journey.window->playback().status();
        while (status.laps < 4) {
            std::ignore = heard(journey, 512);
            journey.window->playback().poll();
            QTest::qWait(1);
            if (speedOf(journey) != speeds.back()) {
                speeds.push_back(speedOf(journey));
            }
        }
        QCOMPARE(speeds.size(), 3U);
        QCOMPARE(speeds[1], 70);
        QCOMPARE(speeds[2], 80);
        QCOMPARE(journey.document().undoStack().count(), steps + 1);
        journey.trigger("undo");
        QCOMPARE(speedOf(journey), 50);
    }

    void theMetronomeIsHeardOnTheGridAndNeverExported() {
        Journey journey;
        startEditing(journey);
        journey.press(Qt::Key_K);
        QVERIFY(journey.notices().contains("needs a tempo"));
        journey.type("tempo-from", "120");
        journey.type("speed", "75");
        QVERIFY(journey.notices().isEmpty());
        const AudioBuffer withMetronome = journey.exported();
        journey.press(Qt::Key_Space);
        const AudioBuffer played = heard(journey, 35000);
        const auto levelAt = [&](Position at) {
            return levelDb(played.channel(1).subspan(at, 500));
        };
        VERIFY_BELOW(levelAt(29400 - 600) + 40, levelAt(29400));
        journey.press(Qt::Key_K);
        QVERIFY(journey.exported() == withMetronome);
    }

    void tappingAlongSetsTheTempoAndTheFirstBar() {
        Journey journey;
        startEditing(journey);
        journey.type("speed", "50");
        journey.press(Qt::Key_Space);
        Position played = 0;
        for (const Position hit : Journey::hits) {
            played += heard(journey, 2 * hit + 600 - played).frameCount();
            // A device that is pulled by hand sounds its last block in real time.
            await([&] {
                journey.window->playback().poll();
                return std::abs(2 * journey.view().playhead() - played) < 4;
            });
            journey.press(Qt::Key_B);
        }
        QCOMPARE(journey.find<NumberField>("tempo-from").value(), 133.3);
        QCOMPARE(journey.project().timing.grid.origin, 2 * journey.events()[0].position);
    }

    void tapsAreAveragedAndMayBeLeftOut() {
        TapTempo taps;
        QVERIFY(!taps.tap(1));
        QVERIFY(!taps.tap(10.02));
        QVERIFY(!taps.tap(10.48));
        for (const double seconds : {11.01, 11.49, 12.52, 12.98, 13.5}) {
            std::ignore = taps.tap(seconds);
        }
        const auto beat = taps.tap(14.01);
        QVERIFY(beat.has_value());
        VERIFY_BELOW(std::abs(beat->bpm - 120), 0.3);
        VERIFY_BELOW(std::abs(beat->firstSeconds - 10), 0.01);
        QVERIFY(!taps.tap(3));
    }

    void theSpectrogramShowsTheNotesThatAreHeard() {
        Journey journey;
        startEditing(journey);
        journey.choose("editor", "content", "notes");
        const auto& editor = journey.find<WarpEditor>();
        for (const int semitones : {0, 12, -12}) {
            journey.type("semitones", QString::number(semitones));
            journey.settle();
            const double hz = Journey::toneHz * std::exp2(semitones / 12.0);
            VERIFY_BELOW(editor.picture()->valueAt(40800, 0.8 * hz) + 10,
                         editor.picture()->valueAt(40800, hz));
        }
    }
};

SELEBI_SUITE(LearnerJourneyTest)

} // namespace selebi::test

#include "learner_journey_test.moc"
