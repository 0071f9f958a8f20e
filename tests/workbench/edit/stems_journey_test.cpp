#include "app/workbench/timing/batch_dialog.h"
#include "core/project/project_file.h"
#include "tests/support/suite.h"
#include "tests/workbench/journey.h"

#include <QCheckBox>
#include <QPushButton>
#include <QTableView>

namespace selebi::test {

class StemsJourneyTest : public QObject {
    Q_OBJECT

    static constexpr Position longest = Journey::length + 20000;

    static void addStems(Journey& journey) {
        writeSamples(journey.folder.filePath("bass.wav"), tone(110, longest, testRateHz, 0.1));
        writeSamples(journey.folder.filePath("hiss.wav"), noise(30000, 2));
        journey.replies.enter(R"("bass.wav" "hiss.wav")");
        journey.press(Qt::Key_O, Qt::ControlModifier | Qt::ShiftModifier);
        journey.settle();
    }

    static void pressButtonOf(const Journey& journey, const QString& command) {
        for (QToolButton* button : journey.find<QWidget>("stems").findChildren<QToolButton*>()) {
            if (button->defaultAction()->objectName() == command && button->isVisible()) {
                return QTest::mouseClick(button, Qt::LeftButton);
            }
        }
        QFAIL(qPrintable(command));
    }

    static void runInto(Journey& journey, const BatchDialog& dialog, const QTemporaryDir& folder) {
        journey.replies.enter(folder.path());
        dialog.findChild<QPushButton*>("run")->click();
        journey.settle();
    }

    static AudioBuffer sumIn(const QTemporaryDir& folder) {
        std::vector<std::string> paths;
        for (const QFileInfo& file : QDir(folder.path()).entryInfoList(QDir::Files)) {
            paths.push_back(file.filePath().toStdString());
        }
        return Rendition::original(openPiece(paths).sum()).render();
    }

private slots:
    void stemsFollowTheMarkersAndExportTogether() {
        Journey journey;
        journey.window->showLayout(Workspace::Layout::Edit);
        journey.document().changeTiming("Warp", [](const Timing& /*before*/) {
            return Timing{.factor = 1.2, .markers = {{Journey::hits[1], 33000}}};
        });
        const Project alone = journey.project();
        const Position lastHit = journey.document().timeMap().outputPosition(Journey::hits[2]);
        QVERIFY(!journey.find<QWidget>("stems").isVisible());

        addStems(journey);
        QVERIFY(journey.find<QWidget>("stems").isVisible());
        QCOMPARE(journey.view().whole().end, longest);
        QCOMPARE(journey.document().timeMap().outputPosition(Journey::hits[2]), lastHit);
        QVERIFY(journey.document().isModified());
        const AudioBuffer whole = journey.exported();

        const QTemporaryDir out;
        pressButtonOf(journey, "export-stems");
        auto& dialog = journey.find<BatchDialog>("export-stems");
        runInto(journey, dialog, out);
        dialog.close();
        QCOMPARE(QDir(out.path()).entryList(QDir::Files).size(), 3);
        VERIFY_BELOW(errorDb(whole, sumIn(out)), -60);

        pressButtonOf(journey, "remove-stem-1");
        QCOMPARE(journey.view().whole().end, Journey::length);
        journey.trigger("undo");
        QVERIFY(journey.exported() == whole);
        journey.trigger("undo");
        QVERIFY(journey.project() == alone);
        QVERIFY(!journey.find<QWidget>("stems").isVisible());
    }

    void aSoloIsHeardWithoutAStopAndIsWhatIsExported() {
        Journey journey;
        addStems(journey);
        Player& player = journey.window->playback().player();
        player.setLoudnessMatching(false);
        player.play();
        std::ignore = journey.card->record(player, 8192);
        pressButtonOf(journey, "solo-stem-1");
        journey.settle();
        const AudioBuffer heard = journey.card->record(player, 16384);
        QVERIFY(player.status().playing);
        const AudioBuffer solo = journey.exported();
        const double bassDb = levelDb(tone(110, 8192, testRateHz, 0.1).channel(0));
        VERIFY_BELOW(std::abs(levelDb(solo.channel(1).first(20000)) - bassDb), 1);
        VERIFY_BELOW(largestStep(heard.channel(1).last(8192)), 0.01); // no hiss and no click
        VERIFY_BELOW(bassDb - 12, levelDb(heard.channel(1).last(8192)));

        pressButtonOf(journey, "solo-stem-1");
        pressButtonOf(journey, "mute-stem-0");
        pressButtonOf(journey, "mute-stem-2");
        QVERIFY(journey.exported() == solo);
    }

    void aMissingStemIsNamedKeptAndLocated() {
        Journey journey;
        addStems(journey);
        journey.document().changeTiming("Warp", [](const Timing& /*before*/) {
            return Timing{.factor = 1.2, .markers = {{longest - 5000, longest}}};
        });
        const AudioBuffer whole = journey.exported();
        const QString path = journey.saveProject();
        const Project saved = loadProject(path.toStdString());
        QVERIFY(
            QFile::rename(journey.folder.filePath("bass.wav"), journey.folder.filePath("b.wav")));

        journey.open(path);
        QVERIFY2(journey.notices().contains("bass.wav"), qPrintable(journey.notices()));
        QVERIFY(journey.project().stems == saved.stems && journey.project().timing == saved.timing);
        QVERIFY(!journey.document().isModified());
        QVERIFY(journey.document().timeMap() == saved.timing.timeMap(longest));
        journey.replies.enter(journey.folder.filePath("b.wav"));
        pressButtonOf(journey, "locate-stem-1");
        journey.settle();
        QVERIFY(journey.exported() == whole);
    }

    void anotherRateIsRefusedAndNoStemIsWrittenOver() {
        Journey journey;
        addStems(journey);
        const AudioFile other{"/video.wav", sourceOf(tone(440, 100), 48000)};
        QVERIFY(!journey.document().addStems({&other, 1}));
        QVERIFY2(journey.notices().contains("video.wav"), qPrintable(journey.notices()));
        QCOMPARE(journey.project().stems.size(), 2U);
        QVERIFY_THROWS_EXCEPTION(
            Error, journey.document().refuseOverwritingInputs(journey.folder.filePath("hiss.wav")));
    }

    void aBatchIsBroughtToOneTempo() {
        Journey journey;
        const QTemporaryDir in;
        const QTemporaryDir out;
        writeSamples(in.filePath("bass 90 BPM.wav"), tone(110, 20000));
        writeSamples(in.filePath("drone.wav"), tone(220, 20000, testRateHz, 0.1));
        journey.trigger("batch");
        auto& dialog = journey.find<BatchDialog>("batch");
        dialog.addFiles({in.path()});
        dialog.findChild<QCheckBox*>("to-tempo")->click();
        dialog.findChild<NumberField*>("to-bpm")->setValue(100);
        runInto(journey, dialog, out);
        const QAbstractItemModel& table = *dialog.findChild<QTableView*>()->model();
        QVERIFY(table.index(0, 1).data().toString().contains("Was 90 BPM, from the name"));
        QVERIFY(table.index(1, 1).data().toString().contains("no tempo was found"));
        QCOMPARE(samplesOf(out.filePath("bass 90 BPM.wav")).frameCount(), 18000);

        dialog.findChild<QCheckBox*>("linked")->click();
        dialog.findChild<QPushButton*>("run")->click();
        journey.settle();
        QCOMPARE(samplesOf(out.filePath("drone.wav")).frameCount(), 18000);
    }
};

SELEBI_SUITE(StemsJourneyTest)

} // namespace selebi::test

#include "stems_journey_test.moc"
