#include "tests/support/suite.h"
#include "tests/workbench/journey.h"
#include "widgets/controls/candidate_strip.h"
#include "widgets/controls/level_meter.h"

#include <QAccessible>
#include <QLabel>
#include <QTreeWidget>

namespace selebi::test {

class ComparingJourneyTest : public QObject {
    Q_OBJECT

    static AudioBuffer played(const Journey& journey, Position frameCount) {
        AudioBuffer sound = journey.card->record(journey.window->playback().player(), frameCount);
        journey.window->playback().poll();
        return sound;
    }

    /// After the fade with which playing starts.
    static AudioBuffer middleOf(const AudioBuffer& sound) {
        AudioBuffer part(sound.channelCount(), 28000);
        part.copy(sound, {2000, 30000}, 0);
        return part;
    }

private slots:
    void spacePlaysWhatExportWritesEvenFromAField() {
        Journey journey;
        journey.press(Qt::Key_M);
        journey.type("beta", "5");
        const AudioBuffer exported = journey.exported();
        journey.find<ValueControl>("beta").field()->setFocus();
        journey.press(Qt::Key_Space);
        QVERIFY(middleOf(played(journey, 30000)) == middleOf(exported));
        VERIFY_BELOW(std::abs(journey.view().playhead() - 15000), 1500);
        QVERIFY(journey.find<LevelMeter>().levelsDb()[0] > -50);
        journey.press(Qt::Key_Space);
        QVERIFY(!journey.window->playback().status().playing);
    }

    void keysAndClicksSelectAndFlip() {
        Journey journey;
        const auto heard = [&] { return journey.window->playback().status().selected; };
        const int second = journey.project().candidates[1].id;
        journey.press(Qt::Key_3);
        QCOMPARE(heard(), second);
        journey.press(Qt::Key_1);
        QCOMPARE(heard(), originalTrack);
        QVERIFY(journey.find<QWidget>("settings").findChildren<ValueControl*>().isEmpty());
        journey.press(Qt::Key_X);
        QCOMPARE(heard(), second);
        QTest::mouseClick(journey.window->findChildren<CandidateChip*>()[1], Qt::LeftButton);
        QCOMPARE(heard(), journey.project().candidates[0].id);
        QVERIFY(!journey.document().isModified());
    }

    void duplicatesRenamesRemovesAndAddsAnOutsideFile() {
        Journey journey;
        const Project first = journey.project();
        journey.press(Qt::Key_D, Qt::ControlModifier);
        journey.type("beta", "8");
        journey.replies.enter("<i>β & 8");
        journey.trigger("rename");
        QCOMPARE(journey.project().selected()->name, "<i>β & 8");
        QVERIFY(journey.project().candidates[0].settings.values.empty());

        const QString outside = journey.folder.filePath("other.wav");
        const AudioBuffer other = noise(2 * Journey::length, 2);
        writeSamples(outside, other);
        journey.replies.enter(outside);
        journey.trigger("add-file");
        journey.settle();
        QVERIFY(journey.exported() == other);
        QVERIFY(journey.find<QToolButton>("match-button").text().contains("−"));
        journey.trigger("remove");
        QCOMPARE(journey.project().candidates.size(), first.candidates.size() + 1);
        while (journey.document().undoStack().canUndo()) {
            journey.trigger("undo");
        }
        QVERIFY(journey.project() == first);
    }

    void loopsTheSelectionAndPlaysAroundAnEvent() {
        Journey journey;
        Journey::drag(journey.find<Lane>("dgt"), {300, 60}, {400, 60});
        journey.press(Qt::Key_L);
        journey.press(Qt::Key_Space);
        std::ignore = played(journey, 5 * journey.view().selection().length());
        QVERIFY(journey.view().selection().contains(journey.view().playhead()));

        journey.view().selectEvent(journey.events()[2].position);
        journey.press(Qt::Key_P);
        std::ignore = played(journey, 8192);
        QVERIFY((
            Range{Journey::hits[2] - 11100, Journey::hits[2]}.contains(journey.view().playhead())));
    }

    void theVolumeTurnsDownAndMutes() {
        Journey journey;
        journey.press(Qt::Key_1);
        journey.find<QSlider>("volume").setValue(-20);
        await([&] { return !journey.window->playback().isRendering(); });
        journey.press(Qt::Key_Space);
        const double sourceDb = levelDb(middleOf(samplesOf(journey.audioPath)).channel(0)) -
                                journey.window->playback().status().headroomDb;
        VERIFY_BELOW(std::abs(levelDb(middleOf(played(journey, 30000)).channel(0)) - sourceDb + 20),
                     0.1);
        journey.trigger("mute");
        VERIFY_BELOW(levelDb(middleOf(played(journey, 30000)).channel(0)), -120);
    }

    void theViewFollowsThePlayhead() {
        Journey journey;
        journey.view().setVisible({0, 8000});
        journey.press(Qt::Key_Space);
        std::ignore = played(journey, 30000);
        QVERIFY(journey.view().visible().begin > 8000);
        QVERIFY(journey.view().visible().contains(journey.view().playhead()));
    }

    void aMissingDeviceIsExplainedAndCanBeRetried() {
        Journey journey;
        const auto& sound = journey.find<QLabel>("sound");
        journey.card->setPluggedIn(false);
        journey.press(Qt::Key_Space);
        await([&] { return journey.find<QToolButton>("retry-device").isVisible(); });
        QVERIFY(sound.isVisible() && !sound.text().isEmpty());
        journey.card->setPluggedIn(true);
        journey.find<QToolButton>("retry-device").click();
        await([&] { return !sound.isVisible(); });
    }

    void everyControlHasANameAndEveryShortcutOneCommand() {
        Journey journey;
        for (QWidget* widget : journey.window->findChildren<QWidget*>()) {
            if (widget->isVisible() && widget->focusPolicy() != Qt::NoFocus &&
                !widget->focusProxy()) {
                QVERIFY2(!QAccessible::queryAccessibleInterface(widget)
                              ->text(QAccessible::Name)
                              .isEmpty(),
                         widget->metaObject()->className());
            }
        }
        QSet<QKeySequence> taken;
        for (const QAction* action : journey.window->findChildren<QAction*>()) {
            for (const QKeySequence& keys : action->shortcuts()) {
                QVERIFY2(!taken.contains(keys), qPrintable(keys.toString()));
                taken.insert(keys);
            }
        }
        journey.replies.accept([](QDialog& dialog) {
            QCOMPARE(
                dialog.findChild<QTreeWidget*>()->findItems("Space", Qt::MatchRecursive, 1).size(),
                1);
        });
        journey.press(Qt::Key_F1);
    }
};

SELEBI_SUITE(ComparingJourneyTest)

} // namespace selebi::test

#include "comparing_journey_test.moc"
