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
        journey.replies.enter(out.path());
        pressRun(journey.find<BatchDialog>("export-candidates"));
        journey.settle();
        QCOMPARE(QDir(out.path()).entryList(QDir::Files).size(),
                 std::ssize(journey.project().candidates));
        QVERIFY(samplesOf(out.filePath("<b>clicks & tone - PV.wav")) == journey.exported());
    }
};

SELEBI_SUITE(BatchJourneyTest)

} // namespace selebi::test

#include "batch_journey_test.moc"
