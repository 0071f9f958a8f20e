#include "app/workbench/listening/device_dialog.h"
#include "app/workbench/listening/figures_panel.h"
#include "app/workbench/listening/listening_tools.h"
#include "app/workbench/listening/results_dialog.h"
#include "app/workbench/listening/setup_dialog.h"
#include "app/workbench/listening/test_dialog.h"
#include "core/audio/levels.h"
#include "core/files/atomic_file.h"
#include "core/listening/results_file.h"
#include "core/playback/levels.h"
#include "tests/support/player_rig.h"
#include "tests/support/signals.h"
#include "tests/support/suite.h"
#include "widgets/listening/score_slider.h"
#include "widgets/style/theme.h"

#include <QAbstractItemModelTester>
#include <QComboBox>
#include <QLabel>
#include <QLineEdit>
#include <QListWidget>
#include <QPushButton>
#include <QSettings>
#include <QSpinBox>
#include <QTableView>
#include <QTemporaryDir>
#include <QTest>

namespace selebi::test {

class ListeningJourneyTest : public QObject {
    Q_OBJECT

    static constexpr int patienceMs = 60000;

    const QTemporaryDir folder_;
    const AudioBuffer drums_ = partOf(recording("loop_amen"), {0, 44100});
    Session session_{sourceOf(drums_)};
    std::unique_ptr<PlayerRig> rig_;
    std::unique_ptr<QWidget> window_;
    std::unique_ptr<ListeningTools> tools_;
    ManualOutput* blindOutput_ = nullptr;

    /// The dialog of that class that is open.
    template <typename Dialog>
    [[nodiscard]] Dialog* shown() const {
        QCoreApplication::sendPostedEvents(nullptr, QEvent::DeferredDelete);
        return window_->findChild<Dialog*>();
    }
    void trigger(const char* action) { tools_->findChild<QAction*>(action)->trigger(); }
    static void click(const QWidget* within, const char* name) {
        QTest::mouseClick(within->findChild<QAbstractButton*>(name), Qt::LeftButton);
    }
    static QString textOf(const QWidget* within, const char* name) {
        return within->findChild<QLabel*>(name)->text();
    }
    static QString cellOf(const QTableView* table, int row, int column) {
        return table->model()->index(row, column).data().toString();
    }
    [[nodiscard]] static bool becomesReady(const TestDialog* dialog) {
        return QTest::qWaitFor([&] { return dialog->findChild<QWidget*>("sound0")->isEnabled(); },
                               patienceMs);
    }
    /// Pictures for a person to look over, if a folder is named.
    static void capture(QWidget* widget, const QString& name) {
        if (const QString folder = qEnvironmentVariable("SELEBI_SCREENSHOTS"); !folder.isEmpty()) {
            QTest::qWait(250);
            widget->grab().save(folder + "/" + name + ".png");
        }
    }

    SetupDialog* setUp(const char* action, const QString& file) {
        trigger(action);
        auto* setup = shown<SetupDialog>();
        setup->findChild<QLineEdit*>("path")->setText(folder_.filePath(file));
        return setup;
    }

    /// The id of the candidate whose exported samples the blind test is playing, at any level.
    int heardCandidate() {
        std::vector<std::pair<int, AudioBuffer>> renders;
        renders.reserve(session_.tracks.size());
        for (const Track& track : session_.tracks) {
            renders.emplace_back(track.id, track.rendition->render());
        }
        int heard = 0;
        std::ignore = QTest::qWaitFor(
            [&] {
                const AudioBuffer block = blindOutput_->pull(256);
                for (const auto& [id, samples] : renders) {
                    heard = block.frameCount() > 0 && holds(samples, block) ? id : heard;
                }
                return heard != 0;
            },
            patienceMs);
        return heard;
    }
    static bool holds(const AudioBuffer& samples, const AudioBuffer& block) {
        const auto part = block.channel(0).last(16);
        const auto all = samples.channel(0);
        for (std::size_t at = 0; std::abs(part[0]) > 0.01 && at + part.size() < all.size(); ++at) {
            const float gain = part[0] / all[at];
            if (std::ranges::equal(part, all.subspan(at, part.size()), [&](float one, float other) {
                    return std::abs(one - gain * other) < 1e-6;
                })) {
                return true;
            }
        }
        return false;
    }

