#include "app/workbench/edit/edit_page.h"

#include "app/workbench/beats/beat_corrections.h"
#include "app/workbench/beats/beat_panel.h"
#include "app/workbench/edit/editor_feed.h"
#include "app/workbench/edit/loop_tools.h"
#include "app/workbench/edit/marker_tools.h"
#include "app/workbench/edit/snapping.h"
#include "app/workbench/edit/sound_chooser.h"
#include "app/workbench/timing/tempo_tools.h"
#include "app/workbench/timing/timing_tools.h"
#include "widgets/controls/buttons.h"
#include "widgets/plots/overview.h"
#include "widgets/plots/time_ruler.h"
#include "widgets/timing/loop_panel.h"
#include "widgets/timing/rare_timing_panel.h"
#include "widgets/timing/selection_panel.h"
#include "widgets/timing/timing_panel.h"
#include "widgets/warping/bar_ruler.h"
#include "widgets/warping/beat_lane.h"
#include "widgets/warping/loop_strip.h"
#include "widgets/warping/speed_lane.h"
#include "widgets/warping/warp_editor.h"

#include <QBoxLayout>
#include <QMenu>
#include <QScrollArea>
#include <QScrollBar>
#include <QSettings>

namespace selebi {
namespace {

constexpr auto prefersBarsKey = "edit/prefers-bars";
constexpr int editPanelWidthInLetters = 41;
constexpr int editorHeightInSpeedLanes = 7;

} // namespace

EditPage::EditPage(Workspace& workspace, const Parts& parts)
    : QObject(&workspace), workspace_(workspace), events_(parts.events),
      timeline_(new ResultTimeline(workspace.document(), workspace.view(), nullptr)),
      loopStrip_(new LoopStrip(timeline_->view())), overview_(new Overview(timeline_->view())),
      bars_(new BarRuler(timeline_->view())), editor_(new WarpEditor(timeline_->view())),
      beats_(new BeatLane(timeline_->view())),
      speed_(new SpeedLane(timeline_->view(), SpeedLane::Time::Result)),
      markers_(new MarkerTools(workspace, *timeline_, parts.events, *editor_)),
      feed_(new EditorFeed(workspace, parts.sourceView, timeline_->view(), *overview_, *editor_)),
      prefersBars_(QSettings().value(prefersBarsKey, true).toBool()) {
    const auto* loops = new LoopTools(workspace, parts.transport, *loopStrip_);
    QAction* snap = (new Snapping(workspace, timeline_->view(), parts.events))->action();
    editor_->setSnapping(snap->isChecked());
    connect(snap, &QAction::toggled, editor_, &WarpEditor::setSnapping);
    beats_->setSnapping(snap->isChecked());
    connect(snap, &QAction::toggled, beats_, &BeatLane::setSnapping);

    QWidget* plots = makePlots();
    auto* page = new QHBoxLayout(new QWidget);
    page->setContentsMargins({});
    page->setSpacing(0);
    page->addWidget(plots, 1);
    page->addWidget(makePanel(parts, *loops));
    timeline_->setParent(page->parentWidget()); // last, so that it outlives the plots
    workspace.setPage(Workspace::Layout::Edit, page->parentWidget());

    const QList<QAction*> menu = markers_->menuActions()
                                 << nullptr << parts.tempo.startGrid() << parts.tempo.quantise()
                                 << snap << nullptr << loops->menuActions() << parts.timing.trim()
                                 << parts.timing.untrim() << nullptr << parts.viewActions;
    connect(plots, &QWidget::customContextMenuRequested, this, [this, plots, menu](QPoint point) {
        workspace_.popUp(menu, plots->mapToGlobal(point));
    });
    connect(&workspace.document(), &Document::changed, this, &EditPage::showTiming);
    connect(&workspace.view(), &ViewState::selectionChanged, this, &EditPage::showTiming);
    connect(&workspace, &Workspace::layoutChanged, this, &EditPage::showTiming);
    connect(&workspace, &Workspace::layoutChanged, this, &EditPage::showHits);
    connect(&events_, &WarpEvents::changed, this, &EditPage::showHits);
}

ViewState& EditPage::resultView() const {
    return timeline_->view();
}

void EditPage::addLane(QWidget* lane) {
    lanes_->addWidget(lane, 1);
}

void EditPage::addSection(QWidget* section) {
    sections_->addWidget(section);
}

QWidget* EditPage::makePlots() {
    auto* column = lanes_ = new QVBoxLayout(new QWidget);
    column->setContentsMargins(0, 0, 0, 5);
    column->setSpacing(0);
    editor_->setObjectName("editor");
    overview_->setObjectName("edit-overview");
    overview_->setFixedHeight(40);
    speed_->setObjectName("edit-speed");
    speed_->setMinimumHeight(speed_->minimumHeight() + 20);
    speed_->setMaximumHeight(speed_->minimumHeight() + 30);
    for (QWidget* strip :
         QWidgetList{loopStrip_, overview_, new TimeRuler(timeline_->view()), bars_}) {
        column->addWidget(strip);
    }
    column->addWidget(editor_, editorHeightInSpeedLanes);
    column->addSpacing(3);
    beats_->setObjectName("edit-beats");
    beats_->setMaximumHeight(beats_->minimumHeight() + 50);
    column->addWidget(beats_, 2);
    column->addWidget(speed_, 1);
    QWidget* plots = column->parentWidget();
    plots->setObjectName("edit-plots");
    plots->setContextMenuPolicy(Qt::CustomContextMenu);
    return plots;
}

QWidget* EditPage::makePanel(const Parts& parts, const LoopTools& loops) {
    timingPanel_ = new TimingPanel(parts.tempo.buttons(), parts.tempo.quantise());
    selectionPanel_ = new SelectionPanel(parts.timing.trim(), parts.timing.untrim());
    rarePanel_ = new RareTimingPanel;
    for (const FieldGrid* grid : QList<FieldGrid*>{timingPanel_, selectionPanel_, rarePanel_}) {
        connect(grid, &FieldGrid::edited, &workspace_.document(), &Document::changeTiming);
        connect(grid, &FieldGrid::refused, &workspace_, &Workspace::refuse);
    }
    connect(timingPanel_, &TimingPanel::quantisingChanged, &parts.tempo,
            &TempoTools::setQuantising);
    connect(selectionPanel_, &SelectionPanel::selected, &timeline_->view(),
            &ViewState::setExactSelection);
    connect(selectionPanel_, &SelectionPanel::unitChosen, this, [this](bool prefersBars) {
        QSettings().setValue(prefersBarsKey, prefersBars_ = prefersBars);
        showTiming();
    });
    QMenu* menu = workspace_.menu(Workspace::Menu::Time);
    QAction* typeTempo = workspace_.addCommand(
        menu, {"show-timing", tr("Type the Te&mpo"), {Qt::SHIFT | Qt::Key_T}}, [this] {
            workspace_.showLayout(Workspace::Layout::Edit);
            timingPanel_->focusTempo();
        });
    menu->insertAction(parts.tempo.buttons().first(), typeTempo);
    QAction* more =
        workspace_.addSwitch(Workspace::Menu::Time, {"show-rare", tr("Ramps and &Frame Rates")},
                             false, [this](bool on) { rarePanel_->setHidden(!on); });
    more->setIconText(tr("Ramps and frame rates…"));

    auto* column = new QVBoxLayout(new QWidget);
    column->setContentsMargins(10, 8, 10, 6);
    column->setSpacing(0);
    for (QWidget* part : QWidgetList{timingPanel_, makeBeatPanel(), selectionPanel_,
                                     new SoundChooser(workspace_.document())}) {
        column->addWidget(part);
    }
    column->addLayout(sections_ = new QVBoxLayout);
    column->addWidget(loops.panel());
    column->addSpacing(10);
    column->addWidget(makeFramedButton(more), 0, Qt::AlignLeft);
    column->addWidget(rarePanel_);
    column->addStretch();
    auto* area = new QScrollArea;
    area->setObjectName("edit-panel");
    area->setWidgetResizable(true);
    area->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    area->setFocusPolicy(Qt::NoFocus);
    area->setWidget(column->parentWidget());
    area->setFixedWidth(
        std::max(editPanelWidthInLetters * area->fontMetrics().horizontalAdvance('n'),
                 column->minimumSize().width() + area->verticalScrollBar()->sizeHint().width()));
    connect(more, &QAction::triggered, this, [this, area](bool on) {
        if (on) {
            workspace_.showLayout(Workspace::Layout::Edit);
            QTimer::singleShot(0, area, [=, this] { area->ensureWidgetVisible(rarePanel_); });
        }
    });
    return area;
}

QWidget* EditPage::makeBeatPanel() {
    auto* tools = new BeatTools(workspace_);
    auto* corrections = new BeatCorrections(workspace_, *tools, events_, *beats_, *editor_);
    tools->addFileCommands();
    return new BeatPanel(workspace_, *tools, *corrections);
}

void EditPage::showTiming() {
    const Document& document = workspace_.document();
    if (!document.isOpen()) {
        return;
    }
    const Timing& timing = document.project().timing;
    const MusicalTime time{timing.grid, document.source()->sampleRateHz(), prefersBars_};
    const TimingSubject subject{timing, document.timeMap(), time,
                                workspace_.view().exactSelection()};
    timingPanel_->setSubject(subject);
    selectionPanel_->setSubject(subject);
    rarePanel_->setSubject(subject);
    bars_->setTime(time);
    editor_->setTiming(subject.map, time);
    speed_->setTiming(subject.map, time);
    markers_->setTime(time);
    feed_->refresh();
    if (workspace_.currentLayout() == Workspace::Layout::Edit) {
        events_.want();
    }
}

void EditPage::showHits() {
    if (workspace_.currentLayout() == Workspace::Layout::Edit) {
        const std::vector<Position> hits = events_.hits();
        editor_->setHits(hits);
        beats_->setHits(hits);
    }
}

} // namespace selebi
