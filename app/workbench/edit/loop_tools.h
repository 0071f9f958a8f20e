#pragma once

#include "app/workbench/shell/workspace.h"

namespace selebi {

class LoopPanel;
class LoopStrip;
class TransportTools;

/// Named loops, with their count-in and their rise in speed. The current loop is the one that the
/// selection covers.
class LoopTools : public QObject {
    Q_OBJECT

public:
    LoopTools(Workspace& workspace, TransportTools& transport, LoopStrip& strip);

    [[nodiscard]] LoopPanel* panel() const { return panel_; }
    /// For the editor's right-click menu.
    [[nodiscard]] QList<QAction*> menuActions() const { return {add_, refit_}; }

private:
    void addCommands();
    void showLoops();
    [[nodiscard]] int current() const;
    /// Null unless a named loop is selected and looping is on.
    [[nodiscard]] const NamedLoop* practised() const;

    void add();
    void choose(int index);
    void step(int direction);
    /// Rewinds to the loop's start if it has a count-in, and gives the beats of that.
    [[nodiscard]] int prepareCountIn();
    void riseAfterRepeat();

    Workspace& workspace_;
    Document& document_;
    ViewState& view_;
    QAction& looping_;
    LoopStrip& strip_;
    LoopPanel* panel_ = nullptr;
    QAction* add_ = nullptr;
    QAction* remove_ = nullptr;
    QAction* rename_ = nullptr;
    QAction* refit_ = nullptr;
    QList<QAction*> stepping_;
    int lastCurrent_ = -1;
    int laps_ = 0;
};

} // namespace selebi