    [[nodiscard]] static bool listenTo(const TestDialog* dialog, int sound) {
        auto* button = dialog->findChild<QAbstractButton*>(QString("sound%1").arg(sound));
        button->click();
        return QTest::qWaitFor([&] { return button->isChecked(); }, patienceMs);
    }

    static void rate(const TestDialog* dialog, int row, int score) {
        QVERIFY(listenTo(dialog, 0) && listenTo(dialog, row + 1));
        clickSliders(dialog, row, score);
    }
    static void clickSliders(const TestDialog* dialog, int row, int score) {
        for (ScoreSlider* slider : dialog->findChildren<ScoreSlider*>().mid(3 * row, 3)) {
            const int x = 15 + qRound((slider->width() - 30) * score / 100.0);
            QTest::mouseClick(slider, Qt::LeftButton, {}, {x, slider->height() / 2});
        }
    }

private slots:
    void initTestCase() {
        applyTheme(!qEnvironmentVariableIsSet("SELEBI_LIGHT"));
        QCoreApplication::setOrganizationName("Selebi");
        QLocale::setDefault(QLocale::c());
        Project& project = session_.project;
        project.audioPath = folder_.filePath("amen.wav").toStdString();
        project.timing.factor = 2;
        saveWav(drums_, project.audioPath);
        for (const char* method : {"selebi", "pv", "pvdr"}) {
            const int id = project.addMethod(method);
            session_.tracks.push_back({id, renditionOf(session_.source, 2, method)});
        }
    }

    void init() {
        rig_ = std::make_unique<PlayerRig>();
        window_ = std::make_unique<QWidget>();
        window_->show();
        tools_ = std::make_unique<ListeningTools>(rig_->player, window_.get(), [this] {
            auto output = std::make_unique<ManualOutput>();
            blindOutput_ = output.get();
            return output;
        });
        QVERIFY(!tools_->findChild<QAction*>("blindTest")->isEnabled());
        rig_->player.setTracks(session_.source, session_.tracks);
        tools_->setSession(session_);
    }

    void cleanup() {
        tools_.reset();
        window_.reset();
        QSettings().clear();
    }

