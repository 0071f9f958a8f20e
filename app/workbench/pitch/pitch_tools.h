#pragma once

#include "app/workbench/edit/edit_page.h"
#include "core/files/pitch_map_file.h"

namespace selebi {

class CurveTools;
class PitchPanel;

/// The Pitch menu: the pitch curve, a shift of the selection or the formants, and varispeed.
class PitchTools : public QObject {
    Q_OBJECT

public:
    PitchTools(Workspace& workspace, EditPage& page);

private:
    void addCommands(QMenu* menu);
    void importMap(PitchUnit unit);
    void showTiming();
    /// Brings the panel into sight, wherever the user is.
    void revealPanel();

    Workspace& workspace_;
    Document& document_;
    CurveTools* curve_ = nullptr;
    PitchPanel* panel_ = nullptr;
    QAction* showPanel_ = nullptr;
    QAction* shiftSelection_ = nullptr;
    QAction* varispeed_ = nullptr;
    bool panelWasInUse_ = false;
};

} // namespace selebi
