#include "app/workbench/files/recovery.h"
#include "app/workbench/shell/language.h"
#include "app/workbench/shell/questions.h"
#include "core/files/atomic_file.h"
#include "core/project/project_file.h"
#include "tests/support/suite.h"
#include "tests/workbench/journey.h"

#include <QDockWidget>
#include <QFileDialog>
#include <QFileSystemModel>
#include <QLabel>
#include <QLineEdit>
#include <QMimeData>
#include <QPushButton>
#include <QStandardPaths>

namespace selebi::test {

class FilesJourneyTest : public QObject {
    Q_OBJECT

    static QDir recoveryFolder() {
        return {QStandardPaths::writableLocation(QStandardPaths::AppDataLocation) + "/recovery"};
    }

private slots:
    void theFirstStartOpensTheDrumLoopAndLaterOnesOfferIt() {
        {
            const Driver first;
            first.window->start();
            first.settle();
            QVERIFY(first.window->windowTitle().startsWith("drum-loop.flac"));
            QVERIFY(first.events().size() > 20);
        }
        const Driver second(Driver::Memory::Keep);
        second.window->start();
        QVERIFY(!second.document().isOpen());
        for (QPushButton* button : second.window->findChildren<QPushButton*>()) {
            if (button->isVisible() && button->text() == "Tabla") {
                button->click();
            }
        }
        await([&] { return second.document().isOpen(); });
        QVERIFY(second.find<QDockWidget>("settings").isVisible());
    }

    void asksBeforeDiscarding() {
        Journey journey;
        journey.type("factor", "3");
        journey.replies.click("Cancel");
        QVERIFY(!journey.window->close());
        QVERIFY(journey.replies.texts().startsWith("Save your changes as a new project?"));
        journey.replies.click("Save").click("Cancel");
        journey.open(demoPath());
        QCOMPARE(journey.project().timing.factor, 3);
        journey.replies.click("Discard");
        QVERIFY(journey.window->close());
    }

    void recoversWhatACrashLeft() {
        const QTemporaryDir kept;
        {
            Journey journey;
            journey.open(demoPath());
            journey.type("factor", "1.25");
            await([] { return !recoveryFolder().entryList({"*.selebi"}).isEmpty(); });
            QVERIFY(!Recovery::findRemains()); // its window is still open
            for (const QFileInfo& file : recoveryFolder().entryInfoList({"*.selebi", "*.note"})) {
                QVERIFY(QFile::copy(file.filePath(), kept.filePath(file.fileName())));
            }
        }
        QVERIFY(recoveryFolder().isEmpty());
        for (const QFileInfo& file : QDir(kept.path()).entryInfoList(QDir::Files)) {
            QVERIFY(QFile::copy(file.filePath(), recoveryFolder().filePath(file.fileName())));
        }
        const Driver driver;
        Replies replies;
        replies.click("Recover");
        driver.window->start();
        driver.settle();
        QVERIFY(replies.texts().contains("drum-loop.flac"));
        QCOMPARE(driver.project().timing.factor, 1.25);
        QVERIFY(driver.window->isWindowModified());
        QCOMPARE(recoveryFolder().entryList({"*.selebi"}).size(), 1);
        replies.enter(driver.folder.filePath("saved"));
        driver.trigger("save");
        QVERIFY(QFile::exists(driver.folder.filePath("saved.selebi")));
        QVERIFY(recoveryFolder().isEmpty());
    }

    void savingAndTheCopyForACrashHoldTheViewAsItIsNow() {
        Journey journey;
        const ProjectView view{"analyse", {100, 200}, {0, 5000}, 150};
        journey.document().setViewSource([view] { return ProjectView(view); });
        journey.type("factor", "3");
        await([] { return !recoveryFolder().entryList({"*.selebi"}).isEmpty(); });
        const QString copy = recoveryFolder().entryInfoList({"*.selebi"}).first().filePath();
        QVERIFY(loadProject(copy.toStdString()).view == view);
        QVERIFY(loadProject(journey.saveProject().toStdString()).view == view);
    }

    void asksWhereMovedAudioWent() {
        Journey journey;
        journey.type("factor", "3");
        const QString project = journey.saveProject();
        journey.trigger("close");
        const QString moved = journey.folder.filePath("moved.wav");
        QVERIFY(QFile::rename(journey.audioPath, moved));
        journey.replies.click("Locate…").enter(moved);
        journey.open(project);
        QCOMPARE(journey.project().audioPath, moved.toStdString());
        QCOMPARE(journey.project().timing.factor, 3);
        QVERIFY(journey.document().isModified());

        journey.replies.click("Discard");
        journey.trigger("close");
        QVERIFY(journey.replies.texts().contains("the project work.selebi?"));
        QVERIFY(journey.window->close()); // with no further question
    }

