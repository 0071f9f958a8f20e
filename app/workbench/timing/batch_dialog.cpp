#include "app/workbench/timing/batch_dialog.h"

#include "app/workbench/files/peak_choice.h"
#include "app/workbench/shell/questions.h"
#include "widgets/controls/buttons.h"
#include "widgets/controls/number_field.h"
#include "widgets/listening/labels.h"
#include "widgets/listening/text_table.h"
#include "widgets/style/text.h"

#include <QCheckBox>
#include <QComboBox>
#include <QDialogButtonBox>
#include <QDropEvent>
#include <QFileDialog>
#include <QFormLayout>
#include <QHeaderView>
#include <QLabel>
#include <QMenu>
#include <QMimeData>
#include <QProgressBar>
#include <QPushButton>

namespace selebi {
namespace {

constexpr double usualBatchBpm = 120;

QPushButton* makeBatchButton(QDialog& dialog, const char* key, const QString& text,
                             const std::function<void()>& run) {
    auto* button = new QPushButton(text);
    button->setObjectName(key);
    button->setAutoDefault(false);
    QObject::connect(button, &QPushButton::clicked, &dialog, run);
    return button;
}

} // namespace

std::function<void()> batchOpener(Workspace& workspace, BatchDialog::Kind kind) {
    return [&workspace, kind, dialog = static_cast<BatchDialog*>(nullptr)]() mutable {
        dialog = dialog ? dialog : new BatchDialog(workspace, kind);
        dialog->show();
        dialog->raise();
        dialog->activateWindow();
    };
}

void addBatchCommands(Workspace& workspace) {
    workspace.addCommand(
        Workspace::Menu::File,
        {"batch", BatchDialog::tr("Apply to &Many Files…"), {Qt::CTRL | Qt::Key_B}},
        batchOpener(workspace, BatchDialog::Kind::Files));
    workspace.menu(Workspace::Menu::Export)->addSeparator();
    workspace.addCommand(Workspace::Menu::Export,
                         {"export-candidates", BatchDialog::tr("&All Candidates…"), {}},
                         batchOpener(workspace, BatchDialog::Kind::Candidates));
}

BatchDialog::BatchDialog(Workspace& workspace, Kind kind)
    : QDialog(&workspace), workspace_(workspace), kind_(kind), settings_(makeNote()),
      summary_(makeLabel({}, "dim")),
      table_(new TextTable(
          {{kind == Kind::Candidates ? tr("Candidate") : tr("File"), {}, false},
           {tr("Result"), {}, false},
           {tr("Peak"), tr("Before any limiting or lowering. A file holds up to 0 dB.")}})),
      choices_(new QWidget), container_(new QComboBox), encoding_(new QComboBox),
      peaks_(new PeakChoice), replace_(new QCheckBox(tr("Re&place files of the same name"))),
      progress_(new QProgressBar) {
    setObjectName(kind == Kind::Files   ? "batch"
                  : kind == Kind::Stems ? "export-stems"
                                        : "export-candidates");
    setWindowTitle(kind == Kind::Files   ? tr("Apply to Many Files")
                   : kind == Kind::Stems ? tr("Export Stems")
                                         : tr("Export All Candidates"));
    setAcceptDrops(kind == Kind::Files);
    makeControls();
    table_->setAccessibleName(windowTitle());
    table_->setWordWrap(true);
    table_->horizontalHeader()->setSectionResizeMode(1, QHeaderView::Stretch);
    table_->verticalHeader()->setMinimumSectionSize(fontMetrics().height() + 8);
    table_->verticalHeader()->setSectionResizeMode(QHeaderView::ResizeToContents);
    progress_->setTextVisible(false);
    progress_->setMaximumHeight(8);

    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Close);
    run_ = buttons->addButton(tr("&Start"), QDialogButtonBox::ActionRole);
    run_->setObjectName("run");
    run_->setDefault(true);
    connect(run_, &QPushButton::clicked, this, &BatchDialog::start);
    connect(buttons, &QDialogButtonBox::rejected, this, &BatchDialog::reject);
    auto* foot = new QHBoxLayout;
    foot->addWidget(summary_, 1);
    foot->addWidget(progress_, 2);
    foot->addWidget(buttons);
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins(16, 14, 16, 14);
    column->setSpacing(9);
    column->addWidget(settings_);
    column->addWidget(table_, 1);
    column->addWidget(choices_);
    column->addLayout(foot);
    resize(42 * fontMetrics().height(), (kind == Kind::Files ? 36 : 30) * fontMetrics().height());

    connect(&job_, &Job::progressed, progress_,
            [this](double share) { progress_->setValue(qRound(share * progress_->maximum())); });
    connect(&job_, &Job::idle, this, &BatchDialog::finish);
    connect(&job_, &Job::failed, this,
            [this](const QString& cause) { tell(this, tr("Nothing was exported."), cause); });
    connect(&workspace.document(), &Document::changed, this, &BatchDialog::followDocument);
    connect(&workspace.playback(), &Playback::polled, this, &BatchDialog::followRenders);
    workspace.installEventFilter(this);
}

BatchDialog::~BatchDialog() {
    table_->setRows(0, {}); // hiding would ask for cells once the members are gone
}

