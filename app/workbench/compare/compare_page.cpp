#include "app/workbench/compare/compare_page.h"

#include "app/workbench/compare/result_stack.h"
#include "app/workbench/listening/figures_panel.h"
#include "app/workbench/shell/questions.h"
#include "app/workbench/views/picture_view.h"
#include "core/files/atomic_file.h"
#include "core/files/paths.h"
#include "widgets/controls/buttons.h"
#include "widgets/listening/labels.h"
#include "widgets/style/text.h"
#include "widgets/style/theme.h"

#include <QBoxLayout>
#include <QFileInfo>
#include <QLabel>
#include <QPushButton>
#include <QRegularExpression>
#include <QSettings>

namespace selebi {

namespace {

constexpr auto compareContentKey = "compare/content";
constexpr auto compareEventsKey = "compare/events";
/// Short enough to show how sharp an attack is.
constexpr double attackWindowSeconds = 0.012;

QPushButton* makeFooterButton(const char* name, const QString& text, const QString& help) {
    auto* button = new QPushButton(text);
    button->setObjectName(name);
    button->setToolTip(plainToolTip(help));
    button->setFocusPolicy(Qt::TabFocus);
    return button;
}

/// Without the mnemonic, which belongs to its menu.
QPushButton* makeButtonFor(QAction* action) {
    QString text = action->text();
    text.remove(QRegularExpression(R"(\(&.\)|&)"));
    QPushButton* button = makeFooterButton("", text, action->toolTip());
    button->setObjectName("compare-" + action->objectName());
    button->setEnabled(action->isEnabled());
    QObject::connect(action, &QAction::enabledChanged, button, &QWidget::setEnabled);
    QObject::connect(button, &QPushButton::clicked, action, &QAction::trigger);
    return button;
}

} // namespace

ComparePage::ComparePage(Workspace& workspace, const SourceView& sourceView, FiguresPanel& figures,
                         const QList<QAction*>& tests)
    : workspace_(workspace), figures_(figures),
      stack_(new ResultStack(workspace, sourceView, figures)) {
    setObjectName("compare");
    QLabel* note = makeNote("dim");
    note->setObjectName("compare-note");
    note->setFont(smallFont());
    note->setFixedHeight(2 * QFontMetrics(smallFont()).lineSpacing());
    note->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
    connect(&figures, &FiguresPanel::noteChanged, note, [note](const QString& text) {
        note->setText(text);
        note->setToolTip(plainToolTip(text));
    });
    connect(&figures, &FiguresView::selected, &workspace.document(), &Document::select);

    auto* rows = new QHBoxLayout;
    rows->addWidget(stack_, 1);
    rows->addWidget(&figures);
    auto* footer = new QHBoxLayout;
    footer->setContentsMargins(8, 6, 8, 6);
    footer->setSpacing(6);
    footer->addWidget(makeContentChoice());
    footer->addSpacing(8);
    footer->addWidget(note, 1);
    footer->addWidget(makeEventsSwitch());
    footer->addWidget(makeExportButton());
    footer->addSpacing(10);
    for (QAction* test : tests) {
        footer->addWidget(makeButtonFor(test));
    }
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->setSpacing(0);
    layout->addLayout(rows, 1);
    layout->addLayout(footer);
}

QWidget* ComparePage::makeContentChoice() {
    auto* choice = new ChoiceButton(tr("Show"));
    choice->setObjectName("compare-content");
    choice->setOptions({{"waveform", tr("Waveform")},
                        {"spectrogram", tr("Spectrogram")},
                        {"short", tr("Short-window spectrogram")}},
                       QSettings().value(compareContentKey).toString());
    const auto apply = [this](const QString& key) {
        stack_->setWindowSeconds(key == "waveform" ? 0
                                 : key == "short"  ? attackWindowSeconds
                                                   : plainWindowSeconds);
    };
    apply(choice->key());
    connect(choice, &ChoiceButton::chosen, this, [apply](const QString& key) {
        QSettings().setValue(compareContentKey, key);
        apply(key);
    });
    return choice;
}

QWidget* ComparePage::makeEventsSwitch() {
    QPushButton* button =
        makeFooterButton("compare-events", tr("List Events"),
                         tr("The events of the selected candidate, the worst first."));
    button->setCheckable(true);
    button->setChecked(QSettings().value(compareEventsKey).toBool());
    figures_.setEventsShown(button->isChecked());
    connect(button, &QPushButton::toggled, this, [this](bool shown) {
        QSettings().setValue(compareEventsKey, shown);
        figures_.setEventsShown(shown);
    });
    return button;
}

QWidget* ComparePage::makeExportButton() {
    QPushButton* button =
        makeFooterButton("export-figures", tr("Export CSV…"),
                         tr("Save the table for a spreadsheet, once every candidate is measured."));
    button->setEnabled(false);
    connect(&figures_, &FiguresPanel::completeChanged, button, &QWidget::setEnabled);
    connect(button, &QPushButton::clicked, this, &ComparePage::exportFigures);
    return button;
}

void ComparePage::exportFigures() {
    const std::string csv = figures_.csv();
    const QString stem = QString::fromStdString(stemOf(workspace_.document().audio().path));
    const QString path = askForFileToWrite(&workspace_, tr("Export the Figures"),
                                           stem + ' ' + tr("figures"), "CSV", {"csv"});
    if (path.isEmpty()) {
        return;
    }
    try {
        workspace_.document().refuseOverwritingInputs(path);
        writeFile(path.toStdString(), csv);
        workspace_.notify(tr("Exported %1").arg(QFileInfo(path).fileName()));
    } catch (const std::exception& failure) {
        workspace_.showError(tr("Nothing was exported."), errorText(failure));
    }
}

} // namespace selebi
