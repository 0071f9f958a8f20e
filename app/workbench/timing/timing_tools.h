#pragma once

#include "app/workbench/shell/workspace.h"
#include "widgets/timing/timing_panel.h"

namespace selebi {

class WarpEvents;
class WarpLane;

/// The Time menu and panel, and the warp lane.
class TimingTools : public QObject {
    Q_OBJECT

public:
    explicit TimingTools(Workspace& workspace);

private:
    void makeLane();
    void addTempoCommands();
    void addMarkerCommands();
    void addLoopCommands();
    void addFileCommands();
    void showTiming();
    void showEvents();

    bool change(const QString& name, const TimingEdit& edit);
    /// The selection, or else all that is heard.
    [[nodiscard]] Range workingRange() const;
    void suggestTempo(Range range);
    void quantise(Range range, Quantising amount);
    void addMarker(Position source);
    void importTimeMap();
    void importLabels();
    void exportTimeMap();

    Workspace& workspace_;
    Document& document_;
    ViewState& view_;
    WarpEvents* events_;
    WarpLane* lane_;
    TimingPanel* panel_ = nullptr;
    TimingPanel::Actions actions_;
    QAction* showLane_ = nullptr;
    QAction* deleteMarkers_ = nullptr;
    bool hadMarkers_ = false;
};

} // namespace selebi
