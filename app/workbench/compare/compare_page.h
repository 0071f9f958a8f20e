#pragma once

#include "app/workbench/shell/workspace.h"

namespace selebi {

class FiguresPanel;
class ResultStack;
class SourceView;

/// The Compare layout: every result beside its figures, over the way to the blind tests.
class ComparePage : public QWidget {
    Q_OBJECT

public:
    /// Takes `figures` in. Each of `tests` gets a button.
    ComparePage(Workspace& workspace, const SourceView& sourceView, FiguresPanel& figures,
                const QList<QAction*>& tests);

private:
    [[nodiscard]] QWidget* makeContentChoice();
    [[nodiscard]] QWidget* makeEventsSwitch();
    [[nodiscard]] QWidget* makeExportButton();
    void exportFigures();

    Workspace& workspace_;
    FiguresPanel& figures_;
    ResultStack* stack_;
};

} // namespace selebi
