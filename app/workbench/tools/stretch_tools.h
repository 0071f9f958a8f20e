#pragma once

#include "app/workbench/shell/workspace.h"

namespace selebi {

class EntryField;
class JumpSlider;
class TempoTools;

/// The stretch in the toolbar, typed as a factor, a speed, a tempo or a duration.
class StretchTools : public QObject {
    Q_OBJECT

public:
    StretchTools(Workspace& workspace, TempoTools& tempo);

private:
    void enter(const QString& text);
    void setFactor(double factor);
    void showFactor();

    Workspace& workspace_;
    Document& document_;
    TempoTools& tempo_;
    EntryField* field_;
    JumpSlider* slider_;
    QToolButton* reset_;
};

} // namespace selebi
