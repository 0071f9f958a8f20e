#include "tests/support/suite.h"
#include "tests/workbench/journey.h"
#include "widgets/listening/candidate_lane.h"

#include <QDockWidget>
#include <QLineEdit>
#include <QPushButton>
#include <QScrollBar>
#include <QTableView>

namespace selebi::test {

class CompareLayoutTest : public QObject {
    Q_OBJECT

    /// A window in the Compare layout. Row 0 is the original.
    struct Comparing : Journey {
        Comparing() {
            document().change("Keep two", [](Project& project) {
                project.candidates.clear();
                project.timing.factor = 2;
                project.selectedId = project.addMethod("selebi");
                project.addMethod("pv");
            });
            press(Qt::Key_G, Qt::ControlModifier);
            measure();
        }

        void measure() const {
            await([&] { return find<QPushButton>("export-figures").isEnabled(); });
            QApplication::processEvents();
            settle();
        }
        void addCopies(int count) const {
            for (int copy = 0; copy < count; ++copy) {
                trigger("duplicate");
            }
            measure();
        }
        [[nodiscard]] int idOf(int row) const {
            return row == 0 ? 0 : project().candidates[row - 1].id;
        }
        [[nodiscard]] CandidateLane& lane(int row) const {
            return find<CandidateLane>(QString("compare-lane-%1").arg(idOf(row)));
        }
        [[nodiscard]] LaneName& name(int row) const {
            return find<LaneName>(QString("compare-name-%1").arg(idOf(row)));
        }
        [[nodiscard]] QTableView& table() const { return find<QTableView>("candidateFigures"); }
        [[nodiscard]] QString cell(int row, int column) const {
            return table().model()->index(row, column).data().toString();
        }
        [[nodiscard]] int highlighted() const {
            return table().selectionModel()->selectedRows().value(0).row();
        }
        void clickCell(int row, int column) const {
            QTest::mouseClick(table().viewport(), Qt::LeftButton, {},
                              table().visualRect(table().model()->index(row, column)).center());
        }
        [[nodiscard]] bool isLevelWithItsFigures(int row) const {
            const QPoint figures(0, table().rowViewportPosition(row));
            return lane(row).isVisible() &&
                   lane(row).mapTo(window.get(), QPoint()).y() ==
                       table().viewport()->mapTo(window.get(), figures).y();
        }
    };

    static double loudestPlaceIn(const CandidateLane& lane) {
        const auto& [range, columns] = lane.waveform();
        const auto loudest = std::ranges::max_element(columns, {}, &Extent::highest);
        return static_cast<double>(range.begin) +
               static_cast<double>((loudest - columns.begin()) * range.length()) /
                   static_cast<double>(columns.size());
    }

private slots:
    void linesEveryResultUpUnderTheSharedView() {
        Comparing journey;
        QCOMPARE(journey.window->currentLayout(), Workspace::Layout::Compare);
        QVERIFY(journey.window->findChild<QDockWidget*>("figures") == nullptr);
        journey.view().setVisible({Journey::hits[1] - 9000, Journey::hits[1] + 3000});
        journey.settle();
        for (const int row : {0, 1, 2}) {
            QCOMPARE(journey.lane(row).waveform().range, journey.view().visible());
            // The plain vocoder spreads the click over its window.
            VERIFY_BELOW(std::abs(loudestPlaceIn(journey.lane(row)) - Journey::hits[1]),
                         row == 2 ? 1000 : 50);
        }
        Journey::drag(journey.lane(2), {200, 20}, {300, 20});
        VERIFY_BELOW(std::abs(journey.lane(0).xOf(journey.view().selection().end) - 300), 1);

        journey.find<ChoiceButton>("compare-content").menu()->actions().last()->trigger();
        journey.settle();
        const Picture* picture = journey.lane(1).picture();
        QVERIFY(picture != nullptr);
        VERIFY_BELOW(picture->valueAt(Journey::hits[1] - 4000, 8000) + 20,
                     picture->valueAt(Journey::hits[1], 8000));
    }

    void theHighlightIsOnWhatIsHeard() {
        Comparing journey;
        journey.addCopies(1);
        const int copy = journey.highlighted();
        QCOMPARE(journey.cell(copy, 0), "SELEBI 2");
        QVERIFY(journey.name(copy).isChecked() && !journey.name(1).isChecked());

        QTest::mouseClick(&journey.name(1), Qt::LeftButton);
        QCOMPARE(journey.window->playback().status().selected, journey.idOf(1));
        QCOMPARE(journey.highlighted(), 1);
        journey.press(Qt::Key_1);
        QCOMPARE(journey.highlighted(), 0);
        journey.clickCell(copy, 1);
        QCOMPARE(journey.window->playback().status().selected, journey.idOf(copy));
        journey.trigger("remove");
        QCOMPARE(journey.idOf(journey.highlighted()), journey.project().selectedId);
    }

