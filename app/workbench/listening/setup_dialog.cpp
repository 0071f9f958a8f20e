#include "app/workbench/listening/setup_dialog.h"

#include "app/workbench/listening/test_files.h"
#include "app/workbench/shell/questions.h"
#include "core/base/message.h"
#include "core/files/number_text.h"
#include "core/files/paths.h"
#include "core/listening/results_file.h"
#include "widgets/listening/labels.h"
#include "widgets/style/text.h"

#include <QDateTime>
#include <QDialogButtonBox>
#include <QDir>
#include <QFileInfo>
#include <QFormLayout>
#include <QLabel>
#include <QLineEdit>
#include <QListWidget>
#include <QPushButton>
#include <QRandomGenerator>
#include <QRegularExpression>
#include <QSpinBox>

namespace selebi {

namespace {

QPushButton* sideButton(const QString& text, const std::function<void()>& act) {
    auto* button = new QPushButton(text);
    button->setAutoDefault(false);
    QObject::connect(button, &QPushButton::clicked, button, act);
    return button;
}

void addRowFor(QFormLayout& form, const QString& text, QWidget* field, QLayout* row) {
    auto* label = new QLabel(text);
    label->setBuddy(field);
    form.addRow(label, row);
}

QString factorsText(const std::vector<double>& factors) {
    QStringList texts;
    for (const double factor : factors) {
        texts.append(
            QString::fromStdString(numberText(factor)).replace('.', QLocale().decimalPoint()));
    }
    texts.removeDuplicates();
    return texts.join("; ");
}

/// A comma between digits may be a decimal one. It is taken for that where the language writes
/// numbers so, where something else parts the factors, and where nothing else makes sense.
QStringList factorWordsOf(const QString& text) {
    static const QRegularExpression separators(R"(,?[\s;x×、]+|,$)",
                                               QRegularExpression::UseUnicodePropertiesOption);
    const QStringList parts =
        text.normalized(QString::NormalizationForm_KC).split(separators, Qt::SkipEmptyParts);
    QStringList words;
    for (const QString& part : parts) {
        const bool isDecimal =
            part.count(',') == 1 && !part.contains('.') &&
            (QLocale().decimalPoint() == "," || parts.size() > 1 || part.startsWith("0,"));
        words += isDecimal ? QStringList{part} : part.split(',', Qt::SkipEmptyParts);
    }
    return words;
}

} // namespace

SetupDialog::SetupDialog(Project project, bool abx, QWidget* parent)
    : QDialog(parent), project_(std::move(project)), abx_(abx), listener_(new QLineEdit),
      candidates_(new QListWidget), path_(new QLineEdit), summary_(makeNote()),
      problem_(makeNote("warning")) {
    setWindowTitle(abx ? tr("New ABX Test") : tr("New Blind Test"));
    listener_->setObjectName("listener");
    listener_->setPlaceholderText(tr("A name or a number, to tell results apart"));
    candidates_->setObjectName("candidates");
    summary_->setObjectName("summary");
    problem_->setObjectName("problem");
    listCandidates();

    auto* form = new QFormLayout;
    form->addRow(tr("&Listener"), listener_);
    form->addRow(tr("&Candidates"), candidates_);
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Cancel);
    buttons->addButton(tr("&Start"), QDialogButtonBox::AcceptRole)->setObjectName("start");
    if (abx) {
        trials_ = new QSpinBox;
        trials_->setRange(5, 100); // fewer cannot reach p < 0.05
        trials_->setValue(16);
        trials_->setSizePolicy(QSizePolicy::Fixed, QSizePolicy::Fixed);
        form->addRow(tr("&Trials"), trials_);
    } else {
        addRatingRows(*form);
        QPushButton* copy = sideButton(tr("Copy an &Earlier Test…"), [this] {
            copyFrom(askForFileToOpen(this, {}, testFilter(), testFolder()));
        });
        copy->setToolTip(tr("Give another listener the same test, in a new order."));
        buttons->addButton(copy, QDialogButtonBox::ResetRole);
    }
    addPathRow(*form);