    void warnsOfAnotherRecordingInPlaceOfTheProjects() {
        Journey journey;
        const QString project = journey.saveProject();
        journey.trigger("close");
        const QString other = journey.folder.filePath("other.wav");
        const QString moved = journey.folder.filePath("moved.wav");
        writeSamples(other, noise(Journey::length, 2));
        QVERIFY(QFile::rename(journey.audioPath, moved));
        journey.replies.click("Locate…").enter(other).click("Locate Another…").enter(moved);
        journey.open(project);
        QVERIFY(journey.replies.texts().contains("other.wav does not seem to be"));
        QCOMPARE(journey.project().audioPath, moved.toStdString());

        journey.replies.click("Discard").click("Locate…").enter(other).click("Use It Anyway");
        journey.open(project);
        QCOMPARE(journey.project().audioPath, other.toStdString());
        journey.trigger("save");
        journey.open(project);
        QCOMPARE(journey.notices(), "");

        journey.trigger("close");
        writeSamples(other, noise(30000, 2));
        journey.open(project);
        QVERIFY(journey.notices().contains("has changed since"));
    }

    void aRecordingTooShortForTheMarkersIsNotOffered() {
        Journey journey;
        const QString path = journey.folder.filePath("old.selebi");
        Project old = journey.project();
        old.audioPath = journey.folder.filePath("gone.wav").toStdString();
        old.timing.markers = {{200000, 300000}};
        old.recording.reset();
        saveProject(old, path.toStdString());
        journey.replies.click("Locate…").enter(journey.audioPath).click("Cancel");
        journey.open(path);
        QVERIFY(journey.replies.texts().contains("do not fit it"));
        QVERIFY(journey.document().projectPath().isEmpty());
    }

    void aTypedExtensionIsNeverDoubled() {
        Journey journey;
        const auto exportFlacAs = [&](const QString& name, const QString& answer = {}) {
            journey.replies
                .accept([](QDialog& dialog) {
                    dialog.findChild<QComboBox*>("container")->setCurrentText("FLAC");
                })
                .enter(journey.folder.filePath(name));
            if (!answer.isEmpty()) {
                journey.replies.click(answer);
            }
            journey.trigger("export");
            journey.settle();
        };
        exportFlacAs("a.wav");
        QVERIFY(bytesOf(journey.folder.filePath("a.wav")).startsWith("RIFF"));
        QVERIFY(journey.notices().contains("as WAV and not as FLAC"));
        exportFlacAs("b.AIF");
        QVERIFY(bytesOf(journey.folder.filePath("b.AIF")).startsWith("FORM"));
        exportFlacAs("c.m4a", "Write It");
        exportFlacAs("c.", "Replace");
        exportFlacAs("d 1.5");
        exportFlacAs("e.m4a", "Cancel");
        journey.replies.enter(journey.folder.filePath("f.wav")).click("Write It");
        journey.trigger("save");
        QCOMPARE(QDir(journey.folder.path()).entryList({"[a-f]*"}, QDir::Files),
                 QStringList({"a.wav", "b.AIF", "c.flac", "d 1.5.flac", "f.selebi"}));

        QString suggested;
        journey.replies.accept([&](QDialog& dialog) {
            auto& files = dynamic_cast<QFileDialog&>(dialog);
            suggested = QFileInfo(files.selectedFiles().value(0)).fileName();
        });
        std::ignore = askForFileToWrite(journey.window.get(), {}, "results.csv", "CSV", {"csv"});
        QCOMPARE(suggested, "results.csv");
    }

    void dialogsListExtensionsInAnyLetterCase() {
        Journey journey;
        const QString loud = journey.folder.filePath("LOUD.WAV");
        QVERIFY(QFile::copy(journey.audioPath, loud));
        QStringList patterns;
        journey.replies.accept([&](QDialog& dialog) {
            // As a desktop's own dialog takes them: by case.
            patterns = dialog.findChild<QFileSystemModel*>()->nameFilters();
            dialog.findChild<QLineEdit*>("fileNameEdit")->setText(loud);
        });
        journey.trigger("open");
        journey.settle();
        QCOMPARE(journey.project().audioPath, loud.toStdString());
        const auto isListed = [&](const QString& name) {
            return std::ranges::any_of(patterns, [&](const QString& pattern) {
                return QRegularExpression::fromWildcard(pattern, Qt::CaseSensitive)
                    .match(name)
                    .hasMatch();
            });
        };
        for (const char* name : {"a.wav", "a.WAV", "a.Flac", "a.mP3", "a.W64", "a.SELEBI"}) {
            QVERIFY2(isListed(name), name);
        }
        QVERIFY(!isListed("a.txt"));
    }

