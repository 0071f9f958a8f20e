#pragma once

#include "app/workbench/document/document.h"
#include "widgets/timing/field_grid.h"

class QComboBox;
class QLabel;

namespace selebi {

class IdleNote;

/// Which candidate is heard and exported, for the Edit layout, which has no strip of them.
class SoundChooser : public FieldGrid {
    Q_OBJECT

public:
    explicit SoundChooser(Document& document);

private:
    void showCandidates();

    const Document& document_;
    QComboBox* list_;
    QLabel* note_;
    IdleNote* idleNote_;
};

} // namespace selebi