    void ratesResumesAndExports() {
        SetupDialog* setup = setUp("blindTest", "first");
        QTest::keyClicks(setup->findChild<QLineEdit*>("listener"), "=L1");
        capture(setup, "setup");
        const QString path = setup->path();
        click(setup, "start");
        auto* dialog = shown<TestDialog>();
        QVERIFY(!dialog->findChild<QWidget*>("sound1")->isEnabled());
        QVERIFY(becomesReady(dialog));
        for (const QWidget* widget : dialog->findChildren<QWidget*>()) {
            const QString said =
                widget->property("text").toString() + widget->toolTip() + widget->accessibleName();
            QVERIFY2(!said.contains("SELEBI") && !said.contains("PV"), qPrintable(said));
        }

        // What is heard behind a letter is the candidate that its score is booked to.
        dialog->activateWindow();
        QVERIFY(QTest::qWaitForWindowActive(dialog));
        QTest::keyClick(dialog, Qt::Key_3);
        const int behindB = heardCandidate();
        rate(dialog, 1, 50);
        const auto savedB = [&] {
            return loadResults(path.toStdString()).ratingTrials[0].ratings[1];
        };
        QTRY_VERIFY_WITH_TIMEOUT((savedB() == Rating{behindB, {50, 50, 50}}), patienceMs);
        rate(dialog, 0, 80);
        QVERIFY(!dialog->findChild<QWidget*>("next")->isEnabled());
        capture(dialog, "trial");
        rate(dialog, 2, 10);
        click(dialog, "next");
        QVERIFY(becomesReady(dialog));
        rate(dialog, 0, 100);
        QTest::keyClick(dialog, Qt::Key_Escape);
        QVERIFY(shown<TestDialog>() == nullptr);

        tools_->openTest(path);
        dialog = shown<TestDialog>();
        QVERIFY(textOf(dialog, "title").startsWith("Trial 2 of 2"));
        QVERIFY(becomesReady(dialog));
        QCOMPARE(dialog->findChild<ScoreSlider*>()->value(), 100);
        rate(dialog, 1, 0);
        rate(dialog, 2, 30);
        click(dialog, "next");

        auto* results = shown<ResultsDialog>();
        const auto* table = results->findChild<QTableView*>("ratings");
        const QAbstractItemModelTester tester(table->model());
        QCOMPARE(cellOf(table, behindB - 1, 2), "50.0");

        ListeningTest second = loadResults(path.toStdString());
        second.id = "another";
        second.ratingTrials[0].ratings[1].scores = {52, 54, 56};
        second.ratingTrials[0].ratings[0].scores = {77, 81, 90};
        saveResults(second, folder_.filePath("second").toStdString());
        results->addFiles({folder_.filePath("amen.wav"), folder_.filePath("second"), path});
        QVERIFY(textOf(results, "problem").contains("amen.wav"));
        QCOMPARE(cellOf(table, behindB - 1, 2), "51.0 ± 12.7");
        const QString csv = folder_.filePath("scores.csv");
        results->exportCsv(ResultsDialog::Export::Scores, csv);
        QCOMPARE(QString::fromStdString(readFile(csv.toStdString(), 9999)).count("\n\"'=L1\","),
                 36);
        capture(results, "results");
    }

    void nothingIsRatedUnheard() {
        SetupDialog* setup = setUp("blindTest", "unheard");
        const QString path = setup->path();
        click(setup, "start");
        auto* dialog = shown<TestDialog>();
        blindOutput_->setPluggedIn(false);
        QVERIFY(becomesReady(dialog));
        QTRY_VERIFY_WITH_TIMEOUT(!textOf(dialog, "soundProblem").isEmpty(), patienceMs);
        const auto rateAll = [&] {
            for (const int row : {0, 1, 2}) {
                clickSliders(dialog, row, 60);
            }
        };
        for (const char* sound : {"sound0", "sound1"}) { // with no device to hear them on
            click(dialog, sound);
            QTRY_VERIFY_WITH_TIMEOUT(!textOf(dialog, "soundProblem").isEmpty(), patienceMs);
        }
        rateAll();
        blindOutput_->setPluggedIn(true);
        QVERIFY(listenTo(dialog, 2));
        rateAll();
        QVERIFY(textOf(dialog, "hint").contains("reference"));
        QVERIFY(listenTo(dialog, 0));
        rateAll();
        QVERIFY(!dialog->findChild<QWidget*>("next")->isEnabled());
        dialog->reject();
        const RatingTrial trial = loadResults(path.toStdString()).ratingTrials[0];
        QCOMPARE(trial.missingScores(), 6);
        QCOMPARE(trial.ratings[1].scores[0], 60);
    }

    void showsOneHeadroomForAllTheSounds() {
        click(setUp("blindTest", "headroom"), "start");
        auto* dialog = shown<TestDialog>();
        QVERIFY(becomesReady(dialog));
        const QString headroom = textOf(dialog, "headroom");
        QVERIFY(dialog->findChild<QLabel*>("headroom")->isVisible());
        VERIFY_BELOW(3, headroom.split(' ').value(1).toDouble());
        for (const int sound : {0, 1, 2, 3}) {
            QVERIFY(listenTo(dialog, sound));
            Position loudFrames = 0;
            QVERIFY(QTest::qWaitFor(
                [&] {
                    const float peak = peakIn(blindOutput_->pull(4096));
                    loudFrames += peak > 0.01F && peak < 1 ? 4096 : 0;
                    return peak >= 1 || loudFrames > 40000;
                },
                patienceMs));
            QVERIFY(loudFrames > 40000 && listenTo(dialog, sound));
            QCOMPARE(textOf(dialog, "headroom"), headroom);
        }
    }

