#pragma once

#include "app/workbench/shell/workspace.h"

namespace selebi {

class EventLane;
class EventTable;

/// Editing events: on the lanes, in their table and from the Events menu.
class EventTools : public QObject {
    Q_OBJECT

public:
    /// Make it after the lanes that show events.
    explicit EventTools(Workspace& workspace);

private:
    void addCommands();
    /// A command that needs a selected event, and is given it.
    QAction* addForSelected(const Workspace::Command& command,
                            const std::function<void(Event)>& run);
    void makeDock();
    void showEvents();
    void fillTable();
    void enableCommands();

    /// On the attack within `nearby`, if there is a clear one.
    void addNear(Position position, Range nearby, double rate);
    void add(Position position, double rate);
    void removeInSelection();
    void replace(const Event& from, Event to);
    void remove(const Event& event);
    void revert(const Event& event);
    void selectNeighbour(bool later);
    void importLabels();

    Workspace& workspace_;
    Document& document_;
    ViewState& view_;
    EventFinder& finder_;
    QList<EventLane*> lanes_;
    EventTable* table_;
    QTimer tableDelay_;
    QList<QAction*> forMethod_;
    QList<QAction*> forSelected_;
};

} // namespace selebi