    auto* layout = new QVBoxLayout(this);
    layout->addWidget(makeNote(
        "dim", abx ? tr("Can two candidates be told apart at all? In each trial, X is one of the "
                        "two at random, and you say which.")
                   : tr("Each recording is stretched by each factor. The candidates are hidden "
                        "and shuffled, and you rate them against the original.")));
    layout->addSpacing(6);
    layout->addLayout(form, 1);
    layout->addSpacing(6);
    layout->addWidget(summary_);
    layout->addWidget(problem_);
    layout->addWidget(buttons);
    connect(buttons, &QDialogButtonBox::accepted, this, &SetupDialog::accept);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    connect(candidates_, &QListWidget::itemChanged, this, &SetupDialog::summarise);
    if (abx) {
        connect(trials_, &QSpinBox::valueChanged, this, &SetupDialog::summarise);
    } else {
        connect(factors_, &QLineEdit::textChanged, this, &SetupDialog::summarise);
    }
    abx ? summarise() : addRecordings({QString::fromStdString(project_.audioPath)});
    resize(620, abx ? 380 : 520);
}

/// Says what Start would begin, so that a slip shows before the test does.
void SetupDialog::summarise() {
    problem_->clear();
    summary_->show();
    try {
        const ListeningTest test = makeTest();
        const auto& candidates = test.project.candidates;
        if (abx_) {
            summary_->setText(tr("%1 against %2 at %3. Trials: %4.")
                                  .arg(QString::fromStdString(candidates[0].name),
                                       QString::fromStdString(candidates[1].name),
                                       timesText(project_.timing.factor),
                                       QString::number(test.trialCount())));
            return;
        }
        QStringList times;
        int scores = 0;
        for (const RatingTrial& trial : test.ratingTrials) {
            times.append(timesText(trial.factor));
            scores += trial.missingScores();
        }
        times.removeDuplicates();
        summary_->setText(tr("Each recording at %1. Trials: %2. Scores to give: %3.")
                              .arg(QLocale().createSeparatedList(times))
                              .arg(test.trialCount())
                              .arg(scores));
    } catch (const std::exception& failure) {
        summary_->setText(errorText(failure));
    }
}

void SetupDialog::listCandidates() {
    candidates_->clear();
    for (const Candidate& candidate : project_.candidates) {
        const bool ticked = candidates_->count() < (abx_ ? 2 : maxRatedCandidates);
        const QString name = QString::fromStdString(candidate.name);
        auto* item = new QListWidgetItem(
            candidate.isFile() && !abx_
                ? tr("%1 (only for \"%2\" at %3)")
                      .arg(name, QString::fromStdString(stemOf(project_.audioPath)),
                           timesText(project_.timing.factor))
                : name,
            candidates_);
        item->setCheckState(ticked ? Qt::Checked : Qt::Unchecked);
    }
}

void SetupDialog::addRatingRows(QFormLayout& form) {
    recordings_ = new QListWidget;
    recordings_->setSelectionMode(QAbstractItemView::ExtendedSelection);
    QPushButton* remove = sideButton(tr("Re&move"), [this] {
        qDeleteAll(recordings_->selectedItems());
        summarise();
    });
    remove->setEnabled(false);
    connect(recordings_, &QListWidget::itemSelectionChanged, remove,
            [this, remove] { remove->setEnabled(!recordings_->selectedItems().isEmpty()); });
    auto* side = new QVBoxLayout;
    side->addWidget(sideButton(tr("&Add…"), [this] {
        addRecordings(askForFilesToOpen(this, tr("Add Recordings"), recordingFilter(false),
                                        QString::fromStdString(folderOf(project_.audioPath))));
    }));
    side->addWidget(remove);
    side->addStretch();
    auto* row = new QHBoxLayout;
    row->addWidget(recordings_);
    row->addLayout(side);
    addRowFor(form, tr("&Recordings"), recordings_, row);

    const double factor = project_.timing.factor;
    factors_ =
        new QLineEdit(factor == 1 || factor == 2 ? factorsText({2, 4}) : factorsText({factor}));
    factors_->setObjectName("factors");
    factors_->setToolTip(tr("One or more, with spaces or semicolons between them."));
    form.addRow(tr("&Factors"), factors_);
}