    void summarisesTheFactorsAsItReadsThem_data() {
        QTest::addColumn<QLocale>("locale");
        QTest::addColumn<QString>("typed");
        QTest::addColumn<QString>("read");
        const QLocale english(QLocale::English);
        const QLocale german(QLocale::German);
        QTest::newRow("a list") << english << "2,4"
                                << "×2 and ×4. Trials: 2. Scores to give: 18.";
        QTest::newRow("full width") << english << "２，４"
                                    << "×2 and ×4. Trials: 2.";
        QTest::newRow("points") << english << "1.5,2"
                                << "×1.5 and ×2. Trials: 2.";
        QTest::newRow("under one") << english << "0,5"
                                   << "×0.5. Trials: 1.";
        QTest::newRow("German") << german << "2,4"
                                << "×2,4. Trials: 1.";
        QTest::newRow("a German list") << german << "2,4,8"
                                       << "×2, ×4 und ×8. Trials: 3.";
    }
    void summarisesTheFactorsAsItReadsThem() {
        QFETCH(QLocale, locale);
        QFETCH(QString, typed);
        QFETCH(QString, read);
        QLocale::setDefault(locale);
        SetupDialog* setup = setUp("blindTest", "summarised");
        setup->findChild<QLineEdit*>("factors")->setText(typed);
        QLocale::setDefault(QLocale::c());
        QVERIFY2(textOf(setup, "summary").contains(read), qPrintable(textOf(setup, "summary")));
    }

    void scoresAnAbxTestByWhatWasPlayed() {
        SetupDialog* setup = setUp("abxTest", "abx");
        setup->findChild<QSpinBox*>()->setValue(6);
        capture(setup, "abx-setup");
        click(setup, "start");
        auto* dialog = shown<TestDialog>();
        QVERIFY(becomesReady(dialog));
        for (int trial = 0; trial < 6; ++trial) {
            QVERIFY(!dialog->findChild<QWidget*>("answerA")->isEnabled());
            // The last trial's sound must have died away.
            QVERIFY(QTest::qWaitFor([&] { return blindOutput_->pull(512) == AudioBuffer(2, 512); },
                                    patienceMs));
            QVERIFY(listenTo(dialog, 2));
            const int heard = heardCandidate();
            capture(dialog, "abx");
            click(dialog, heard == 1 ? "answerA" : "answerB");
        }
        auto* results = shown<ResultsDialog>();
        QCOMPARE(cellOf(results->findChild<QTableView*>("abx"), 0, 4), "6 of 6");
        QCOMPARE(cellOf(results->findChild<QTableView*>("abx"), 0, 5), "0.016");
        capture(results, "abx-results");
    }

    void refusesABadSetUpAndSaysWhy() {
        writeFile(folder_.filePath("taken.selebi-test").toStdString(), "answers");
        SetupDialog* setup = setUp("blindTest", "taken");
        click(setup, "start");
        QVERIFY(textOf(setup, "problem").contains("already there"));
        setup->findChild<QLineEdit*>("path")->setText(folder_.filePath("free"));
        auto* factors = setup->findChild<QLineEdit*>("factors");
        for (const auto& [typed, named] :
             {std::pair{"2 fast", "fast"}, {"100", "32"}, {"", "at least one"}}) {
            factors->setText(typed);
            click(setup, "start");
            QVERIFY2(textOf(setup, "problem").contains(named), typed);
        }
        factors->setText("1,5, ×2.5; 4");
        const QString path = setup->path();
        click(setup, "start");
        shown<TestDialog>()->reject();

        setup = setUp("blindTest", "copy");
        setup->copyFrom(path);
        QCOMPARE(setup->findChild<QLineEdit*>("factors")->text(), "1.5; 2.5; 4");
    }

