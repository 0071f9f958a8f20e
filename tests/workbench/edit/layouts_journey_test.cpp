#include "tests/support/suite.h"
#include "tests/workbench/journey.h"
#include "widgets/plots/waveform_lane.h"
#include "widgets/warping/warp_editor.h"

#include <QDockWidget>
#include <QStatusBar>
#include <QTranslator>

namespace selebi::test {

class LayoutsJourneyTest : public QObject {
    Q_OBJECT

    using Layout = Workspace::Layout;

    static void resize(const Driver& driver, QSize size) {
        driver.window->resize(size);
        QTest::qWait(20);
    }

    /// The object names in the menu that a right click brings up. One of them may be clicked.
    static QStringList rightClick(QWidget& widget, QPointF point, const QString& chosen = {}) {
        QStringList names;
        QTimer::singleShot(0, &widget, [&] {
            if (auto* menu = qobject_cast<QMenu*>(QApplication::activePopupWidget())) {
                for (const QAction* action : menu->actions()) {
                    names.append(action->objectName());
                }
                if (const auto index = names.indexOf(chosen); index >= 0 && !chosen.isEmpty()) {
                    // By key, since Qt 6.8 ignores a click from a mouse that has not moved.
                    menu->setActiveAction(menu->actions()[index]);
                    QTest::keyClick(menu, Qt::Key_Return);
                }
                menu->close();
            }
        });
        QTest::mouseClick(&widget, Qt::RightButton, {}, point.toPoint());
        QContextMenuEvent event(QContextMenuEvent::Mouse, point.toPoint(),
                                widget.mapToGlobal(point.toPoint()));
        QApplication::sendEvent(&widget, &event);
        QApplication::processEvents();
        return names;
    }

private slots:
    void theFirstStartPointsToEditAndTheLayoutIsRemembered() {
        {
            const Driver driver;
            driver.window->start();
            driver.settle();
            QCOMPARE(driver.window->currentLayout(), Layout::Analyse);
            QCOMPARE(driver.project().selected()->methodId, "selebi");
            auto& pointer = driver.find<NoticeBar>("edit-pointer");
            QVERIFY(pointer.isVisible());
            pointer.findChildren<QToolButton*>().last()->click();
            QCOMPARE(driver.window->currentLayout(), Layout::Edit);
            QVERIFY(!driver.find<QDockWidget>("settings").isVisible());
            driver.window->close();
        }
        const Driver driver(Driver::Memory::Keep);
        driver.open(demoPath());
        QVERIFY(driver.find<WarpEditor>().isVisible());
        driver.press(Qt::Key_2, Qt::ControlModifier);
        QVERIFY(driver.find<QDockWidget>("settings").isVisible());
        QVERIFY(!driver.find<NoticeBar>("edit-pointer").isVisible());
    }

    void switchingNeverInterruptsTheSound() {
        Journey journey;
        const auto played = [&](const std::vector<Qt::Key>& keys) {
            Player& player = journey.window->playback().player();
            journey.view().seek(0);
            journey.press(Qt::Key_Space);
            std::vector<float> samples;
            for (const Qt::Key key : keys) {
                journey.press(key, Qt::ControlModifier);
                const AudioBuffer block = journey.card->record(player, 16384);
                samples.insert(samples.end(), block.channel(0).begin(), block.channel(0).end());
            }
            journey.press(Qt::Key_Space);
            std::ignore = journey.card->record(player, 4096);
            return samples;
        };
        await([&] { return !journey.window->playback().isRendering(); });
        const auto unswitched = played({Qt::Key_2, Qt::Key_2, Qt::Key_2, Qt::Key_2, Qt::Key_2});
        VERIFY_BELOW(-60, levelDb(unswitched));
        QVERIFY(played({Qt::Key_1, Qt::Key_3, Qt::Key_2, Qt::Key_1, Qt::Key_2}) == unswitched);
    }

    void theLayoutsShareZoomAndSelection() {
        Journey journey;
        journey.view().setVisible({10000, 30000});
        journey.press(Qt::Key_1, Qt::ControlModifier);
        const auto& editor = journey.find<WarpEditor>();
        QCOMPARE(editor.columns().range, (Range{20000, 60000}));
        journey.type("speed", "100");
        QCOMPARE(editor.columns().range, (Range{10000, 30000}));
        journey.press(Qt::Key_0);
        QCOMPARE(editor.columns().range, journey.view().whole());
    }

    void nothingGrowsTheWindow() {
        Journey journey;
        resize(journey, {1024, 600});
        for (QAction* plot : journey.window->lanes().toggles()) {
            plot->setChecked(true);
        }
        for (const char* line : {"one", "two", "three", "four"}) {
            journey.window->warn(QString(line).repeated(80));
        }
        journey.find<QAction>("show-rare").setChecked(true);
        for (const Qt::Key key : {Qt::Key_3, Qt::Key_1, Qt::Key_2}) {
            journey.press(key, Qt::ControlModifier);
            QTest::qWait(20);
            QCOMPARE(journey.window->size(), QSize(1024, 600));
            QVERIFY(journey.window->rect().contains(journey.window->statusBar()->geometry()));
        }
    }

    void theLayoutButtonsStayInSightInANarrowWindow() {
        const Journey journey;
        const QWidget& last =
            *journey.find<QToolBar>().widgetForAction(&journey.find<QAction>("layout-compare"));
        for (const int width : {1280, 1150, 1024, 900, 800, 1366}) {
            resize(journey, {width, 600});
            QVERIFY2(last.isVisible(), qPrintable(QString::number(width)));
        }
        QVERIFY(journey.find<QSlider>("volume").isVisible());
    }