    void aLanguageWithoutAFontIsNamedInWordsThatCanBeRead() {
        QMenu menu;
        offerLanguages(menu, {});
        const QAction& japanese = *menu.actions().last();
        const bool hasFont = QFontMetrics(menu.font()).inFont(u'語');
        QCOMPARE(japanese.isEnabled(), hasFont);
        QCOMPARE(japanese.text().left(3), hasFont ? "日本語" : "Jap");
    }

    void aBadFileGetsAMessageAndChangesNothing() {
        Journey journey;
        const QString good = QString::fromUtf8(bytesOf(journey.saveProject()));
        const Project before = journey.project();
        const QString newer =
            QString(good).replace(QRegularExpression(R"("version": *\d+)"), R"("version": 999)");
        for (const auto& [name, text] : {std::pair{"newer.selebi", newer},
                                         {"cut.selebi", good.left(60)},
                                         {"words.wav", "Not a recording"}}) {
            const QString path = journey.folder.filePath(name);
            writeFile(path.toStdString(), text.toStdString());
            journey.replies.click("OK");
            journey.open(path);
            QVERIFY2(journey.replies.texts().contains(name), qPrintable(journey.replies.texts()));
            QCOMPARE(bytesOf(path), text.toUtf8());
            QVERIFY(journey.project() == before);
        }
    }

    void exportsASelectionAndAnotherFormat() {
        Journey journey;
        const AudioBuffer whole = journey.exported();
        journey.view().setSelection({10000, 30000});
        AudioBuffer part(2, 40000);
        part.copy(whole, {20000, 60000}, 0);
        QVERIFY(journey.exported(true) == part);

        journey.replies
            .accept([](QDialog& dialog) {
                dialog.findChild<QComboBox*>("container")->setCurrentText("FLAC");
                dialog.findChild<QComboBox*>("encoding")->setCurrentText("16-bit");
            })
            .enter(journey.folder.filePath("short"));
        journey.trigger("export");
        journey.settle();
        const AudioFormat written =
            openAudioFile(journey.folder.filePath("short.flac").toStdString()).format;
        QVERIFY((written == AudioFormat{Container::Flac, Encoding::Int16}));
    }

    void exportShowsThePeakStartsOnLimitingAndTheProjectKeepsTheChoice() {
        Journey journey;
        AudioBuffer audio = tone(440, 88200, testRateHz, 0.25);
        mixInto(audio, tone(440, 4410, testRateHz, 1.75), 44100);
        const QString path = journey.folder.filePath("loud.wav");
        writeSamples(path, audio);
        journey.open(path);
        journey.type("factor", "1");
        journey.view().setSelection({0, 30000});
        QStringList shown;
        int count = 0;
        // Gives the level of the quiet part, against the source's.
        const auto exportWith = [&](std::optional<int> choice) {
            const QString written = journey.folder.filePath(QString("%1.flac").arg(++count));
            journey.replies
                .accept([&](QDialog& dialog) {
                    dialog.findChild<QComboBox*>("container")->setCurrentText("FLAC");
                    auto* peaks = dialog.findChild<QComboBox*>("peaks");
                    peaks->setCurrentIndex(choice.value_or(peaks->currentIndex()));
                    shown.clear();
                    for (const int part : {1, 0}) {
                        dialog.findChild<QComboBox*>("part")->setCurrentIndex(part);
                        const auto* peak = dialog.findChild<QLabel*>("peak");
                        await([&] { return peak->text().contains(QRegularExpression("dB(,|$)")); });
                        shown << peak->text();
                    }
                    shown << dialog.findChild<QLabel*>("outcome")->text();
                })
                .enter(written);
            journey.trigger("export");
            journey.settle();
            return levelDb(samplesOf(written).channel(0).first(30000)) -
                   levelDb(audio.channel(0).first(30000));
        };
        VERIFY_BELOW(std::abs(exportWith({})), 0.01);
        QCOMPARE(shown.first(2), QStringList({"−12.0 dB", "+6.0 dB, above full scale"}));
        QVERIFY(journey.notices().contains("Peaks were turned down"));
        VERIFY_BELOW(std::abs(exportWith(1) + 6.02), 0.05);
        QCOMPARE(shown.last(), "The whole file becomes 6.0 dB quieter.");
        journey.press(Qt::Key_1); // the original
        VERIFY_BELOW(std::abs(exportWith(2)), 0.01);
        QCOMPARE(shown[1], "+6.0 dB, above full scale");
        QVERIFY(journey.notices().contains("were clipped"));

        const std::string saved = journey.saveProject().toStdString();
        Project project = loadProject(saved);
        QVERIFY(project.peaks == PeakHandling::Clip);
        project.peaks.reset(); // as an earlier release wrote it
        saveProject(project, saved);
        journey.open(QString::fromStdString(saved));
        journey.view().setSelection({0, 30000});
        VERIFY_BELOW(std::abs(exportWith({}) + 6.02), 0.05);
        QVERIFY(!journey.document().isModified());
    }

