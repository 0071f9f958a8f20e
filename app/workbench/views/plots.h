#pragma once

#include "app/workbench/shell/workspace.h"

namespace selebi {

class EventLane;
class SourceView;

/// Makes the standard lanes and the views that fill them.
class Plots : public QObject {
    Q_OBJECT

public:
    explicit Plots(Workspace& workspace);

    [[nodiscard]] const SourceView& sourceView() const { return *sourceView_; }
    /// Those on which events are edited.
    [[nodiscard]] const QList<EventLane*>& eventLanes() const { return eventLanes_; }

private:
    const SourceView* sourceView_ = nullptr;
    QList<EventLane*> eventLanes_;
};

} // namespace selebi
