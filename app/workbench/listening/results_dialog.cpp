#include "app/workbench/listening/results_dialog.h"

#include "app/workbench/listening/test_files.h"
#include "app/workbench/shell/questions.h"
#include "core/files/atomic_file.h"
#include "core/files/paths.h"
#include "core/listening/results_file.h"
#include "widgets/listening/labels.h"
#include "widgets/listening/ratings_plot.h"
#include "widgets/listening/text_table.h"
#include "widgets/style/text.h"

#include <QBoxLayout>
#include <QComboBox>
#include <QLabel>
#include <QMenu>
#include <QPushButton>
#include <QScrollArea>

namespace selebi {

namespace {

constexpr double significantPValue = 0.05;

QString estimateText(const Estimate& estimate) {
    if (estimate.count == 0) {
        return "–";
    }
    return decimalText(estimate.mean, 1) +
           (estimate.margin ? " ± " + decimalText(*estimate.margin, 1) : QString());
}

QString countText(const RatingSummary& summary) {
    const auto [fewest, most] = std::ranges::minmax(summary.estimates, {}, &Estimate::count);
    return fewest.count == most.count ? QString::number(most.count)
                                      : QString("%1–%2").arg(fewest.count).arg(most.count);
}

QWidget* stacked(std::initializer_list<std::pair<QWidget*, int>> stretched) {
    auto* part = new QWidget;
    auto* layout = new QVBoxLayout(part);
    layout->setContentsMargins({});
    for (const auto& [widget, stretch] : stretched) {
        layout->addWidget(widget, stretch);
    }
    return part;
}

} // namespace

ResultsDialog::ResultsDialog(QWidget* parent)
    : QDialog(parent), overview_(makeNote()), recordings_(new QComboBox),
      empty_(makeNote("dim", tr("No results yet. Add the files of one or more listeners."))),
      plot_(new RatingsPlot), problem_(makeNote("warning")),
      export_(new QPushButton(tr("&Export CSV"))) {
    setWindowTitle(tr("Test Results"));
    std::vector<TextTable::Column> columns{{tr("Factor"), {}, false}, {tr("Candidate"), {}, false}};
    for (const Criterion& criterion : criteria) {
        columns.push_back({coreText(criterion.label)});
    }
    columns.push_back({tr("Scores"), tr("How many scores each mean is taken over.")});
    ratings_ = new TextTable(columns);
    ratings_->setObjectName("ratings");
    ratings_->setAccessibleName(tr("Mean scores"));
    abx_ = new TextTable({{tr("Listener"), {}, false},
                          {tr("Recording"), {}, false},
                          {"A", {}, false},
                          {"B", {}, false},
                          {tr("Right")},
                          {"p"},
                          {tr("Outcome"), {}, false}});
    abx_->setObjectName("abx");
    abx_->setAccessibleName(tr("ABX tests"));
    recordings_->setAccessibleName(tr("Recording"));
    recordings_->setSizeAdjustPolicy(QComboBox::AdjustToContents);
    problem_->setObjectName("problem");
    empty_->setAlignment(Qt::AlignCenter);
    auto* scroller = new QScrollArea;
    scroller->setWidget(plot_);
    scroller->setWidgetResizable(true);
    ratingsPart_ = stacked(
        {{scroller, 5},
         {ratings_, 4},
         {makeNote("dim", tr("Means with their 95% confidence intervals, over all scores.")), 0}});
    abxPart_ = stacked(
        {{abx_, 1},
         {makeNote("dim", tr("p is the chance of doing at least this well by guessing.")), 0}});

    auto* heading = new QHBoxLayout;
    heading->addWidget(overview_, 1);
    heading->addWidget(recordings_);
    auto* layout = new QVBoxLayout(this);
    layout->addLayout(heading);
    layout->addWidget(empty_, 1);
    layout->addWidget(ratingsPart_, 5);
    layout->addWidget(abxPart_, 1);
    layout->addWidget(problem_);
    layout->addLayout(makeButtons());
    connect(recordings_, &QComboBox::activated, this, &ResultsDialog::showRatings);
    resize(1040, 260);
    addFiles({});
}

QLayout* ResultsDialog::makeButtons() {
    auto* add = new QPushButton(tr("&Add Results…"));
    connect(add, &QPushButton::clicked, this,
            [this] { addFiles(askForFilesToOpen(this, {}, testFilter(), testFolder())); });
    auto* menu = new QMenu(this);
    for (const auto& [what, text] : {std::pair{Export::Means, tr("&Means and Intervals…")},
                                     {Export::Scores, tr("Every &Score…")},
                                     {Export::Abx, tr("AB&X Tests…")}}) {
        const QWidget* part = what == Export::Abx ? abxPart_ : ratingsPart_;
        QAction* action = menu->addAction(text, this, [this, chosen = what] {
            const QString path =
                askForFileToWrite(this, tr("Export Results"), "results.csv", "CSV", {"csv"});
            if (!path.isEmpty()) {
                exportCsv(chosen, path);
            }
        });
        connect(menu, &QMenu::aboutToShow, action,
                [action, part] { action->setEnabled(part->isVisible()); });
    }
    export_->setMenu(menu);
    auto* close = new QPushButton(tr("&Close"));
    connect(close, &QPushButton::clicked, this, &QDialog::reject);
    auto* buttons = new QHBoxLayout;
    buttons->addWidget(add);
    buttons->addWidget(export_);
    buttons->addStretch();
    buttons->addWidget(close);
    return buttons;
}

void ResultsDialog::addFiles(const QStringList& paths) {
    QStringList problems;
    for (const QString& path : paths) {
        try {
            results_.add(loadResults(path.toStdString()));
            paths_.append(path);
        } catch (const std::exception& failure) {
            problems.append(errorText(failure));
        }
    }
    report(problems);
    const auto& tests = results_.tests();
    const auto unfinished = std::ranges::count_if(
        tests, [](const ListeningTest& test) { return test.firstOpenTrial() < test.trialCount(); });
    overview_->setText(
        unfinished > 0 ? tr("Tests: %1, of which unfinished: %2").arg(tests.size()).arg(unfinished)
                       : tr("Tests: %1").arg(tests.size()));
    overview_->setVisible(!tests.empty());

    recordings_->clear();
    recordings_->addItem(tr("All recordings"));
    for (const std::string& name : results_.recordings()) {
        recordings_->addItem(QString::fromStdString(name));
    }
    const bool hasRatings = recordings_->count() > 1;
    const bool hasAbx = std::ranges::any_of(tests, &ListeningTest::isAbx);
    recordings_->setVisible(recordings_->count() > 2);
    ratingsPart_->setVisible(hasRatings);
    abxPart_->setVisible(hasAbx);
    empty_->setVisible(!hasRatings && !hasAbx);
    export_->setEnabled(hasRatings || hasAbx);
    if (hasRatings) {
        resize(size().expandedTo({0, 680}));
    }
    showRatings();
    showAbx();
}

std::string ResultsDialog::recording() const {
    return recordings_->currentIndex() > 0 ? recordings_->currentText().toStdString() : "";
}

void ResultsDialog::showRatings() {
    const auto summaries = results_.summaries(recording());
    plot_->setSummaries(summaries);
    ratings_->setRows(static_cast<int>(summaries.size()), [summaries](int row, int column) {
        const RatingSummary& summary = summaries[row];
        const int criterion = column - 2;
        if (criterion < 0) {
            return TextTable::Cell{column == 0 ? timesText(summary.factor)
                                               : QString::fromStdString(summary.candidate)};
        }
        return TextTable::Cell{criterion < criterionCount
                                   ? estimateText(summary.estimates[criterion])
                                   : countText(summary)};
    });
}

void ResultsDialog::showAbx() {
    std::vector<QStringList> rows;
    for (const AbxScore& score : results_.abxScores()) {
        QStringList row{QString::fromStdString(score.listener),
                        QString::fromStdString(score.recording) + " " + timesText(score.factor),
                        QString::fromStdString(score.candidateA),
                        QString::fromStdString(score.candidateB)};
        if (score.pValue) {
            row << tr("%1 of %2").arg(score.correct).arg(score.trials) << pValueText(*score.pValue)
                << (*score.pValue < significantPValue ? tr("Told apart") : tr("Could be guessing"));
        } else {
            row << "–"
                << "–" << tr("Unfinished");
        }
        rows.push_back(row);
    }
    abx_->setRows(static_cast<int>(rows.size()),
                  [rows](int row, int column) { return TextTable::Cell{rows[row][column]}; });
}

void ResultsDialog::exportCsv(Export what, const QString& path) {
    try {
        for (const QString& input : paths_) {
            refuseOverwriting(input.toStdString(), path.toStdString());
        }
        writeFile(path.toStdString(), what == Export::Means    ? results_.summariesCsv(recording())
                                      : what == Export::Scores ? results_.scoresCsv()
                                                               : results_.abxCsv());
        report({});
    } catch (const std::exception& failure) {
        report({errorText(failure)});
    }
}

void ResultsDialog::report(const QStringList& problems) {
    constexpr int mostShown = 5;
    problem_->setText(problems.mid(0, mostShown).join('\n') +
                      (problems.size() > mostShown ? "\n…" : ""));
    problem_->setVisible(!problems.isEmpty());
}

} // namespace selebi