    void thePanelsRecoverFromASmallWindow() {
        Journey journey;
        resize(journey, {1366, 768});
        const auto& settings = journey.find<QDockWidget>("settings");
        const QPoint gap(settings.x() - 1, 300);
        const int firstWidth = settings.width();
        QTest::mousePress(journey.window.get(), Qt::LeftButton, {}, gap);
        QTest::mouseMove(journey.window.get(), gap - QPoint(90, 0));
        QTest::qWait(20); // the gap follows on a timer
        QTest::mouseRelease(journey.window.get(), Qt::LeftButton, {}, gap - QPoint(90, 0));
        QTest::qWait(20);
        const QSize chosen = settings.size();
        QVERIFY(chosen.width() > firstWidth + 60);
        resize(journey, journey.window->minimumSize());
        QVERIFY(settings.width() < chosen.width());
        journey.press(Qt::Key_1, Qt::ControlModifier);
        journey.press(Qt::Key_2, Qt::ControlModifier);
        resize(journey, {1366, 768});
        QCOMPARE(settings.width(), chosen.width());
        VERIFY_BELOW(std::abs(settings.height() - chosen.height()), 4);
    }

    void aFailedPlaySaysWhyAboveThePlots() {
        Journey journey;
        journey.card->setPluggedIn(false);
        await([&] {
            return journey.window->playback().player().device().state == DeviceState::Failed;
        });
        QVERIFY(journey.notices().isEmpty());
        journey.press(Qt::Key_Space);
        await([&] { return journey.notices().startsWith("Nothing can be heard. "); });
        journey.card->setPluggedIn(true);
        journey.press(Qt::Key_Space);
        await([&] { return journey.notices().isEmpty(); });
    }

    void noKeyHasTwoMeaningsAtOnce() {
        const Journey journey;
        for (const Layout layout : {Layout::Edit, Layout::Analyse, Layout::Compare}) {
            journey.window->showLayout(layout);
            QSet<QKeySequence> taken;
            for (const QAction* action : journey.window->findChildren<QAction*>()) {
                const QList<QKeySequence> keys = action->shortcuts();
                const QSet<QKeySequence> own(keys.begin(), keys.end());
                QVERIFY2(!taken.intersects(own), qPrintable(action->text()));
                taken.unite(own);
            }
        }
    }

    void mnemonicsDifferWithinEachMenuInEveryLanguage() {
        QStringList clashes;
        for (const QString language : {"en", "de", "ja"}) {
            QTranslator translator;
            QCOMPARE(translator.load(":/translations/selebi_" + language), language != "en");
            QApplication::installTranslator(&translator);
            const Driver driver;
            for (const QMenu* menu : driver.window->findChildren<QMenu*>()) {
                QMap<QKeySequence, QString> taken;
                for (const QAction* action : menu->actions()) {
                    const QKeySequence key = QKeySequence::mnemonic(action->text());
                    if (!key.isEmpty() && taken.contains(key)) {
                        clashes.append(taken[key] + " / " + action->text());
                    }
                    taken[key] = action->text();
                }
            }
        }
        QVERIFY2(clashes.isEmpty(), qPrintable(clashes.join('\n')));
    }

    void aRightClickOffersWhatSuitsThePlace() {
        Journey journey;
        auto& waveform = journey.find<WaveformLane>();
        QVERIFY(!rightClick(waveform, {300, 50}).contains("delete-event"));
        const QStringList onEvent = rightClick(waveform, waveform.handleOf(journey.events()[1]));
        for (const char* name : {"play-event", "delete-event", "zoom-event", "show-dgt"}) {
            QVERIFY2(onEvent.contains(name), name);
        }
        journey.view().seek(40000);
        journey.press(Qt::Key_W);
        auto& editor = journey.find<WarpEditor>();
        QVERIFY(!rightClick(editor, {300, 400}).contains("delete-marker"));
        const QStringList onMarker = rightClick(editor, editor.handleOf(40000));
        QVERIFY(onMarker.contains("delete-marker"));
        QVERIFY(!onMarker.contains("delete-event"));
    }

    void whatIsChosenInAPlotsMenuIsDoneThere() {
        Journey journey;
        auto& waveform = journey.find<WaveformLane>();
        // NOLINTNEXTLINE(performance-unnecessary-copy-initialization): the clicks change the list
        const std::vector<Event> before = journey.events();
        rightClick(waveform, waveform.handleOf(before[1]), "delete-event");
        journey.settle();
        QCOMPARE(journey.events().size(), before.size() - 1);
        QCOMPARE(journey.events()[1], before[2]);

        rightClick(waveform, waveform.handleOf(before[2]), "zoom-event");
        const Range visible = journey.view().visible();
        QVERIFY(visible.contains(before[2].position) && !visible.contains(before[0].position));

        const QWidget& spectrogram = journey.find<QWidget>("dgt");
        QVERIFY(spectrogram.isVisible());
        rightClick(waveform, {300, 50}, "show-dgt");
        QVERIFY(!spectrogram.isVisible());

        journey.view().seek(before[2].position + 500);
        journey.press(Qt::Key_W);
        QCOMPARE(journey.project().timing.markers.size(), 1U);
        auto& editor = journey.find<WarpEditor>();
        rightClick(editor, editor.handleOf(journey.project().timing.markers[0].source),
                   "delete-marker");
        QVERIFY(journey.project().timing.markers.empty());
    }
};

SELEBI_SUITE(LayoutsJourneyTest)

} // namespace selebi::test

#include "layouts_journey_test.moc"
