#include "app/workbench/tools/event_tools.h"

#include "app/workbench/shell/questions.h"
#include "core/analysis/attack_position.h"
#include "core/files/event_files.h"
#include "widgets/controls/event_table.h"
#include "widgets/plots/event_lane.h"
#include "widgets/style/text.h"

#include <QMenu>

namespace selebi {
namespace {

constexpr auto eventsMenu = Workspace::Menu::Events;
constexpr double nudgeSeconds = 0.001;
constexpr double rateStep = 0.05;
constexpr int tableDelayMs = 300;
constexpr double longestSnapSeconds = 0.05;
constexpr double clearPowerRise = 4;

/// The edit that made an event what it is, which is begun if the event was only detected.
EventEdit& editOf(std::vector<EventEdit>& edits, const Event& event) {
    const auto found = std::find_if(edits.begin(), edits.end(), [&](const EventEdit& edit) {
        return event.byUser && !edit.removed && edit.event.position == event.position;
    });
    if (found != edits.end()) {
        return *found;
    }
    edits.push_back({event.position, event});
    edits.back().event.byUser = true;
    return edits.back();
}

} // namespace

EventTools::EventTools(Workspace& workspace, QList<EventLane*> lanes)
    : QObject(&workspace), workspace_(workspace), document_(workspace.document()),
      view_(workspace.view()), finder_(workspace.eventFinder()), lanes_(std::move(lanes)),
      table_(new EventTable(view_)) {
    addCommands();
    workspace.keepKeysTo({Workspace::Layout::Analyse, Workspace::Layout::Compare},
                         forMethod_ + forSelected_);
    makeDock();
    for (EventLane* lane : lanes_) {
        connect(lane, &EventLane::dragStarted, &document_, &Document::beginDrag);
        connect(lane, &EventLane::dragFinished, &document_, &Document::endDrag);
        connect(lane, &EventLane::eventChanged, this, &EventTools::replace);
        connect(lane, &EventLane::eventAdded, this, &EventTools::addNear);
    }
    connect(&finder_, &EventFinder::changed, this, &EventTools::showEvents);
    connect(&view_, &ViewState::selectedEventChanged, this, &EventTools::enableCommands);
    connect(&view_, &ViewState::selectionChanged, this, &EventTools::enableCommands);
    connect(&document_, &Document::changed, this, &EventTools::enableCommands);
    connect(&workspace, &Workspace::layoutChanged, this, &EventTools::enableCommands);
}

QList<QAction*> EventTools::plotMenuActions() const {
    return forSelected_.first(3) << nullptr << add_ << deleteInSelection_;
}

QAction* EventTools::addForSelected(const Workspace::Command& command,
                                    const std::function<void(Event)>& run) {
    return forSelected_.emplace_back(workspace_.addCommand(eventsMenu, command, [this, run] {
        if (const Event* event = finder_.find(view_.selectedEvent())) {
            run(*event);
        }
    }));
}

void EventTools::addCommands() {
    const auto addForMethod = [this](const Workspace::Command& command, std::function<void()> run) {
        return forMethod_.emplace_back(workspace_.addCommand(eventsMenu, command, std::move(run)));
    };
    const auto shifted = [this](double seconds, double rate) {
        return [=, this](Event event) {
            replace(event,
                    {event.position + view_.framesIn(seconds), event.rate + rate, event.enabled});
        };
    };
    QMenu* menu = workspace_.menu(eventsMenu);
    addForMethod({"previous-event", tr("&Previous Event"), {Qt::Key_Comma}},
                 [this] { selectNeighbour(false); });
    addForMethod({"next-event", tr("&Next Event"), {Qt::Key_Period}},
                 [this] { selectNeighbour(true); });
    menu->addSeparator();
    add_ = addForMethod({"add-event", tr("&Add Event at Playhead"), {Qt::Key_E}},
                        [this] { add(view_.playhead(), 1); });
    addForSelected({"delete-event", tr("&Delete Event"), {QKeySequence::Delete, Qt::Key_Backspace}},
                   [this](Event event) { remove(event); });
    addForSelected({"switch-event", tr("&Switch Event On or Off"), {Qt::Key_D}},
                   [this](Event event) {
                       replace(event, {event.position, event.rate, !event.enabled});
                   });
    revert_ = addForSelected({"revert-event", tr("&Revert Event"), {}},
                             [this](Event event) { revert(event); });
    menu->addSeparator();
    addForSelected({"event-earlier", tr("Move 1 ms &Earlier"), {Qt::ALT | Qt::Key_Left}},
                   shifted(-nudgeSeconds, 0));
    addForSelected({"event-later", tr("Move 1 ms &Later"), {Qt::ALT | Qt::Key_Right}},
                   shifted(nudgeSeconds, 0));
    addForSelected({"raise-rate", tr("Ra&ise Rate"), {Qt::ALT | Qt::Key_Up}}, shifted(0, rateStep));
    addForSelected({"lower-rate", tr("L&ower Rate"), {Qt::ALT | Qt::Key_Down}},
                   shifted(0, -rateStep));
    menu->addSeparator();
    deleteInSelection_ = addForMethod(
        {"delete-events", tr("Dele&te Events in Selection"), {Qt::SHIFT | Qt::Key_Delete}},
        [this] { removeInSelection(); });
    addForMethod({"import-events", tr("I&mport Labels as Events…"), {}},
                 [this] { importLabels(); });
    revertAll_ = addForMethod({"revert-events", tr("Re&vert All Events"), {}}, [this] {
        document_.change(tr("Revert All Events"), [](Project& project) { project.edits.clear(); });
    });
}

void EventTools::makeDock() {
    // Queued, so that the rows do not change places under an editor that is still open.
    connect(&table_->eventModel(), &EventModel::eventChanged, this, &EventTools::replace,
            Qt::QueuedConnection);
    connect(&tableDelay_, &QTimer::timeout, this, &EventTools::fillTable);
    table_->setContextMenuPolicy(Qt::ActionsContextMenu);
    table_->addActions(forSelected_.first(3));
    workspace_.addDock("events", tr("Events"), table_);
}

void EventTools::showEvents() {
    for (EventLane* lane : lanes_) {
        lane->setEvents(finder_.events(), finder_.isActive());
    }
    // The table is slow to paint, so it lags while events pour in.
    if (!finder_.isSearching() || finder_.events().empty()) {
        fillTable();
    } else if (!tableDelay_.isActive()) {
        tableDelay_.start(tableDelayMs);
    }
    if (!finder_.isSearching() && !finder_.find(view_.selectedEvent())) {
        view_.selectEvent({});
    }
    enableCommands();
}

void EventTools::fillTable() {
    tableDelay_.stop();
    table_->setEvents(finder_.events(),
                      finder_.isSearching() ? QString()
                      : finder_.isActive()
                          ? tr("None was found. Double-click the waveform to add one.")
                          : tr("This method follows no events."));
}

void EventTools::enableCommands() {
    const Event* selected = finder_.find(view_.selectedEvent());
    // In Edit the same keys move the sound itself.
    const bool isOffered = workspace_.currentLayout() != Workspace::Layout::Edit;
    for (QAction* action : forMethod_) {
        const bool isIdle = (action == revertAll_ && document_.project().edits.empty()) ||
                            (action == deleteInSelection_ && view_.selection().empty());
        action->setEnabled(isOffered && finder_.isActive() && !isIdle);
    }
    for (QAction* action : forSelected_) {
        action->setEnabled(isOffered && selected && (action != revert_ || selected->byUser));
    }
}

void EventTools::addNear(Position position, Range nearby, double rate) {
    nearby = nearby.within(Range{position, position}.widened(view_.framesIn(longestSnapSeconds)));
    try {
        const Attack attack = nearby.empty() ? Attack() : findAttack(*document_.source(), nearby);
        add(attack.powerRise >= clearPowerRise ? attack.position : position, rate);
    } catch (const Error& error) {
        workspace_.warn(errorText(error));
    }
}

void EventTools::add(Position position, double rate) {
    position = std::min(position, view_.whole().end - 1);
    if (position >= 0 && !finder_.find(position)) {
        document_.change(tr("Add Event"), [&](Project& project) {
            editOf(project.edits, {position, rate});
        });
    }
    view_.selectEvent(finder_.find(position) ? std::optional(position) : std::nullopt);
}

void EventTools::replace(const Event& from, Event to) {
    to.position = std::clamp<Position>(to.position, 0, view_.whole().end - 1);
    to.rate = std::clamp(to.rate, 0.0, 1.0);
    to.byUser = true;
    if (to.position != from.position && finder_.find(to.position)) {
        workspace_.notify(tr("There is an event there already."));
        return;
    }
    const QString name = to.position != from.position ? tr("Move Event")
                         : to.enabled != from.enabled ? tr("Switch Event")
                                                      : tr("Change Event's Rate");
    document_.change(name, [&](Project& project) { editOf(project.edits, from).event = to; });
    view_.selectEvent(to.position);
}

void EventTools::remove(const Event& event) {
    document_.change(tr("Delete Event"),
                     [&](Project& project) { editOf(project.edits, event).removed = true; });
}

void EventTools::removeInSelection() {
    document_.change(tr("Delete Events"), [this](Project& project) {
        for (const Event& event : finder_.events()) {
            if (view_.selection().contains(event.position)) {
                editOf(project.edits, event).removed = true;
            }
        }
    });
}

void EventTools::revert(const Event& event) {
    document_.change(tr("Revert Event"), [&](Project& project) {
        const EventEdit edit = editOf(project.edits, event);
        std::erase(project.edits, edit);
    });
}

void EventTools::selectNeighbour(bool later) {
    const std::vector<Event>& events = finder_.events();
    const Position from = view_.selectedEvent().value_or(view_.playhead() - (later ? 1 : 0));
    const auto after = std::partition_point(events.begin(), events.end(), [&](const Event& event) {
        return event.position < from + (later ? 1 : 0);
    });
    if (after != (later ? events.end() : events.begin())) {
        const Position position = (later ? after : after - 1)->position;
        view_.selectEvent(position);
        view_.reveal(position);
    }
}

void EventTools::importLabels() {
    const QString path = askForFileToOpen(&workspace_, tr("Import Labels as Events"),
                                          tr("Labels and event lists") + " (*.txt *.csv)");
    if (path.isEmpty()) {
        return;
    }
    document_.change(tr("Import Events"), [&](Project& project) {
        const auto labels = loadLabels(path.toStdString(), view_.sampleRateHz(), view_.whole().end);
        for (const EventEdit& edit : editsFromLabels(labels)) {
            const Event* there = finder_.find(edit.event.position);
            editOf(project.edits, there ? *there : edit.event).event = edit.event;
        }
    });
}

} // namespace selebi