    void saysWhenARecordingIsMissingOrAnswersCannotBeSaved() {
        Project project = session_.project;
        const std::string moved = folder_.filePath("moved.wav").toStdString();
        const QString path = folder_.filePath("stick/test");
        QVERIFY(QDir(folder_.path()).mkdir("stick"));
        saveResults(makeRatingTest(project, {moved}, {2}, 1), path.toStdString());
        tools_->openTest(path);
        auto* dialog = shown<TestDialog>();
        QTRY_VERIFY_WITH_TIMEOUT(textOf(dialog, "soundProblem").contains("moved.wav"), patienceMs);
        capture(dialog, "missing");
        saveWav(drums_, moved);
        click(dialog, "retry");
        QVERIFY(becomesReady(dialog));

        QVERIFY(QDir(folder_.filePath("stick")).removeRecursively());
        rate(dialog, 0, 20);
        QTRY_VERIFY_WITH_TIMEOUT(textOf(dialog, "saveProblem").contains("stick"), patienceMs);
        QVERIFY(QDir(folder_.path()).mkdir("stick"));
        dialog->reject();
        QCOMPARE(loadResults(path.toStdString()).ratingTrials[0].missingScores(), 6);
    }

    void remembersTheDeviceAndRetries() {
        rig_->output->setPluggedIn(false);
        QVERIFY(waitUntil([&] { return rig_->player.device().state == DeviceState::Failed; }));
        trigger("soundDevice");
        auto* dialog = shown<DeviceDialog>();
        QVERIFY(waitUntil([&] { return rig_->player.device().state == DeviceState::Failed; }));
        capture(dialog, "no-device");
        rig_->output->setPluggedIn(true);
        click(dialog, "retry");
        auto* devices = dialog->findChild<QComboBox*>("devices");
        QTRY_COMPARE_WITH_TIMEOUT(devices->count(), 3, patienceMs);
        QTest::keyClick(devices, Qt::Key_End);
        QTest::keyClick(dialog->findChild<QComboBox*>("buffers"), Qt::Key_End);
        capture(dialog, "device");

        PlayerRig nextTime;
        const ListeningTools tools(nextTime.player, window_.get());
        QVERIFY((nextTime.player.device().choice == DeviceChoice{"Headphones", 8192}));
    }

    void showsFiguresAndLoopsTheWorstEvent() {
        FiguresPanel* panel = tools_->figuresPanel();
        panel->resize(1100, 190);
        panel->show();
        auto* table = panel->findChild<QTableView*>("candidateFigures");
        const QAbstractItemModelTester tester(table->model());
        for (const int row : {1, 2, 3}) {
            QTRY_VERIFY_WITH_TIMEOUT(cellOf(table, row, 1).toDouble() > 0, patienceMs);
        }
        VERIFY_BELOW(cellOf(table, 1, 1).toDouble(), cellOf(table, 2, 1).toDouble());
        std::pair<int, Range> looped;
        connect(tools_.get(), &ListeningTools::loopRequested, [&](int id, Range range) {
            looped = {id, range};
        });
        QTest::mouseClick(table->viewport(), Qt::LeftButton, {},
                          table->visualRect(table->model()->index(2, 3)).center());
        QCOMPARE(looped.first, 2);
        QVERIFY(looped.second.contains(qRound(cellOf(table, 2, 3).mid(2).toDouble() * testRateHz) +
                                       22));
        QCOMPARE(cellOf(panel->findChild<QTableView*>("eventFigures"), 0, 0), cellOf(table, 2, 3));
    }
};

SELEBI_SUITE(ListeningJourneyTest)

} // namespace selebi::test

#include "listening_journey_test.moc"
