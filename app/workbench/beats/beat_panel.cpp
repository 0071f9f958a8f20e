#include "app/workbench/beats/beat_panel.h"

#include "app/workbench/beats/beat_corrections.h"
#include "core/beats/beat_editing.h"
#include "widgets/controls/buttons.h"
#include "widgets/controls/number_field.h"
#include "widgets/style/text.h"

#include <QBoxLayout>
#include <QComboBox>
#include <QMenu>

namespace selebi {
namespace {

QWidget* buttonsBeside(const QList<QAction*>& actions, const QWidget& field) {
    auto* row = new QHBoxLayout(new QWidget);
    row->setContentsMargins({});
    row->setSpacing(3);
    for (QAction* action : actions) {
        QToolButton* button = makeFramedButton(action);
        button->setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Fixed);
        row->addWidget(button);
    }
    row->parentWidget()->setFixedWidth(field.minimumWidth());
    return row->parentWidget();
}

} // namespace

BeatPanel::BeatPanel(Workspace& workspace, BeatTools& tools, BeatCorrections& corrections)
    : workspace_(workspace), tools_(tools) {
    addHeading(tr("Beats"), {tools.find(), tools.straighten()});
    perBar_ = makeField({"beats-per-bar", tr("Beats per Bar"),
                         tr("In the selection, or else everywhere."), 1, maxGridDivision});
    connect(perBar_, &NumberField::valueChanged, &corrections,
            [&corrections](double count) { corrections.setBeatsPerBar(qRound(count)); });
    //: Halving or doubling the beats, and their number in a bar. Room for 14 letters.
    addRow(tr("Count, per bar"),
           buttonsBeside({corrections.halve(), corrections.twice()}, *perBar_), {}, perBar_);
    addStraightening();
    setLastRowsVisible(3, false);
    connect(this, &FieldGrid::refused, &workspace, &Workspace::refuse);
    connect(&tools, &BeatTools::changed, this, &BeatPanel::showBeats);
    connect(&workspace.view(), &ViewState::selectionChanged, this, &BeatPanel::showBeats);
}

void BeatPanel::addStraightening() {
    const auto change = [this](const QString& what, auto Conforming::*member, auto value) {
        Conforming how = tools_.conforming().value_or(Conforming());
        how.*member = value;
        tools_.conform(FieldGrid::tr("Change %1").arg(what), how);
    };
    const QString tempoName = tr("Steady Tempo");
    tempo_ = makeField({"steady-tempo", tempoName, tr("In beats per minute."), minBpm, maxBpm, 2});
    connect(tempo_, &NumberField::valueChanged, this,
            [=](double bpm) { change(tempoName, &Conforming::bpm, bpm); });
    mean_ = new QAction(tr("Average"), this);
    mean_->setObjectName("mean-tempo");
    mean_->setToolTip(plainToolTip(tr("The recording's own average tempo.")));
    connect(mean_, &QAction::triggered, this,
            [=] { change(tempoName, &Conforming::bpm, std::nullopt); });
    addRow(tr("Steady BPM"), buttonsBeside({mean_}, *tempo_), {}, tempo_);

    const QString unitName = tr("What Is Lined Up");
    unit_ = new QComboBox;
    unit_->setObjectName("straighten-by");
    unit_->addItems({tr("Beats"), tr("Bars")});
    unit_->setAccessibleName(unitName);
    unit_->setToolTip(
        plainToolTip(unitName + '\n' +
                     tr("Lining up only the bars keeps the feel of the playing within each.")));
    unit_->setFocusPolicy(Qt::TabFocus);
    unit_->setFixedSize(tempo_->minimumSize());
    connect(unit_, &QComboBox::activated, this,
            [=](int row) { change(unitName, &Conforming::byBar, row == 1); });
    const QString strengthName = tr("Strength");
    strength_ = makeField({"straighten-strength", strengthName,
                           tr("How far each is moved toward the steady tempo."), 0, 100, 0, "%"});
    connect(strength_, &NumberField::valueChanged, this,
            [=](double percent) { change(strengthName, &Conforming::strength, percent / 100); });
    addRow(tr("Line up"), unit_, {}, strength_);
}

void BeatPanel::showBeats() {
    const Project& project = workspace_.document().project();
    const std::optional<Conforming>& how = tools_.conforming();
    // Of a performance that is steady already, nothing is lined up.
    const bool linesUp = how && (!project.timing.markers.empty() || how->strength == 0);
    const int rowCount = linesUp ? 3 : how ? 2 : project.beats.empty() ? 0 : 1;
    if (std::exchange(shownRowCount_, rowCount) != rowCount) {
        setLastRowsVisible(3, true);
        setLastRowsVisible(3 - rowCount, false);
    }
    const auto selected = beatsIn(project.beats, tools_.workingRange());
    // With the bar line that ends the last of them.
    const bool hasNext =
        selected.data() + selected.size() < project.beats.data() + project.beats.size();
    showValue(perBar_, usualBeatsPerBar({selected.data(), selected.size() + (hasNext ? 1 : 0)}));
    perBar_->setEnabled(!selected.empty());
    if (how) {
        showValue(tempo_, project.timing.grid.bpm);
        mean_->setEnabled(how->bpm.has_value());
        unit_->setCurrentIndex(how->byBar ? 1 : 0);
        showValue(strength_, 100 * how->strength);
    }
}

} // namespace selebi
