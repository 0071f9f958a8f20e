#pragma once

#include "widgets/timing/field_grid.h"

class QComboBox;

namespace selebi {

class BeatCorrections;
class BeatTools;
class Workspace;

/// The beats' part of the Edit layout's side panel. It is one row until there are beats, and has
/// the settings for straightening only while that is on.
class BeatPanel : public FieldGrid {
    Q_OBJECT

public:
    BeatPanel(Workspace& workspace, BeatTools& tools, BeatCorrections& corrections);

private:
    void addStraightening();
    void showBeats();

    Workspace& workspace_;
    BeatTools& tools_;
    NumberField* perBar_ = nullptr;
    QAction* mean_ = nullptr;
    NumberField* tempo_ = nullptr;
    QComboBox* unit_ = nullptr;
    NumberField* strength_ = nullptr;
    int shownRowCount_ = 0;
};

} // namespace selebi
