#pragma once

#include "app/workbench/shell/workspace.h"

namespace selebi {

/// The trim, time maps and labels as files, and Analyse's plot of the local speed.
class TimingTools : public QObject {
    Q_OBJECT

public:
    explicit TimingTools(Workspace& workspace);

    [[nodiscard]] QAction* trim() const { return trim_; }
    [[nodiscard]] QAction* untrim() const { return untrim_; }

private:
    void addSpeedPlot();
    void addTrimCommands();
    void addFileCommands();

    void importTimeMap();
    void importLabels();
    void exportTimeMap();

    Workspace& workspace_;
    Document& document_;
    ViewState& view_;
    QAction* trim_ = nullptr;
    QAction* untrim_ = nullptr;
};

} // namespace selebi
