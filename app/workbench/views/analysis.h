#pragma once

#include "app/workbench/shell/workspace.h"

namespace selebi {

class ColumnCache;
class RateLane;
class WindowsLane;

/// What a method decides in the visible range: its detection curve and its frames. Feeds the two
/// lanes that draw them, and hands the frames on to the NSDGT.
class Analysis : public QObject {
    Q_OBJECT

public:
    Analysis(Workspace& workspace, RateLane& rateLane, WindowsLane& windowsLane);

    /// Null until there is one. It may lag behind the view and the settings.
    [[nodiscard]] const std::shared_ptr<const MethodPlan>& plan() const { return plan_; }
    /// Why what needs every frame of the view cannot be shown; empty if it can.
    [[nodiscard]] QString obstacle() const;
    [[nodiscard]] bool isPlanning() const { return planJob_.isBusy(); }

signals:
    void planChanged();

private:
    void refresh();
    void refreshRate();
    void refreshOnsets();
    void dropOnsets();
    void refreshPlan();
    void setPlan(std::shared_ptr<const MethodPlan> plan);

    Workspace& workspace_;
    RateLane& rateLane_;
    WindowsLane& windowsLane_;
    // What was last asked for.
    std::optional<DetectionSettings> rateSettings_;
    Range rateRange_;
    SharedRendition onsetsOf_;
    Range onsetRange_;
    SharedRendition planned_;
    Range planRange_;
    std::shared_ptr<const MethodPlan> plan_;
    std::shared_ptr<ColumnCache> columns_; ///< for the rate job to use
    Job rateJob_;
    Job onsetJob_;
    Job planJob_{Job::Pace::Patient};
};

} // namespace selebi
