#include "app/workbench/pitch/pitch_tools.h"

#include "app/workbench/pitch/curve_tools.h"
#include "app/workbench/shell/questions.h"
#include "core/files/atomic_file.h"
#include "core/files/text_table.h"
#include "widgets/controls/buttons.h"
#include "widgets/style/text.h"
#include "widgets/timing/pitch_panel.h"

#include <QBoxLayout>
#include <QMenu>
#include <QScrollArea>
#include <QTimer>

namespace selebi {

PitchTools::PitchTools(Workspace& workspace, EditPage& page)
    : QObject(&workspace), workspace_(workspace), document_(workspace.document()) {
    QMenu* menu = workspace.menu(Workspace::Menu::Time)->addMenu(tr("Pit&ch"));
    addCommands(menu);
    menu->addSeparator();
    curve_ = new CurveTools(workspace, page, menu);
    menu->addSeparator();
    workspace.addCommand(menu, {"import-pitch-map", tr("&Import Pitch Map…"), {}},
                         [this] { importMap(PitchUnit::Semitones); });
    workspace.addCommand(menu, {"import-frequency-map", tr("Import Fre&quency Map…"), {}},
                         [this] { importMap(PitchUnit::Ratio); });

    panel_ = new PitchPanel(curve_->showAction());
    panel_->setObjectName("pitch-panel");
    auto* opener = new QHBoxLayout(new QWidget);
    opener->setContentsMargins(0, 10, 0, 0);
    opener->addWidget(makeFramedButton(showPanel_), 0, Qt::AlignLeft);
    page.addSection(opener->parentWidget());
    page.addSection(panel_);
    panel_->hide();
    connect(showPanel_, &QAction::toggled, panel_, &QWidget::setVisible);
    connect(panel_, &FieldGrid::edited, &document_, &Document::changeTiming);
    connect(panel_, &FieldGrid::refused, &workspace, &Workspace::refuse);
    connect(&document_, &Document::opened, this,
            [this] { showPanel_->setChecked(panelWasInUse_ = false); });
    connect(&document_, &Document::changed, this, &PitchTools::showTiming);
    connect(&workspace.view(), &ViewState::selectionChanged, this, &PitchTools::showTiming);
}

void PitchTools::addCommands(QMenu* menu) {
    shiftSelection_ = workspace_.addCommand(
        menu, {"shift-selection", tr("Shift the &Selection"), {Qt::CTRL | Qt::SHIFT | Qt::Key_H}},
        [this] {
            revealPanel();
            panel_->focusSelectionShift();
        });
    workspace_.addCommand(
        menu, {"shift-formants", tr("Shift the &Formants"), {Qt::CTRL | Qt::SHIFT | Qt::Key_F}},
        [this] {
            revealPanel();
            panel_->focusFormantShift();
        });
    varispeed_ = workspace_.addCommand(
        menu, {"use-varispeed", tr("&Varispeed"), {Qt::CTRL | Qt::SHIFT | Qt::Key_V}}, [this] {
            document_.changeTiming(tr("Varispeed"), [](Timing timing) {
                timing.varispeed = !timing.varispeed;
                return timing;
            });
        });
    varispeed_->setCheckable(true);
    showPanel_ = workspace_.addCommand(
        menu, {"show-pitch-panel", tr("Show &More Pitch Fields"), {}}, [this] {
            if (showPanel_->isChecked()) {
                revealPanel();
            }
        });
    showPanel_->setCheckable(true);
    showPanel_->setIconText(tr("Pitch curve, varispeed…"));
}

void PitchTools::revealPanel() {
    workspace_.showLayout(Workspace::Layout::Edit);
    showPanel_->setChecked(true);
    for (QWidget* outer = panel_; outer != nullptr; outer = outer->parentWidget()) {
        if (auto* area = qobject_cast<QScrollArea*>(outer)) {
            QTimer::singleShot(0, area, [this, area] { area->ensureWidgetVisible(panel_); });
        }
    }
}

void PitchTools::showTiming() {
    if (!document_.isOpen()) {
        return;
    }
    const Timing& timing = document_.project().timing;
    const ViewState& view = workspace_.view();
    panel_->setSubject({timing, document_.timeMap(), {}, view.exactSelection()});
    shiftSelection_->setEnabled(!view.selection().empty());
    varispeed_->setChecked(timing.varispeed);
    const bool isInUse = timing.varispeed || timing.formantSemitones != 0;
    if (!std::exchange(panelWasInUse_, isInUse) && isInUse) {
        showPanel_->setChecked(true);
    }
}

void PitchTools::importMap(PitchUnit unit) {
    const bool isRatio = unit == PitchUnit::Ratio;
    const QString name = isRatio ? tr("Import Frequency Map") : tr("Import Pitch Map");
    const std::string path = askForFileToOpen(&workspace_, name,
                                              (isRatio ? tr("Frequency maps") : tr("Pitch maps")) +
                                                  " (*.txt *.csv *.tsv *.map)")
                                 .toStdString();
    if (path.empty()) {
        return;
    }
    try {
        const AudioSource& source = *document_.source();
        const auto curve = parsePitchMap(readFile(path, maxTableBytes), path, unit,
                                         source.sampleRateHz(), source.frameCount());
        document_.changeTiming(name, [&](Timing timing) {
            timing.pitchCurve = curve;
            return timing;
        });
        curve_->reveal();
    } catch (const Error& error) {
        workspace_.showError(tr("The map was not imported."), errorText(error));
    }
}

} // namespace selebi
