#include "app/workbench/timing/timing_tools.h"

#include "app/workbench/timing/batch_dialog.h"
#include "app/workbench/timing/warp_events.h"
#include "core/time/tempo.h"
#include "widgets/style/text.h"
#include "widgets/timing/warp_lane.h"

#include <QDockWidget>
#include <QMenu>

namespace selebi {
namespace {

constexpr auto timeMenu = Workspace::Menu::Time;

} // namespace

TimingTools::TimingTools(Workspace& workspace)
    : QObject(&workspace), workspace_(workspace), document_(workspace.document()),
      view_(workspace.view()), events_(new WarpEvents(workspace, this)),
      lane_(new WarpLane(view_)) {
    const QAction* showPanel = workspace.addCommand(
        timeMenu, {"show-timing", tr("Tempo, &Pitch and Grid"), {Qt::SHIFT | Qt::Key_T}}, {});
    makeLane();
    addTempoCommands();
    addMarkerCommands();
    addLoopCommands();
    addFileCommands();
    addBatchCommands(workspace);

    panel_ = new TimingPanel(actions_);
    QDockWidget* dock = workspace.addDock("timing", tr("Time"), panel_, "settings");
    connect(showPanel, &QAction::triggered, this, [this, dock] {
        dock->show();
        dock->raise();
        panel_->findChild<QWidget*>("tempo-from")->setFocus(Qt::TabFocusReason);
    });
    connect(panel_, &TimingPanel::edited, this, &TimingTools::change);
    connect(panel_, &TimingPanel::refused, &workspace, &Workspace::notify);
    connect(&document_, &Document::changed, this, &TimingTools::showTiming);
    connect(&view_, &ViewState::selectionChanged, this, &TimingTools::showTiming);
}

void TimingTools::makeLane() {
    showLane_ = workspace_.lanes().addLane(
        lane_, {"warp", tr("Warp markers and local factor"), 96, false, "waveform"});
    workspace_.menu(timeMenu)->addAction(showLane_);
    connect(showLane_, &QAction::toggled, this, &TimingTools::showTiming);
    connect(events_, &WarpEvents::changed, this, &TimingTools::showEvents);
    connect(lane_, &WarpLane::dragStarted, &document_, &Document::beginDrag);
    connect(lane_, &WarpLane::dragFinished, &document_, &Document::endDrag);
    connect(lane_, &WarpLane::markerAdded, this, &TimingTools::addMarker);
    connect(lane_, &WarpLane::markerMoved, this, [this](TimePoint marker) {
        change(tr("Move Warp Marker"), [&](Timing timing) {
            return withMarker(std::move(timing), marker, view_.whole().end);
        });
    });
    connect(lane_, &WarpLane::markerRemoved, this, [this](Position source) {
        change(tr("Delete Warp Markers"), [&](Timing timing) {
            return withoutMarkers(std::move(timing), {source, source + 1});
        });
    });
}

void TimingTools::addTempoCommands() {
    workspace_.menu(timeMenu)->addSeparator();
    actions_.suggestTempo =
        workspace_.addCommand(timeMenu, {"suggest-tempo", tr("Su&ggest Tempo"), {}}, [this] {
            events_->whenFound([this, range = workingRange()] { suggestTempo(range); });
        });
    workspace_.addCommand(timeMenu, {"start-grid", tr("Start the Gri&d at Playhead"), {}}, [this] {
        change(tr("Move Grid"), [this](Timing timing) {
            timing.grid.origin = timing.timeMap(view_.whole().end).outputPosition(view_.playhead());
            return timing;
        });
        showLane_->setChecked(true);
    });
    actions_.quantise =
        workspace_.addCommand(timeMenu, {"quantise", tr("&Quantise"), {Qt::Key_Q}}, [this] {
            events_->whenFound([this, range = workingRange(), amount = panel_->quantising()] {
                quantise(range, amount);
            });
        });
}

void TimingTools::addMarkerCommands() {
    workspace_.menu(timeMenu)->addSeparator();
    workspace_.addCommand(timeMenu, {"add-marker", tr("&Add Warp Marker at Playhead"), {Qt::Key_W}},
                          [this] { addMarker(view_.playhead()); });
    deleteMarkers_ = workspace_.addCommand(
        timeMenu, {"delete-markers", tr("Delete All &Warp Markers"), {Qt::SHIFT | Qt::Key_W}},
        [this] {
            // With its end, where a stretch of the selection has put one.
            const Range selection = view_.selection();
            const Range range =
                selection.empty() ? view_.whole() : Range{selection.begin, selection.end + 1};
            change(tr("Delete Warp Markers"),
                   [&](Timing timing) { return withoutMarkers(std::move(timing), range); });
        });
    workspace_.addSwitch(timeMenu, {"snap", tr("&Snap to Events and Grid"), {}}, true,
                         [this](bool on) { lane_->setSnapping(on); });
}

void TimingTools::addLoopCommands() {
    const auto trimTo = [this](const QString& name, std::optional<Range> range) {
        change(name, [&](Timing timing) {
            timing.trim = range == view_.whole() ? std::nullopt : range;
            return timing;
        });
    };
    workspace_.menu(timeMenu)->addSeparator();
    actions_.trim =
        workspace_.addCommand(timeMenu, {"trim", tr("&Trim to Selection"), {Qt::CTRL | Qt::Key_T}},
                              [=, this] { trimTo(tr("Trim"), view_.selection()); });
    actions_.trim->setIconText(tr("Trim"));
    actions_.untrim = workspace_.addCommand(
        timeMenu, {"untrim", tr("&Remove Trim"), {Qt::CTRL | Qt::SHIFT | Qt::Key_T}},
        [=, this] { trimTo(tr("Remove Trim"), {}); });
}

void TimingTools::showTiming() {
    const Timing& timing = document_.project().timing;
    if (!document_.isOpen()) {
        hadMarkers_ = false;
        return;
    }
    const AudioSource& source = *document_.source();
    panel_->setSubject({timing, source.frameCount(), source.sampleRateHz(), view_.selection()});
    lane_->setTiming(timing.timeMap(source.frameCount()), timing.grid);
    actions_.trim->setEnabled(!view_.selection().empty());
    actions_.untrim->setEnabled(timing.trim.has_value());
    deleteMarkers_->setEnabled(!timing.markers.empty());
    deleteMarkers_->setText(view_.selection().empty() ? tr("Delete All &Warp Markers")
                                                      : tr("Delete &Warp Markers in Selection"));
    // The first markers bring their lane with them.
    if (!std::exchange(hadMarkers_, !timing.markers.empty()) && hadMarkers_) {
        showLane_->setChecked(true);
    }
    if (showLane_->isChecked()) {
        events_->want();
    }
    showEvents();
}

void TimingTools::showEvents() {
    if (showLane_->isChecked()) {
        lane_->setEvents(events_->events());
    }
}

bool TimingTools::change(const QString& name, const TimingEdit& edit) {
    return document_.change(name, [&](Project& project) { project.timing = edit(project.timing); });
}

Range TimingTools::workingRange() const {
    return view_.selection().empty() ? view_.trim().value_or(view_.whole()) : view_.selection();
}

void TimingTools::suggestTempo(Range range) {
    if (const auto bpm = suggestBpm(events_->events(), range, view_.sampleRateHz())) {
        panel_->enterSourceTempo(*bpm);
        workspace_.notify(tr("The events suggest %1 BPM.").arg(decimalText(*bpm, 2)));
    } else {
        workspace_.warn(
            tr("The events have no steady pulse. Select a few bars, or type the tempo."));
    }
}

void TimingTools::quantise(Range range, Quantising amount) {
    const std::vector<Event> events = events_->events();
    if (std::none_of(events.begin(), events.end(), [&](const Event& event) {
            return event.enabled && range.contains(event.position);
        })) {
        workspace_.warn(tr("There are no events to quantise."));
        return;
    }
    change(tr("Quantise"), [&](Timing timing) {
        return withEventsQuantised(std::move(timing), events, range, amount, view_.whole().end,
                                   view_.sampleRateHz());
    });
}

void TimingTools::addMarker(Position source) {
    change(tr("Add Warp Marker"), [&](Timing timing) {
        return withMarkersAt(std::move(timing), {&source, 1}, view_.whole().end);
    });
    showLane_->setChecked(true);
}

} // namespace selebi