    void aRecordingOpenedInEditStartsUnchangedOnSelebiPlus() {
        Journey journey;
        const QString project = journey.saveProject();
        journey.window->showLayout(Workspace::Layout::Edit);
        journey.open(demoPath());
        QCOMPARE(journey.project().timing.factor, 1);
        QCOMPARE(journey.project().selected()->methodId, "selebi-plus");
        QVERIFY(!journey.document().isModified());
        journey.open(project);
        QCOMPARE(journey.project().timing.factor, 2);
        QCOMPARE(journey.project().selected()->methodId, "selebi");
    }

    void aCancelledExportLeavesNoFileAndTheSourceIsNeverOverwritten() {
        Journey journey;
        const QByteArray source = bytesOf(journey.audioPath);
        journey.replies.accept().enter(journey.audioPath).click("Yes").click("OK");
        journey.trigger("export");
        journey.settle();
        QCOMPARE(bytesOf(journey.audioPath), source);

        journey.type("factor", "32");
        journey.replies.accept().enter(journey.folder.filePath("long.wav"));
        journey.trigger("export");
        journey.find<QToolButton>("cancel-work").click();
        journey.window.reset();
        await([&] {
            return QDir(journey.folder.path()).entryList(QDir::Files | QDir::Hidden).size() == 1;
        });
    }

    void exportsEvents() {
        Journey journey;
        const auto written = [&](const QString& command, const QString& name) {
            journey.replies.enter(journey.folder.filePath(name));
            journey.trigger(command);
            journey.settle();
            return bytesOf(journey.folder.filePath(name));
        };
        const QByteArray csv = written("export-csv", "events.csv");
        for (const Event& event : journey.events()) {
            QVERIFY(csv.contains('\n' + QByteArray::number(qint64{event.position}) + ','));
        }
        QCOMPARE(written("export-labels", "events.txt").count('\n'), 3);
        QCOMPARE(written("export-labels", "typed.CSV"), csv);

        journey.type("theta-mag", "10");
        journey.replies.enter(journey.folder.filePath("events.txt"));
        journey.trigger("import-events");
        journey.settle();
        QCOMPARE(journey.events().size(), 3U);
    }

    void opensWhatIsDroppedAndRemembersFilesLayoutAndMethod() {
        {
            Journey journey;
            QMimeData mime;
            mime.setUrls({QUrl::fromLocalFile(demoPath())});
            QDragEnterEvent enter({50, 50}, Qt::CopyAction, &mime, Qt::LeftButton, {});
            QDropEvent drop({50, 50}, Qt::CopyAction, &mime, Qt::LeftButton, {});
            QApplication::sendEvent(journey.window.get(), &enter);
            QApplication::sendEvent(journey.window.get(), &drop);
            await([&] { return journey.project().audioPath == demoPath().toStdString(); });
            journey.select("pvdr");
            journey.trigger("show-nsdgt");
            journey.trigger("dark-theme");
            journey.find<QDockWidget>("events").close();
            QVERIFY(journey.window->close());
        }
        const Driver later(Driver::Memory::Keep);
        later.find<QMenu>("recent").actions().first()->trigger();
        await([&] { return later.document().isOpen(); });
        QCOMPARE(later.project().audioPath, demoPath().toStdString());
        QCOMPARE(later.project().selected()->methodId, "pvdr");
        QVERIFY(!theme().dark);
        QVERIFY(!later.find<Lane>("nsdgt").isVisible() && later.find<Lane>("dgt").isVisible());
        QVERIFY(!later.find<QDockWidget>("events").isVisible());
        later.trigger("reset-layout");
        QVERIFY(later.find<Lane>("nsdgt").isVisible() &&
                later.find<QDockWidget>("events").isVisible());
    }
};

SELEBI_SUITE(FilesJourneyTest)

} // namespace selebi::test

#include "files_journey_test.moc"
