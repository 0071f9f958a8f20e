#pragma once

#include "app/workbench/shell/workspace.h"

namespace selebi {

class EventLane;
class EventTable;

/// Editing events: on the lanes, in their table and from the Events menu.
class EventTools : public QObject {
    Q_OBJECT

public:
    EventTools(Workspace& workspace, QList<EventLane*> lanes);

    /// For the plots' right-click menu. Null stands for a separator.
    [[nodiscard]] QList<QAction*> plotMenuActions() const;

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
    QAction* add_ = nullptr;
    QAction* revert_ = nullptr;
    QAction* deleteInSelection_ = nullptr;
    QAction* revertAll_ = nullptr;
};

} // namespace selebi