    void loopsTheWorstEventAndExportsTheTable() {
        Comparing journey;
        VERIFY_BELOW(journey.cell(1, 2).toDouble(), journey.cell(2, 2).toDouble());
        journey.clickCell(2, 3);
        QVERIFY(journey.window->playback().status().playing);
        QCOMPARE(journey.window->playback().status().loop, journey.view().selection());
        QCOMPARE(journey.project().selectedId, journey.idOf(2));
        journey.find<QPushButton>("compare-events").click();
        const auto& events = journey.find<QTableView>("eventFigures");
        QVERIFY(events.isVisible());
        QCOMPARE(events.model()->index(0, 0).data(), journey.cell(2, 3));

        const QString path = journey.folder.filePath("table.csv");
        journey.replies.enter(path);
        journey.find<QPushButton>("export-figures").click();
        const QStringList lines = QString::fromUtf8(bytesOf(path)).trimmed().split("\r\n");
        QCOMPARE(lines.size(), 3);
        QVERIFY(lines[0].contains("candidate,attack_error_12ms,attack_error_60ms,"));
        const QStringList fields = lines[2].split(',');
        QCOMPARE(fields[0], '"' + journey.cell(2, 0) + '"');
        for (const int column : {1, 2, 5}) {
            VERIFY_BELOW(std::abs(fields[column].toDouble() - journey.cell(2, column).toDouble()),
                         0.0006);
        }
    }

    void fitsTwelveCandidatesAndScrollsMore() {
        Comparing journey;
        journey.addCopies(10);
        for (int row = 0; row <= 12; ++row) {
            QVERIFY(journey.isLevelWithItsFigures(row));
        }
        QCOMPARE(journey.table().verticalScrollBar()->maximum(), 0);
        QCOMPARE(journey.table().horizontalScrollBar()->maximum(), 0);
        VERIFY_BELOW(journey.table().columnWidth(8), journey.table().columnWidth(3) + 10);

        journey.addCopies(12);
        QScrollBar& scrollBar = *journey.table().verticalScrollBar();
        scrollBar.setValue(scrollBar.maximum());
        QVERIFY(journey.isLevelWithItsFigures(24) && !journey.lane(0).isVisible());
        journey.find<QPushButton>("compare-events").click();
        journey.settle();
        QCOMPARE(journey.window->size(), QSize(1366, 768));
    }

    void doesNothingWhileHiddenAndCatchesUp() {
        Comparing journey;
        const Range before = journey.view().visible();
        const QString error = journey.cell(2, 1);
        journey.trigger("layout-analyse");
        journey.view().setVisible({1000, 20000});
        journey.document().change("Slower", [](Project& project) { project.timing.factor = 3; });
        await([&] { return !journey.window->playback().isRendering(); });
        journey.settle();
        QCOMPARE(journey.lane(1).waveform().range, before);
        QCOMPARE(journey.cell(2, 1), error);

        journey.trigger("layout-compare");
        journey.measure();
        QCOMPARE(journey.lane(1).waveform().range, (Range{1000, 20000}));
        QVERIFY(journey.cell(2, 1) != error);
    }

    void leadsToTheBlindTests() {
        Comparing journey;
        for (const char* button : {"compare-blindTest", "compare-abxTest"}) {
            QString title;
            journey.replies.accept([&](QDialog& dialog) {
                title = dialog.windowTitle();
                dialog.findChild<QLineEdit*>("path")->setText(journey.folder.filePath("no/such"));
                QTimer::singleShot(0, &dialog, &QDialog::reject);
            });
            journey.find<QPushButton>(button).click();
            await([&] { return !title.isEmpty() && !QApplication::activeModalWidget(); });
            QVERIFY(title.contains(QString(button).contains("abx") ? "ABX" : "Blind"));
        }
        journey.trigger("remove");
        QVERIFY(!journey.find<QPushButton>("compare-blindTest").isEnabled());
    }
};

SELEBI_SUITE(CompareLayoutTest)

} // namespace selebi::test

#include "compare_layout_test.moc"
