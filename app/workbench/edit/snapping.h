#pragma once

#include "app/workbench/timing/warp_events.h"

namespace selebi {

/// Makes the ends of a selection land on the grid, beats, markers and events, in every layout.
class Snapping : public QObject {
    Q_OBJECT

public:
    Snapping(Workspace& workspace, ViewState& resultView, const WarpEvents& events);

    [[nodiscard]] QAction* action() const { return action_; }

private:
    /// In frames of the result.
    [[nodiscard]] std::optional<double> nearest(double output, double reach) const;

    const Document& document_;
    const WarpEvents& events_;
    QAction* action_;
};

} // namespace selebi