void BatchDialog::makeControls() {
    auto* form = new QFormLayout(choices_);
    form->setContentsMargins({});
    if (kind_ == Kind::Files) {
        addFileControls(*form);
    }
    folderButton_ = makeBatchButton(*this, "folder", {}, [this] {
        const QString chosen = QFileDialog::getExistingDirectory(this, tr("Folder"), folder_);
        folder_ = chosen.isEmpty() ? folder_ : chosen;
        showState();
    });
    container_->setObjectName("container");
    container_->addItem(tr("As the source"));
    for (const ContainerInfo& info : allContainers()) {
        container_->addItem(info.name, static_cast<int>(info.container));
    }
    encoding_->setObjectName("encoding");
    encoding_->addItem(tr("As the source"));
    for (const Encoding encoding : {Encoding::Int16, Encoding::Int24, Encoding::Float32}) {
        encoding_->addItem(coreText(encodingLabel(encoding)), static_cast<int>(encoding));
    }
    replace_->setToolTip(plainToolTip(
        tr("Otherwise a name that is taken gets a number. A source is never replaced.")));
    form->addRow(tr("F&older"), folderButton_);
    form->addRow(tr("&Format"), container_);
    form->addRow(tr("&Bit depth"), encoding_);
    form->addRow(tr("&High peaks"), peaks_);
    connect(peaks_, &QComboBox::activated, this,
            [this] { PeakChoice::store(peaks_->handling(), workspace_.document()); });
    form->addRow(QString(), replace_);
}

void BatchDialog::addFileControls(QFormLayout& form) {
    auto* row = new QHBoxLayout;
    row->addWidget(makeBatchButton(*this, "add", tr("&Add Files…"), [this] {
        const QString beside = QString::fromStdString(workspace_.document().audio().path);
        addFiles(askForFilesToOpen(this, tr("Add Files"), recordingFilter(false),
                                   QFileInfo(beside).path()));
    }));
    row->addWidget(makeBatchButton(*this, "remove", tr("&Remove"), [this] {
        const int current = table_->currentIndex().row();
        if (!items_.isEmpty()) {
            items_.removeAt(current < 0 ? items_.size() - 1 : current);
        }
        addFiles({});
    }));
    row->addWidget(makeBatchButton(*this, "clear", tr("C&lear"), [this] {
        items_.clear();
        addFiles({});
    }));
    row->addStretch();
    form.addRow(row);

    toTempo_ = new QCheckBox(tr("Bring each to one &tempo:"));
    toTempo_->setObjectName("to-tempo");
    toTempo_->setToolTip(plainToolTip(
        tr("A file's own tempo is taken from its tags, else its name, else its sound.")));
    bpm_ = new NumberField;
    bpm_->setObjectName("to-bpm");
    bpm_->setAccessibleName(tr("Tempo"));
    bpm_->setDecimals(2);
    bpm_->setRange(minBpm, maxBpm);
    bpm_->setFewestDecimals(0);
    bpm_->setSuffix(" BPM");
    const double gridBpm = workspace_.document().project().timing.grid.bpm;
    bpm_->setValue(gridBpm > 0 ? gridBpm : usualBatchBpm);
    bpm_->setEnabled(false);
    connect(bpm_, &NumberField::refused, summary_, &QLabel::setText);
    connect(toTempo_, &QCheckBox::toggled, bpm_, &QWidget::setEnabled);
    connect(toTempo_, &QCheckBox::toggled, this, &BatchDialog::followDocument);
    auto* tempo = new QHBoxLayout;
    tempo->addWidget(toTempo_);
    tempo->addWidget(bpm_);
    tempo->addStretch();
    form.addRow(tempo);

    linked_ = new QCheckBox(tr("The files are ste&ms of one piece"));
    linked_->setObjectName("linked");
    linked_->setToolTip(plainToolTip(
        tr("All get the same events, timing and gain, so that the results still add up.")));
    form.addRow(linked_);
}

void BatchDialog::addFiles(const QStringList& paths) {
    QStringList patterns;
    for (const std::string_view extension : readableExtensions()) {
        patterns.append("*." + QString::fromUtf8(extension));
    }
    for (const QString& path : paths) {
        const QFileInfo given(path);
        for (const QFileInfo& file : given.isDir() ? QDir(path).entryInfoList(patterns, QDir::Files)
                                                   : QFileInfoList{given}) {
            items_.append(file.absoluteFilePath());
        }
    }
    items_.removeDuplicates();
    results_.clear();
    hasRun_ = false;
    showState();
}

void BatchDialog::showEvent(QShowEvent* event) {
    followDocument();
    followRenders();
    QDialog::showEvent(event);
}

void BatchDialog::dragEnterEvent(QDragEnterEvent* event) {
    event->setDropAction(Qt::CopyAction); // a move would let the sender delete the files
    event->setAccepted(!job_.isBusy() && event->mimeData()->urls().value(0).isLocalFile());
}

void BatchDialog::dropEvent(QDropEvent* event) {
    QStringList paths;
    for (const QUrl& url : event->mimeData()->urls()) {
        paths.append(url.toLocalFile());
    }
    paths.removeAll(QString());
    addFiles(paths);
    event->setDropAction(Qt::CopyAction);
    event->accept();
}

} // namespace selebi