void SetupDialog::addPathRow(QFormLayout& form) {
    const QString time = QDateTime::currentDateTime().toString("yyyy-MM-dd-HHmmss");
    path_->setObjectName("path");
    path_->setText(
        withTestExtension(QDir(testFolder()).filePath((abx_ ? "abx-" : "ratings-") + time)));
    auto* row = new QHBoxLayout;
    row->addWidget(path_);
    row->addWidget(sideButton(tr("C&hoose…"), [this] {
        const QString chosen =
            askForFileToWrite(this, {}, QFileInfo(path()).fileName(), tr("Listening test"),
                              {QString::fromUtf8(resultsExtension)});
        if (!chosen.isEmpty()) {
            path_->setText(chosen);
        }
    }));
    addRowFor(form, tr("Ans&wers go to"), path_, row);
}

void SetupDialog::addRecordings(const QStringList& paths) {
    for (const QString& path : paths) {
        if (recordings_->model()
                ->match(recordings_->model()->index(0, 0), Qt::UserRole, path, 1, Qt::MatchExactly)
                .isEmpty()) {
            auto* item = new QListWidgetItem(QFileInfo(path).fileName(), recordings_);
            item->setData(Qt::UserRole, path);
            item->setToolTip(plainToolTip(path));
        }
    }
    summarise();
}

void SetupDialog::copyFrom(const QString& resultsPath) {
    if (resultsPath.isEmpty()) {
        return;
    }
    try {
        const ListeningTest earlier = loadResults(resultsPath.toStdString());
        if (earlier.isAbx()) {
            problem_->setText(tr("That is an ABX test."));
            return;
        }
        project_ = earlier.project;
        listCandidates();
        recordings_->clear();
        std::vector<double> factors;
        for (const RatingTrial& trial : earlier.ratingTrials) {
            addRecordings({QString::fromStdString(trial.audioPath)});
            factors.push_back(trial.factor);
        }
        factors_->setText(factorsText(factors));
        summarise();
    } catch (const std::exception& failure) {
        problem_->setText(errorText(failure));
    }
}

QString SetupDialog::path() const {
    return withTestExtension(QDir(testFolder()).absoluteFilePath(path_->text().trimmed()));
}

std::vector<double> SetupDialog::factors() const {
    std::vector<double> values;
    for (const QString& text : factorWordsOf(factors_->text())) {
        const auto value = parseNumber(text.toStdString());
        if (!value) {
            throw Error(translatable("Core", "\"%1\" is not a factor. Write them as in: 1.5; 2; 4"),
                        {text.toStdString()});
        }
        if (std::ranges::count(values, *value) == 0) {
            values.push_back(*value);
        }
    }
    return values;
}

ListeningTest SetupDialog::makeTest() const {
    Project project = project_;
    project.candidates.clear();
    for (int row = 0; row < candidates_->count(); ++row) {
        if (candidates_->item(row)->checkState() == Qt::Checked) {
            project.candidates.push_back(project_.candidates[row]);
        }
    }
    const quint64 seed = QRandomGenerator::global()->generate64();
    if (abx_) {
        return makeAbxTest(project, trials_->value(), seed);
    }
    std::vector<std::string> paths;
    paths.reserve(recordings_->count());
    for (int row = 0; row < recordings_->count(); ++row) {
        paths.push_back(recordings_->item(row)->data(Qt::UserRole).toString().toStdString());
    }
    return makeRatingTest(project, paths, factors(), seed);
}

void SetupDialog::accept() {
    if (QFileInfo::exists(path())) {
        problem_->setText(tr("\"%1\" is already there, and may hold someone's answers. Choose "
                             "another name.")
                              .arg(QFileInfo(path()).fileName()));
        return;
    }
    try {
        ListeningTest test = makeTest();
        test.listener = listener_->text().trimmed().toStdString();
        saveResults(test, path().toStdString());
    } catch (const std::exception& failure) {
        problem_->setText(errorText(failure));
        summary_->setVisible(summary_->text() != problem_->text());
        return;
    }
    QDialog::accept();
}

} // namespace selebi
