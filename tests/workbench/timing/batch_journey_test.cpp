#include "app/workbench/timing/batch_dialog.h"
#include "core/files/atomic_file.h"
#include "tests/support/suite.h"
#include "tests/workbench/journey.h"

#include <QPushButton>
#include <QTableView>

namespace selebi::test {

class BatchJourneyTest : public QObject {
    Q_OBJECT

    static QString outcome(const BatchDialog& dialog, int row) {
        return dialog.findChild<QTableView*>()->model()->index(row, 1).data().toString();
    }

    static void pressRun(const BatchDialog& dialog) {
        dialog.findChild<QPushButton*>("run")->click();
    }

private slots:
    void oneBadFileDoesNotStopTheRest() {
        Journey journey;
        const QTemporaryDir out;
        journey.type("factor", "1,5");
        const QString bad = journey.folder.filePath("bad.wav");
        writeFile(bad.toStdString(), "no audio");
        journey.trigger("batch");
        auto& dialog = journey.find<BatchDialog>("batch");
        dialog.addFiles({bad, journey.folder.path()});
        journey.replies.enter(out.path());
        pressRun(dialog);
        journey.settle();
        QVERIFY2(outcome(dialog, 0).startsWith("Failed: "), qPrintable(outcome(dialog, 0)));
        QCOMPARE(outcome(dialog, 1), "Wrote <b>clicks & tone.wav");
        QCOMPARE(QDir(out.path()).entryList(QDir::Files).size(), 1);
        QVERIFY(samplesOf(out.filePath("<b>clicks & tone.wav")) == journey.exported());
    }

    void aDroppedFolderIsListedInAnyCaseAndItsPeaksAreHandledAsChosen() {
        Journey journey;
        const QTemporaryDir in;
        const QTemporaryDir out;
        writeSamples(in.filePath("LOUD.WAV"), tone(440, 20000, testRateHz, 2));
        writeSamples(in.filePath("soft.Wav"), tone(440, 20000, testRateHz, 0.1));
        journey.type("factor", "1");
        journey.trigger("batch");
        auto& dialog = journey.find<BatchDialog>("batch");
        dialog.addFiles({in.path()});
        dialog.findChild<QComboBox*>("encoding")->setCurrentText("16-bit");
        journey.replies.enter(out.path());
        pressRun(dialog);
        journey.settle();
        QVERIFY2(outcome(dialog, 0).contains("Peaks were turned down"),
                 qPrintable(outcome(dialog, 0)));
        const QAbstractItemModel& table = *dialog.findChild<QTableView*>()->model();
        QCOMPARE(table.index(0, 2).data(), "+6.0 dB");
        QCOMPARE(table.index(1, 2).data(), "−20.0 dB");

        QTest::keyClick(dialog.findChild<QComboBox*>("peaks"), Qt::Key_End);
        QVERIFY(journey.project().peaks == PeakHandling::Clip);
        pressRun(dialog);
        journey.settle();
        QVERIFY2(outcome(dialog, 0).contains("were clipped"), qPrintable(outcome(dialog, 0)));
    }

    void stoppingLeavesNoPartOfAFile() {
        Journey journey;
        const QTemporaryDir out;
        const QString slow = journey.folder.filePath("long.wav");
        writeSamples(slow, noise(Position{180} * testRateHz));
        journey.type("factor", "3");
        journey.trigger("batch");
        auto& dialog = journey.find<BatchDialog>("batch");
        dialog.addFiles({journey.audioPath, slow});
        journey.replies.enter(out.path());
        pressRun(dialog);
        await([&] { return outcome(dialog, 0).startsWith("Wrote"); });
        pressRun(dialog);
        journey.settle();
        QCOMPARE(outcome(dialog, 1), "Not written");
        QCOMPARE(QDir(out.path()).entryList(QDir::Files | QDir::Hidden).size(), 1);
    }

    void exportsEveryCandidateUnderItsName() {
        Journey journey;
        const QTemporaryDir out;
        journey.select("pv");
        journey.trigger("export-candidates");
        auto& dialog = journey.find<BatchDialog>("export-candidates");
        const QAbstractItemModel& table = *dialog.findChild<QTableView*>()->model();
        await([&] { return table.index(0, 2).data().toString().endsWith(" dB"); });
        journey.replies.enter(out.path());
        pressRun(dialog);
        journey.settle();
        QCOMPARE(QDir(out.path()).entryList(QDir::Files).size(),
                 std::ssize(journey.project().candidates));
        QVERIFY(samplesOf(out.filePath("<b>clicks & tone - PV.wav")) == journey.exported());
    }
};

SELEBI_SUITE(BatchJourneyTest)

} // namespace selebi::test

#include "batch_journey_test.moc"
